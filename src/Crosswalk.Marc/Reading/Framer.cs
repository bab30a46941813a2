using System.Text;

namespace Crosswalk.Marc.Reading;

/// <summary>
/// Cuts a file into records without parsing them, so that a bad one costs only itself and the rest can be parsed in parallel.
/// </summary>
internal abstract class Framer(InputBuffer input)
{
    private const int QuotedJunk = 200;

    // More than a 008 that is filled with them, and less than a record.
    private static readonly byte[] BlockOfZeros = new byte[48];

    private long _lastRecordEnd;
    private bool _hasReportedDamage;

    // Set once the record at hand has passed the limit. It stands in for whatever is cut at that record's end.
    private Frame? _overlong;

    /// <summary>Whether there is a sign that the file stops short, so that records may be missing from it.</summary>
    public bool MayBeCutOff { get; protected set; }

    /// <summary>Whether so many zeros stood between records that they may have taken the place of one.</summary>
    public bool HasSkippedZeros { get; private set; }

    public long BytesRead => Input.Offset;

    protected InputBuffer Input { get; } = input;

    protected bool IsOverLimit => Input.Available.Length > Limits.RecordBytes;

    protected static ReadOnlySpan<byte> Padding => " \t\r\n\0\u001A"u8;

    private static ReadOnlySpan<byte> ByteOrderMark => [0xEF, 0xBB, 0xBF];

    public static bool HasBlockOfZeros(ReadOnlySpan<byte> bytes) => bytes.IndexOf(BlockOfZeros) >= 0;

    /// <exception cref="MarcFormatException">The file as a whole is refused.</exception>
    public Frame? Next()
    {
        var frame = Cut();
        if (_overlong is { } overlong)
        {
            _overlong = null;
            return overlong;
        }

        if (frame is { Finding: null })
        {
            _lastRecordEnd = Input.Offset;
        }
        else if (frame is null && Input.IsDamaged && !_hasReportedDamage)
        {
            _hasReportedDamage = true;
            return CutOff(new("reading.damaged-compression"));
        }

        return frame;
    }

    protected abstract Frame? Cut();

    protected Frame Take(int length, Finding? finding = null)
    {
        if (length > Limits.RecordBytes)
        {
            NoteOverlong();
        }

        var offset = Input.Offset;
        return new Frame(Input.Take(length), offset, finding);
    }

    protected void Skip(int length)
    {
        HasSkippedZeros |= HasBlockOfZeros(Input.Take(length).Span);
        if (Input.Offset - _lastRecordEnd > Limits.GapBytes)
        {
            var megabytes = Limits.GapBytes / Limits.Megabyte;
            throw new MarcFormatException(
                $"no record in {megabytes} MB from byte {_lastRecordEnd} on. The file is damaged, or is not MARC.");
        }
    }

    /// <summary>Returns false at the end of the file.</summary>
    protected bool SkipAny(ReadOnlySpan<byte> bytes)
    {
        while (Input.Ensure(1))
        {
            var at = Input.Available.IndexOfAnyExcept(bytes);
            Skip(at < 0 ? Input.Available.Length : at);
            if (at >= 0)
            {
                // Files that were joined each bring their own byte-order mark.
                if (!IsAtByteOrderMark())
                {
                    return true;
                }

                Skip(ByteOrderMark.Length);
            }
        }

        return false;
    }

    /// <summary>
    /// The index of these bytes at or after <paramref name="from"/>, reading on as needed;
    /// -1 at the end of the file or of the record limit.
    /// </summary>
    protected int Find(ReadOnlySpan<byte> bytes, int from)
    {
        while (true)
        {
            var available = Input.Available;
            var at = from < available.Length ? available[from..].IndexOf(bytes) : -1;
            if (at >= 0)
            {
                return from + at;
            }

            from = Math.Max(from, available.Length - bytes.Length + 1);
            if (IsOverLimit || !Input.Fill())
            {
                return -1;
            }
        }
    }

    /// <summary>As <see cref="Find"/> within a record, but goes on past the limit, and so gives -1 only at the end of the file.</summary>
    protected int FindInRecord(ReadOnlySpan<byte> bytes, int from)
    {
        var at = Find(bytes, from);
        while (at < 0 && IsOverLimit)
        {
            Discard(Input.Available.Length - bytes.Length + 1);
            at = Find(bytes, 0);
        }

        if (at <= Limits.RecordBytes)
        {
            return at;
        }

        Discard(at);
        return 0;
    }

    /// <summary>Lets go of part of a record that is over the limit. The caller goes on to its end, where it is rejected.</summary>
    protected void Discard(int length)
    {
        NoteOverlong();
        Skip(length);
    }

    protected Frame CutOff(Phrase cause, int length = 0)
    {
        MayBeCutOff = true;
        _hasReportedDamage = true;
        return Take(length, Finding.Rejected(FileReasons.CutOff, new("reading.cut-off-file", cause)));
    }

    protected Frame Junk(int length)
    {
        var text = Encoding.UTF8.GetString(Input.Available[..Math.Min(length, QuotedJunk)]).Trim();
        var finding = Finding.Repaired(FileReasons.Junk, new("reading.junk", length, Input.Offset)) with { Value = text };
        var frame = new Frame(Bytes: default, Input.Offset, finding);
        Skip(length);
        return frame;
    }

    private void NoteOverlong()
    {
        if (_overlong is null)
        {
            var finding = Finding.Rejected(FileReasons.TooLong, new("reading.long-record", Limits.RecordBytes / Limits.Megabyte));
            _overlong = new Frame(Input.Available[..Limits.Megabyte].ToArray(), Input.Offset, finding);
        }
    }

    private bool IsAtByteOrderMark() =>
        Input.Available[0] == ByteOrderMark[0] && Input.Ensure(ByteOrderMark.Length) && Input.Available.StartsWith(ByteOrderMark);
}
