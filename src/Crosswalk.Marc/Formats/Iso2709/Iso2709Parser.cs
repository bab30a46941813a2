using System.Buffers;
using System.Text;
using Crosswalk.Marc.Reading;
using static Crosswalk.Marc.Formats.Iso2709.Iso2709Layout;

namespace Crosswalk.Marc.Formats.Iso2709;

/// <summary>Follows the directory when it fits the data, and the field terminators when it does not.</summary>
internal sealed class Iso2709Parser : RecordParser
{
    private const int MostLostBlanks = 3;

    private static readonly SearchValues<byte> Controls =
        SearchValues.Create([.. Enumerable.Range(0, FieldEnd).Select(code => (byte)code), 0x7F]);

    /// <summary>How U+FFFE and U+FFFF begin in UTF-8.</summary>
    private static ReadOnlySpan<byte> NonCharacterStart => [0xEF, 0xBF];

    public override void Parse(ReadOnlySpan<byte> frame, Encoding encoding, RecordBuilder record)
    {
        record.IsUndecoded = encoding == Encoding.Latin1;
        var isTerminated = frame is [.., RecordEnd];
        var body = isTerminated ? frame[..^1] : frame.TrimEnd("\r\n\0\u001A"u8);
        body = body[WideNumbers.ExtraDigitsInLeader(body)..];
        var directoryEnd = body.IndexOf(FieldEnd);
        if (directoryEnd < 0)
        {
            throw Incomplete(isTerminated, new("reading.ends-in-directory"));
        }

        // A leader that lost its trailing blanks shows in a directory that is not a whole number of entries.
        var lostBlanks = (EntryLength - (directoryEnd % EntryLength)) % EntryLength;
        var leaderLength = Leader.Length - lostBlanks;
        var isAligned = directoryEnd >= Leader.Length && lostBlanks <= MostLostBlanks;
        var directory = isAligned ? body[leaderLength..directoryEnd] : [];
        var data = body[(directoryEnd + 1)..];
        var fits = isAligned && DirectoryFits(directory, data);
        if (!fits && TryParseWide(body[..directoryEnd], data, encoding, record))
        {
            return;
        }

        if (!isAligned)
        {
            throw RecordRejectedException.Malformed(new("reading.damaged-directory"));
        }

        var isOneFieldPerEntry = data.Count(FieldEnd) == directory.Length / EntryLength;
        record.SetLeader(Encoding.Latin1.GetString(body[..leaderLength]));
        record.MayHoldControls = !isOneFieldPerEntry || data.ContainsAny(Controls) || data.IndexOf(NonCharacterStart) >= 0;
        if (!fits)
        {
            ParseByTerminators(directory, data, isTerminated, encoding, record);
            return;
        }

        ParseByDirectory(directory, data, isOneFieldPerEntry, encoding, record);
        if (RecordLength(body) != frame.Length || BaseAddress(body) != directoryEnd + 1 || !isTerminated)
        {
            record.Repair(FileReasons.WrongLength, new("reading.wrong-record-length"));
        }
    }

    private static void ParseByDirectory(
        ReadOnlySpan<byte> directory, ReadOnlySpan<byte> data, bool isOneFieldPerEntry, Encoding encoding, RecordBuilder record)
    {
        // Fields nearly always stand in the order of their entries, and are then decoded all at once.
        var text = isOneFieldPerEntry ? record.Decode(data, encoding) : [];
        var isBytePerCharacter = text.Length == data.Length;
        var expectedStart = 0;
        for (; !directory.IsEmpty; directory = directory[EntryLength..])
        {
            var start = FieldStart(directory);
            var length = FieldLength(directory);
            var end = -1;
            if (start == expectedStart && !text.IsEmpty)
            {
                end = isBytePerCharacter ? length - 1 : text.IndexOf((char)FieldEnd);
            }

            ReadOnlySpan<char> field;
            if (end >= 0)
            {
                field = text[..end];
                text = text[(end + 1)..];
            }
            else
            {
                // This overwrites the text decoded so far, so every later field is decoded by itself too.
                field = record.Decode(data.Slice(start, length - 1), encoding);
                text = [];
            }

            Iso2709Field.Add(directory, field, record);
            expectedStart += length;
        }
    }

    private static bool TryParseWide(ReadOnlySpan<byte> head, ReadOnlySpan<byte> data, Encoding encoding, RecordBuilder record)
    {
        if (head.Length < Leader.Length || WideNumbers.FindEntries(head[Leader.Length..], data) is not { } entries)
        {
            return false;
        }

        record.SetLeader(Encoding.Latin1.GetString(head[..Leader.Length]));
        foreach (var entry in entries)
        {
            var end = data.IndexOf(FieldEnd);
            Iso2709Field.Add(head[(Leader.Length + entry)..], record.Decode(data[..end], encoding), record);
            data = data[(end + 1)..];
        }

        record.Repair(FileReasons.WrongLength, new("reading.wide-directory"));
        return true;
    }

    private static void ParseByTerminators(
        ReadOnlySpan<byte> directory, ReadOnlySpan<byte> data, bool isTerminated, Encoding encoding, RecordBuilder record)
    {
        var entries = directory.Length / EntryLength;
        var found = 0;
        foreach (var entry in DataOrder(directory))
        {
            var end = data.IndexOf(FieldEnd);
            var isLast = found == entries - 1;
            if (end < 0 && isTerminated && isLast && !data.IsEmpty)
            {
                // Some systems let the record's terminator end the last field too.
                end = data.Length;
            }

            if (end < 0)
            {
                throw Incomplete(isTerminated, new("reading.too-few-fields", entries, found));
            }

            Iso2709Field.Add(directory[(entry * EntryLength)..], record.Decode(data[..end], encoding), record);
            data = data[Math.Min(end + 1, data.Length)..];
            found++;
        }

        if (!data.Trim(" \0\u001E"u8).IsEmpty)
        {
            throw RecordRejectedException.Malformed(new("reading.too-many-fields", entries));
        }

        record.Repair(FileReasons.WrongLength, new("reading.wrong-field-lengths"));
    }

    /// <summary>Entries may be listed in another order than their data. Their addresses tell, if each follows from another's.</summary>
    private static IEnumerable<int> DataOrder(ReadOnlySpan<byte> directory)
    {
        var entries = new (int Start, int Length, int Index)[directory.Length / EntryLength];
        for (var i = 0; i < entries.Length; i++)
        {
            var entry = directory[(i * EntryLength)..];
            entries[i] = (FieldStart(entry), FieldLength(entry), i);
        }

        Array.Sort(entries);
        for (var i = 1; i < entries.Length; i++)
        {
            var previous = entries[i - 1];
            if (previous.Length <= 0 || entries[i].Start != previous.Start + previous.Length)
            {
                return Enumerable.Range(0, entries.Length);
            }
        }

        return entries.Select(entry => entry.Index);
    }

    private static RecordRejectedException Incomplete(bool isTerminated, Phrase cause) => isTerminated
        ? RecordRejectedException.Malformed(cause)
        : new RecordRejectedException(FileReasons.CutOff, new("reading.cut-off-record", cause));
}
