using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Validating;

namespace Crosswalk.Batch.Inspecting;

/// <summary>What an export holds, and how much of it the rules take.</summary>
internal sealed class Inspection
{
    public ReadingTotals Reading { get; } = new();

    /// <summary>In the order in which they were first met.</summary>
    public List<RecordGroup> Groups { get; } = [];

    /// <summary>How many records were read in each set, by its name.</summary>
    public Dictionary<string, long> RecordsByCharset { get; } = [];

    public IEnumerable<ValueCount> Charsets => ValueCount.Ranked(RecordsByCharset.Select(entry => new ValueCount(entry.Key, entry.Value)));

    public string NamedCharsets => string.Join(", ", Charsets.Select(charset => $"{charset.Value} ({charset.Times})"));

    public FaultGroups Damage => Reading.Damage;

    public string Totals
    {
        get
        {
            List<string> parts = [.. Groups.Select(group => group.Title)];
            if (Reading.Unreadable > 0)
            {
                parts.Add(Figures.Count(Reading.Unreadable, "unreadable record"));
            }

            return parts.Count == 0 ? "The input holds no record." : $"The input holds {string.Join(", ", parts)}.";
        }
    }
}
