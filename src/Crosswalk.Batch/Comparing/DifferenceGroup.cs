using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Batch.Comparing;

/// <summary>The differences of one sort in one tag.</summary>
internal sealed class DifferenceGroup(string tag, Change change)
{
    private const int RoomForElements = 200;
    private const int MostElements = 8;

    private readonly FrequentValues _elements = new(RoomForElements);

    public string Tag { get; } = tag;

    public Change Change { get; } = change;

    public string ChangeKey => FieldPair.Key(Change);

    public long Count { get; private set; }

    public long Records { get; private set; }

    /// <summary>The subfields, indicators or positions that differ most often.</summary>
    public List<ValueCount> Elements => _elements.Commonest(MostElements);

    /// <summary>The first few records, by 001 or else by number.</summary>
    public List<string> Examples { get; } = [];

    /// <summary>Those of the examples that there was room to keep.</summary>
    public List<ChangedRecord> Samples { get; } = [];

    /// <summary>Takes all the differences of one record.</summary>
    public void Add(IEnumerable<FieldPair> differences)
    {
        Records++;
        foreach (var difference in differences)
        {
            Count++;
            difference.Elements.ForEach(_elements.Add);
        }
    }
}
