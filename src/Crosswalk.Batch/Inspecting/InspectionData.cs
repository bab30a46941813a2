using System.Text.Json;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Lists;
using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Batch.Inspecting;

/// <summary>An inspection for programs and spreadsheets. Keys may be added; one that changes its meaning needs a new version.</summary>
internal static class InspectionData
{
    private const int JsonVersion = 1;

    private static readonly string[] Columns =
        ["dialect", "kind", "tag", "element", "name", "records", "count", "distinct", "untaken", "conversion", "target", "values"];

    public static void WriteJson(Stream file, Inspection inspection) => JsonReport.Write(file, JsonVersion, json =>
    {
        json.WriteNumber("read", inspection.Reading.Read);
        json.WriteNumber("unreadable", inspection.Reading.Unreadable);
        json.WriteObjects("charsets", inspection.Charsets, charset =>
        {
            json.WriteString("name", charset.Value);
            json.WriteNumber("records", charset.Count);
        });
        inspection.Damage.WriteJson(json, "damage");
        json.WriteObjects("groups", inspection.Groups, group => WriteGroup(json, group));
    });

    /// <summary>A row for each field, and for each of its parts.</summary>
    public static void WriteCsv(Stream file, Inspection inspection)
    {
        using var rows = new RowReports([new ReportFile(ReportFormat.Csv, file)], Columns);
        foreach (var group in inspection.Groups)
        {
            foreach (var field in group.Fields)
            {
                AddRow(rows, group, field.Whole, string.Join(' ', field.Targets));
                foreach (var part in field.Parts)
                {
                    AddRow(rows, group, part, targets: null);
                }
            }
        }

        rows.Flush();
    }

    private static void AddRow(RowReports rows, RecordGroup group, Usage usage, string? targets) => rows.Add(
        group.Dialect.Key(),
        group.KindKey,
        usage.Tag,
        usage.Element ?? Finding.WholeField,
        usage.Name,
        usage.Records,
        usage.Count,
        usage.Distinct is > 0 and var distinct ? (long)distinct : null,
        usage.Fates.Count > 0 ? usage.Untaken : null,
        usage.Conversion,
        targets,
        ValueCount.Listed(usage.Values));

    private static void WriteGroup(Utf8JsonWriter json, RecordGroup group)
    {
        json.WriteString("dialect", group.Dialect.Key());
        json.WriteString("kind", group.KindKey);
        json.WriteNumber("records", group.Records);
        json.WriteNumber("skipped", group.Skipped);
        json.WriteBoolean("convertible", group.IsConvertible);
        json.WriteObjects("fields", group.Fields, field =>
        {
            json.WriteString("tag", field.Whole.Tag);
            WriteUsage(json, field.Whole);
            json.WriteStartArray("targets");
            field.Targets.ToList().ForEach(json.WriteStringValue);
            json.WriteEndArray();
            json.WriteObjects("elements", field.Parts, part =>
            {
                json.WriteString("element", part.Element);
                WriteUsage(json, part);
            });
        });
    }

    private static void WriteUsage(Utf8JsonWriter json, Usage usage)
    {
        json.WriteString("name", usage.Name);
        json.WriteNumber("records", usage.Records);
        json.WriteNumber("count", usage.Count);
        json.WriteNumber("untaken", usage.Untaken);
        json.WriteStartObject("conversion");
        usage.Fates.ForEach(fate => json.WriteNumber(fate.Key(), usage[fate]));
        json.WriteEndObject();
        if (usage.Distinct is { } distinct)
        {
            json.WriteNumber("distinct", distinct);
        }
        else
        {
            json.WriteNull("distinct");
        }

        json.WriteValues("values", usage.Values);
    }
}
