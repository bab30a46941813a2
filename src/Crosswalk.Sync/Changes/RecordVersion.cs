using System.Globalization;

namespace Crosswalk.Sync.Changes;

/// <summary>One version of a record, as the state has it or as a source gives it.</summary>
/// <param name="Kind">Whether there is one, and whether it is a deletion.</param>
/// <param name="OutputHash">Of what it converts to; 0 unless it is live.</param>
/// <param name="Stamp">Its 005 as a number, or 0.</param>
/// <param name="Origin">In the state, the id of its file. In a run, the number of its source.</param>
internal readonly record struct RecordVersion(VersionKind Kind, long OutputHash, long Stamp, int Origin)
{
    private const string VersionDate = "005";
    private const int StampDigits = 14;

    /// <summary>It counts as deleted only because the mapping files leave it out.</summary>
    public bool IsSkipped { get; init; }

    public static long StampOf(MarcRecord record) =>
        record.First(VersionDate)?.Body is { Length: >= StampDigits } date
        && long.TryParse(date.AsSpan(0, StampDigits), NumberStyles.None, CultureInfo.InvariantCulture, out var stamp)
            ? stamp
            : 0;

    public bool HasSameContent(RecordVersion other) => Kind == other.Kind && OutputHash == other.OutputHash;

    /// <summary>Whether both have a date, and this one's is later.</summary>
    public bool IsStampedAfter(RecordVersion other) => other.Stamp > 0 && Stamp > other.Stamp;

    /// <summary>A deletion often keeps an old date, so its date never counts against it.</summary>
    public bool IsOlderThan(RecordVersion other) => (Kind == VersionKind.Live || IsSkipped) && other.IsStampedAfter(this);
}

internal enum VersionKind : byte { None, Live, Deleted }
