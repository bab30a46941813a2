using System.Text;

namespace Crosswalk.Marc.Reading;

/// <summary>Frames the formats that have a field on each line, whatever the line ends.</summary>
internal abstract class LineFramer(InputBuffer input) : Framer(input)
{
    /// <summary>Enough of a line to tell whether it begins a record.</summary>
    private const int LineHead = 64;

    private bool _sawRecord;
    private bool _sawJunk;

    // A file that went through a text-mode transfer twice has CR CR LF.
    private static ReadOnlySpan<byte> LongestLineEnd => "\r\r\n"u8;

    /// <summary>The first line of the bytes, which then begin after it.</summary>
    public static ReadOnlySpan<byte> NextLine(ref ReadOnlySpan<byte> bytes)
    {
        var end = bytes.IndexOfAny((byte)'\r', (byte)'\n');
        var line = end < 0 ? bytes : bytes[..end];
        var rest = bytes[line.Length..];
        bytes = rest[LineEndLength(rest)..];
        return line;
    }

    /// <summary>Reports a record whose last line has no end, as only the end of the file can leave it.</summary>
    public static void ReportUnfinishedLine(ReadOnlySpan<byte> frame, Encoding encoding, RecordBuilder record)
    {
        var lastLine = frame[(frame.LastIndexOfAny((byte)'\r', (byte)'\n') + 1)..];
        if (!lastLine.IsEmpty)
        {
            record.Repair(FileReasons.CutOff, new("reading.ends-in-line"), encoding.GetString(lastLine));
        }
    }

    protected abstract bool IsFieldLine(ReadOnlySpan<byte> line);

    /// <param name="line">A line after the first.</param>
    /// <param name="record">All of the record so far.</param>
    protected abstract bool BeginsAnotherRecord(ReadOnlySpan<byte> line, ReadOnlySpan<byte> record);

    protected virtual bool IsBlank(ReadOnlySpan<byte> line) => line.Trim(Padding).IsEmpty;

    /// <summary>Whether the blank line after this much of a record is inside it. May read on.</summary>
    protected virtual bool GoesOnAfterBlank(int length) => false;

    /// <summary>The line is valid until more is read.</summary>
    protected ReadOnlySpan<byte> LineAt(int start, out int next)
    {
        var end = EndOfLine(start);
        next = end + LineEndLength(Input.Available[end..]);
        return Input.Available[start..end];
    }

    protected sealed override Frame? Cut()
    {
        if (!SkipBlankLines())
        {
            if (_sawJunk && !_sawRecord)
            {
                throw new MarcFormatException("not MARC: no line is a field in the format asked for.");
            }

            return null;
        }

        var length = 0;
        var hasField = false;
        while (true)
        {
            var line = LineAt(length, out var next);
            var end = length + line.Length;
            if (IsBlank(line))
            {
                if (!hasField || !GoesOnAfterBlank(length))
                {
                    break;
                }
            }
            else if (BeginsAnotherFrame(line, Input.Available[..length], hasField))
            {
                break;
            }
            else
            {
                hasField = hasField || IsFieldLine(line);
            }

            if (end > Limits.RecordBytes)
            {
                _sawRecord |= hasField;
                return DiscardRecord(length);
            }

            MayBeCutOff |= end == Input.Available.Length;
            length = next;
        }

        if (hasField)
        {
            _sawRecord = true;
            return Take(length);
        }

        _sawJunk = true;
        return Junk(length);
    }

    private static int LineEndLength(ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith(LongestLineEnd))
        {
            return LongestLineEnd.Length;
        }

        return bytes.StartsWith("\r\n"u8) ? 2 : Math.Min(bytes.Length, 1);
    }

    /// <summary>Returns false at the end of the file.</summary>
    private bool SkipBlankLines()
    {
        while (SkipAny(Padding))
        {
            if (!IsBlank(LineAt(0, out var next)))
            {
                return true;
            }

            Skip(next);
        }

        return false;
    }

    /// <summary>A record ends where another begins, and junk ends at the first field.</summary>
    private bool BeginsAnotherFrame(ReadOnlySpan<byte> line, ReadOnlySpan<byte> frame, bool frameHasField)
    {
        if (frame.IsEmpty)
        {
            return false;
        }

        return frameHasField ? BeginsAnotherRecord(line, frame) : IsFieldLine(line);
    }

    /// <summary>Passes over every further line of a record that is too long, so that its tail is not taken for a record.</summary>
    private Frame DiscardRecord(int lineStart)
    {
        var head = Input.Available[..Limits.Megabyte].ToArray();
        Discard(lineStart);
        while (true)
        {
            SkipLine();
            Input.Ensure(LineHead);
            var rest = Input.Available;
            var line = NextLine(ref rest);
            if (IsBlank(line) || BeginsAnotherRecord(line, head))
            {
                return Take(0);
            }
        }
    }

    private void SkipLine()
    {
        Skip(EndOfLine(0));
        while (Input.Ensure(1) && Input.Available[0] is not ((byte)'\r' or (byte)'\n'))
        {
            Skip(EndOfLine(0));
        }

        MayBeCutOff |= !Input.Ensure(1);
        Skip(LineEndLength(Input.Available));
    }

    /// <summary>Reads on until the line that starts here is in the buffer, with its whole ending.</summary>
    private int EndOfLine(int from)
    {
        // The line after a record of the greatest length must still be recognised.
        var limit = Math.Max(Limits.RecordBytes, from + LineHead);
        while (true)
        {
            var at = Input.Available[from..].IndexOfAny((byte)'\r', (byte)'\n');
            if (at >= 0)
            {
                Input.Ensure(from + at + LongestLineEnd.Length);
                return from + at;
            }

            from = Input.Available.Length;
            if (from > limit || !Input.Fill())
            {
                return from;
            }
        }
    }
}
