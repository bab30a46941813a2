using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Batch;

/// <summary>How many records a <see cref="StreamConverter"/> has dealt with.</summary>
public sealed class StreamTotals
{
    internal StreamTotals(Tally tally) => (Read, Written, Rejected, Skipped) = (tally.Read, tally.Written, tally.Rejected, tally.Skipped);

    /// <summary>The records read.</summary>
    public long Read { get; }

    /// <summary>Those that are in the output.</summary>
    public long Written { get; }

    /// <summary>Those that could not be converted.</summary>
    public long Rejected { get; }

    /// <summary>Those that the mapping files leave out.</summary>
    public long Skipped { get; }
}
