using Crosswalk.Batch.Reports.Html;
using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Batch.Reports.Samples;

/// <summary>
/// Keeps the first few records that show each group, and its commonest values.
/// Both have a fixed budget, so that a report's size does not follow the run's.
/// </summary>
internal sealed class SampleCollector
{
    public const int PerGroup = 3;

    // A group's first sample may use the whole budget, and further ones only half, so that late groups still get one.
    private const int BudgetBytes = 4 * 1024 * 1024;

    private readonly Dictionary<FindingGroup, List<byte[]>> _byGroup = [];
    private readonly Dictionary<FindingGroup, CommonValues> _values = [];
    private long _bytes;

    /// <summary>A finding's message for each group, even one that has no sample.</summary>
    public Dictionary<FindingGroup, Phrase> Messages { get; } = [];

    /// <summary>The sampled records, in JSON.</summary>
    public List<byte[]> Records { get; } = [];

    /// <summary>The samples of a group, in JSON.</summary>
    public IReadOnlyList<byte[]> this[FindingGroup group] => _byGroup.GetValueOrDefault(group) ?? [];

    /// <summary>Null if the group has no values, or came too late to be counted.</summary>
    public CommonValues? ValuesOf(FindingGroup group) => _values.GetValueOrDefault(group);

    public void Count(FindingGroup group, ShortValue value)
    {
        if (!_values.TryGetValue(group, out var values) && _values.Count < HtmlReport.MostRows)
        {
            values = new CommonValues();
            _values[group] = values;
        }

        values?.Add(value);
    }

    /// <summary>Returns whether the group wants no more.</summary>
    public bool Offer(SampleCandidate candidate, Finding finding)
    {
        var group = FindingGroup.Of(finding);
        if (!_byGroup.TryGetValue(group, out var samples))
        {
            samples = [];
            _byGroup[group] = samples;
        }

        Messages.TryAdd(group, finding.Words);
        var budget = samples.Count == 0 ? BudgetBytes : BudgetBytes / 2;
        if (samples.Count == PerGroup || _bytes >= budget)
        {
            return true;
        }

        candidate.Index ??= AddRecord(candidate);
        var sample = SampleJson.Sample(candidate.Index.Value, finding, candidate.Source, candidate.Result);
        samples.Add(sample);
        _bytes += sample.Length;
        return samples.Count == PerGroup;
    }

    /// <summary>Returns its index in <see cref="Records"/>.</summary>
    private int AddRecord(SampleCandidate candidate)
    {
        var record = SampleJson.Record(candidate.Place, candidate.Source, candidate.Result);
        Records.Add(record);
        _bytes += record.Length;
        return Records.Count - 1;
    }
}
