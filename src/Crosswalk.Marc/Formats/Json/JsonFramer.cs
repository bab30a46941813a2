using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Json;

/// <summary>Cuts out each object of an array, of JSON Lines, or of a file that is a single record.</summary>
internal sealed class JsonFramer(InputBuffer input) : Framer(input)
{
    private const int KeyLookahead = 128;

    private int _openArrays;
    private bool _sawRecord;
    private bool _sawJunk;

    protected override Frame? Cut()
    {
        while (SkipAny(" \t\r\n\0\u001A\u001E,}"u8))
        {
            if (Input.Available[0] is not ((byte)'[' or (byte)']'))
            {
                return CutValue();
            }

            _openArrays = Input.Available[0] == '[' ? _openArrays + 1 : 0;
            if (_openArrays > Limits.Depth)
            {
                throw new MarcFormatException(
                    $"the JSON is nested more than {Limits.Depth} deep at byte {Input.Offset}, which no MARC file is.");
            }

            Skip(1);
        }

        if (_sawJunk && !_sawRecord)
        {
            throw new MarcFormatException("not MARC: no object in it has the \"fields\" of MARC-in-JSON.");
        }

        if (_openArrays > 0 && !MayBeCutOff)
        {
            return CutOff(new("reading.open-array"));
        }

        return null;
    }

    private Frame CutValue()
    {
        var isObject = Input.Available[0] == '{';
        var isInString = false;
        var depth = 0;
        var length = 0;
        while (true)
        {
            if (length > Limits.RecordBytes)
            {
                // One byte stays, so that the next record is not mistaken for the start of this one.
                Discard(Limits.RecordBytes - 1);
                length -= Limits.RecordBytes - 1;
                _sawRecord = true;
            }

            var step = length < Input.Available.Length ? Input.Available[length..].IndexOfAny("{}\"\\"u8) : -1;
            if (step < 0)
            {
                length = Math.Max(length, Input.Available.Length);
                if (!Input.Fill())
                {
                    return TakeRestOfFile(isObject);
                }

                continue;
            }

            length += step;
            var sign = Input.Available[length];
            if (sign == '{' && length > 0 && BeginsRecord(length))
            {
                return TakeRecordOrJunk(length);
            }

            length++;
            switch (sign)
            {
                case (byte)'"':
                    isInString = !isInString;
                    break;
                case (byte)'\\':
                    // The escaped character is no sign.
                    length++;
                    break;
                case (byte)'{' when !isInString:
                    depth++;
                    break;
                case (byte)'}' when !isInString:
                    depth--;
                    break;
            }

            if (isObject && depth == 0)
            {
                return TakeRecordOrJunk(length);
            }
        }
    }

    private Frame TakeRestOfFile(bool isObject)
    {
        if (!isObject)
        {
            return TakeRecordOrJunk(Input.Available.Length);
        }

        _sawRecord = true;
        return CutOff(new("reading.ends-in-record"), Input.Available.Length);
    }

    private Frame TakeRecordOrJunk(int length)
    {
        var bytes = Input.Available[..length];
        if (bytes.IndexOf("fields\""u8) >= 0 || bytes.IndexOf("\"leader\""u8) >= 0)
        {
            _sawRecord = true;
            return Take(length);
        }

        _sawJunk = true;
        return Junk(length);
    }

    /// <summary>
    /// These keys open nothing but a record, and cannot stand unescaped in a string, so they show where a damaged one has ended.
    /// </summary>
    private bool BeginsRecord(int at)
    {
        Input.Ensure(at + KeyLookahead);
        var end = Math.Min(at + KeyLookahead, Input.Available.Length);
        var key = Input.Available[(at + 1)..end].TrimStart(" \t\r\n"u8);
        return key.StartsWith("\"leader\""u8) || key.StartsWith("\"fields\""u8);
    }
}
