using System.Text.Json;
using Crosswalk.Marc.Formats.Json;

namespace Crosswalk.Batch.Reports.Totals;

/// <summary>A run's totals for other programs. Keys may be added; one that changes its meaning needs a new version.</summary>
internal static class JsonSummary
{
    private const int Version = 1;

    /// <param name="file">Takes the JSON.</param>
    /// <param name="tally">The totals.</param>
    /// <param name="facts">Has the direction, and the format by which findings are ranked.</param>
    /// <param name="addMore">Writes the keys that only one command has.</param>
    public static void Write(Stream file, Tally tally, RunFacts facts, Action<Utf8JsonWriter>? addMore = null)
    {
        using (var json = new Utf8JsonWriter(file, JsonFormatter.Readable with { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("version", Version);
            json.WriteString("to", facts.To?.Key());
            json.WriteNumber("read", tally.Read);
            json.WriteNumber("written", tally.Written);
            json.WriteNumber("rejected", tally.Rejected);
            json.WriteNumber("passedThrough", tally.PassedThrough);
            json.WriteNumber("skipped", tally.Skipped);
            json.WriteNumber("itemsRead", tally.ItemsRead);
            json.WriteNumber("itemsWritten", tally.ItemsWritten);
            addMore?.Invoke(json);
            json.WriteNumber("elements", tally.Survival.Total.Elements);
            json.WriteNumber("survived", tally.Survival.Total.Survived);
            json.WriteNumber("accepted", tally.Accepted);
            json.WriteStartObject("kinds");
            foreach (var kind in Enum.GetValues<FindingKind>())
            {
                json.WriteNumber(kind.Key(), tally[kind]);
            }

            json.WriteEndObject();
            WriteGroups(json, Ranking.Of(tally, facts.SourceFormat));
            json.WriteEndObject();
        }

        file.Write("\n"u8);
    }

    private static void WriteGroups(Utf8JsonWriter json, List<RankedRow> rows)
    {
        json.WriteStartArray("findings");
        foreach (var (group, severity, findings, records) in rows)
        {
            json.WriteStartObject();
            json.WriteString("tag", group.Tag);
            json.WriteString("element", group.Element);
            json.WriteString("kind", group.Kind.Key());
            json.WriteString("reason", group.Reason);
            json.WriteNumber("count", findings);
            json.WriteNumber("records", records);
            json.WriteBoolean("accepted", group.IsAccepted);
            json.WriteString("rank", severity.Key());
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }
}
