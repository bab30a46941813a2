using System.Text.Json;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Html;

namespace Crosswalk.Server.Workbench;

/// <summary>What the HTML report says, as data from which the page draws it.</summary>
internal static class ReportJson
{
    private const int MostValues = 3;

    public static void Write(Utf8JsonWriter json, RunReports reports, RunFacts facts, List<RankedRow> rows)
    {
        var tally = reports.Tally;
        var verdict = new Verdict(tally, rows.FindAll(row => !row.Group.IsAccepted));
        json.WriteString("state", verdict.State);
        json.WriteString("headline", verdict.Headline);
        json.WriteString("detail", verdict.Detail);
        json.WriteBoolean("isOneWay", facts.IsOneWay);
        json.WriteString("share", tally.Survival.Total.Elements == 0 ? "–" : Figures.Percent(tally.Survival.Total.Share));
        json.WriteNumber("read", tally.Read);
        json.WriteNumber("written", tally.Written);
        json.WriteNumber("skipped", tally.Skipped);
        json.WriteNumber("rejected", tally.Rejected);
        json.WriteNumber("itemsRead", tally.ItemsRead);
        json.WriteNumber("itemsWritten", tally.ItemsWritten);
        json.WriteNumber("rowsLeftOut", Math.Max(rows.Count - HtmlReport.MostRows, 0));
        json.WriteObjects("rows", rows.Take(HtmlReport.MostRows), row => WriteRow(json, row, facts, reports.Samples));
    }

    private static void WriteRow(Utf8JsonWriter json, RankedRow row, RunFacts facts, SampleCollector? samples)
    {
        var group = row.Group;
        json.WriteString("rank", $"{row.Severity.Title()}");
        json.WriteString("rankKey", row.Severity.Key());
        json.WriteString("place", group.Place);
        json.WriteString("tag", group.Tag);
        json.WriteString("element", group.Element);
        json.WriteString("fieldName", facts.FieldName(group.Tag));
        json.WriteString("elementName", facts.ElementName(group));
        json.WriteString("kind", group.Kind.Key());
        json.WriteString("reason", group.Reason);
        json.WriteString("message", samples?.Messages.GetValueOrDefault(group) ?? "");
        json.WriteString("remedy", $"{facts.Remedy(group)}");
        json.WriteString("accepted", group.AcceptedBecause);
        json.WriteBoolean("canBeAccepted", FindingRows.CanBeAccepted(group));
        json.WriteNumber("count", row.Findings);
        json.WriteNumber("records", row.Records);
        var values = samples?.ValuesOf(group)?.Commonest(MostValues) ?? [];
        json.WriteValues("values", values.Select(value => new ValueCount(value.Text, value.Times, value.IsExact)));
    }
}
