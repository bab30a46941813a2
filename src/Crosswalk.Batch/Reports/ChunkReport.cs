using Crosswalk.Batch.Reports.Lists;
using Crosswalk.Batch.Reports.Samples;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;

namespace Crosswalk.Batch.Reports;

/// <summary>One thread's entries since its last commit to the <see cref="RunReports"/>.</summary>
internal sealed class ChunkReport(FindingList[] lists, ChunkSamples? samples, ItemList? items)
{
    public FindingList[] Lists { get; } = lists;

    public ChunkSamples? Samples { get; } = samples;

    public ItemList? Items { get; } = items;

    public Tally Tally { get; } = new();

    public ByteBuffer Rejects { get; } = new();

    public void Add(Outcome outcome)
    {
        Tally.Add(outcome);
        Items?.Add(outcome);
        if (outcome.Findings.Count == 0)
        {
            return;
        }

        foreach (var list in Lists)
        {
            list.Add(outcome.Place, outcome.Findings);
        }

        Samples?.Consider(outcome);
        if (outcome.IsRejected)
        {
            AddReject(outcome.Frame.Bytes.Span, outcome.IsBinary);
        }
    }

    private void AddReject(ReadOnlySpan<byte> bytes, bool isBinary)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        Rejects.Append(bytes);

        // A text record that was cut out of the middle of a line needs a line end before the next.
        if (!isBinary && bytes[^1] != '\n')
        {
            Rejects.Append("\n"u8);
        }
    }
}
