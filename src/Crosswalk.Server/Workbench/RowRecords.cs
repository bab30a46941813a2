using System.Text.Json;
using Crosswalk.Batch.Browsing;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Html;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;

namespace Crosswalk.Server.Workbench;

/// <summary>The numbers of the first records behind each row of a run's report.</summary>
internal sealed class RowRecords(IndexedRecords records)
{
    private readonly Dictionary<FindingGroup, List<long>> _numbers = [];

    /// <summary>Records must come in the order of the input.</summary>
    public void Add(RecordPlace place, IReadOnlyList<Finding> findings)
    {
        var number = Math.Clamp(records.NumberOf(place), 1, records.Count);
        foreach (var group in findings.Select(FindingGroup.Of))
        {
            if (!_numbers.TryGetValue(group, out var numbers))
            {
                _numbers[group] = [number];
            }
            else if (numbers.Count < Surveys.MostRecordsListed && numbers[^1] != number)
            {
                numbers.Add(number);
            }
        }
    }

    public void Write(Utf8JsonWriter json, List<RankedRow> rows) => json.WriteObjects("rows", rows.Take(HtmlReport.MostRows), row =>
    {
        var numbers = _numbers.GetValueOrDefault(row.Group) ?? [];
        json.WriteString("place", row.Group.Place);
        json.WriteString("reason", row.Group.Reason);
        json.WriteNumbers("numbers", numbers);
        json.WriteBoolean("isPartial", numbers.Count < row.Records);
    });
}
