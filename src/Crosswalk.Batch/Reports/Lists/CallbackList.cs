using Crosswalk.Batch.Running;

namespace Crosswalk.Batch.Reports.Lists;

/// <summary>Hands each record's findings to a caller, in the order of the input.</summary>
internal sealed class CallbackList(Action<RecordPlace, IReadOnlyList<Finding>> receive) : FindingList
{
    private readonly List<(RecordPlace Place, Finding[] Findings)> _waiting = [];

    public override void AddHeader()
    {
    }

    public override void Add(in RecordPlace place, List<Finding> findings) => _waiting.Add((place, [.. findings]));

    public override void MoveTo(Stream report)
    {
        _waiting.ForEach(entry => receive(entry.Place, entry.Findings));
        _waiting.Clear();
    }
}
