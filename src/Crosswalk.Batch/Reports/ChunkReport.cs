using Crosswalk.Batch.Reports.Lists;
using Crosswalk.Batch.Reports.Samples;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;
using Crosswalk.Marc.Formats.Iso2709;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Batch.Reports;

/// <summary>One thread's entries since its last commit to the <see cref="RunReports"/>.</summary>
internal sealed class ChunkReport(FindingList[] lists, ChunkSamples? samples, ItemList? items)
{
    public FindingList[] Lists { get; } = lists;

    public ChunkSamples? Samples { get; } = samples;

    public ItemList? Items { get; } = items;

    public Tally Tally { get; } = new();

    /// <summary>By the extension of their format.</summary>
    public OrderedDictionary<string, ByteBuffer> Rejects { get; } = [];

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
            AddReject(outcome.Frame.Bytes.Span, outcome.Parser);
        }
    }

    private void AddReject(ReadOnlySpan<byte> bytes, RecordParser parser)
    {
        if (bytes.IsEmpty)
        {
            return;
        }

        var extension = RejectedRecords.ExtensionFor(parser);
        if (!Rejects.TryGetValue(extension, out var kept))
        {
            Rejects[extension] = kept = new ByteBuffer();
        }

        kept.Append(bytes);

        // A text record that was cut out of the middle of a line needs a line end before the next.
        if (parser is not Iso2709Parser && bytes[^1] != '\n')
        {
            kept.Append("\n"u8);
        }
    }
}
