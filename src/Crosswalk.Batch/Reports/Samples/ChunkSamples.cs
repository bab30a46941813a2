using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;

namespace Crosswalk.Batch.Reports.Samples;

/// <summary>One thread's candidates. The collector decides, in input order, so the choice does not depend on the threads.</summary>
internal sealed class ChunkSamples(SampleCollector collector)
{
    private readonly HashSet<FindingGroup> _fullGroups = [];
    private readonly HashSet<FindingGroup> _groupsInRecord = [];
    private readonly List<(SampleCandidate Record, Finding Finding)> _candidates = [];
    private readonly List<(FindingGroup Group, ShortValue Value)> _values = [];

    public void Consider(Outcome outcome)
    {
        SampleCandidate? candidate = null;
        _groupsInRecord.Clear();
        foreach (var finding in outcome.Findings)
        {
            var group = FindingGroup.Of(finding);
            if (finding.Value is { Length: > 0 } value)
            {
                _values.Add((group, ShortValue.Of(value)));
            }

            if (!_fullGroups.Contains(group) && _groupsInRecord.Add(group))
            {
                candidate ??= new SampleCandidate(outcome.Place, outcome.Source, outcome.Result);
                _candidates.Add((candidate, finding));
            }
        }
    }

    public void Commit()
    {
        foreach (var (record, finding) in _candidates)
        {
            var isGroupFull = collector.Offer(record, finding);
            if (isGroupFull)
            {
                _fullGroups.Add(FindingGroup.Of(finding));
            }
        }

        foreach (var (group, value) in _values)
        {
            collector.Count(group, value);
        }

        _candidates.Clear();
        _values.Clear();
    }
}
