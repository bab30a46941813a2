using System.Text;
using System.Text.Json;
using Crosswalk.Batch.Browsing;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Html;
using Crosswalk.Batch.Reports.Samples;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;
using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Server.Workbench;

/// <summary>One record for the page: its lines as the HTML report has them, the links between them, and their rules and findings.</summary>
internal static class PreviewJson
{
    private const int LeaderLine = 0;
    private const int MostUnreadableBytes = 10_000;

    public static void Write(Utf8JsonWriter json, RecordPreview preview, Converter converter)
    {
        var outcome = preview.Outcome;
        var rulebook = converter.Rulebook.For(outcome.Source?.Kind ?? default);
        json.WriteString("id", outcome.Id);
        json.WriteString("kind", outcome.Source?.Kind.ToString().ToLowerInvariant());
        json.WriteBoolean("isSkipped", outcome.IsSkipped);
        json.WriteString("unreadable", preview.Source is null ? OpeningOf(outcome.Frame.Bytes.Span) : null);
        WriteSide(json, "source", preview.Source, rulebook);
        WriteSide(json, "result", outcome.Result, rulebook);
        json.WriteObjects("findings", outcome.Findings, finding =>
        {
            json.WriteString("place", FindingGroup.Of(finding).Place);
            json.WriteString("kind", finding.Kind.Key());
            json.WriteString("reason", finding.Reason);
            json.WriteString("accepted", finding.AcceptedBecause);
            json.WriteString("html", Markup.Of(finding.Words));
            SampleJson.WriteFinding(json, finding, outcome.Source, outcome.Result);
        });

        var links = LinksOf(outcome).ToList();
        var rules = links.SelectMany(link => link.Rules).Distinct().ToList();
        json.WriteObjects("links", links, link =>
        {
            json.WriteNumber("source", link.Source);
            json.WriteNumber("result", link.Result);
            json.WriteNumbers("rules", link.Rules.Select(rule => (long)rules.IndexOf(rule)));
        });
        json.WriteObjects("rules", rules, rule => WriteRule(json, rule, outcome.Source?.Dialect, rulebook));
    }

    private static string OpeningOf(ReadOnlySpan<byte> frame)
    {
        var text = Encoding.UTF8.GetString(frame[..Math.Min(frame.Length, MostUnreadableBytes)]);
        return string.Join('\n', text.Split(["\r\n", "\n"], StringSplitOptions.None).Select(line => Printable.Of(line)));
    }

    private static void WriteSide(Utf8JsonWriter json, string key, MarcRecord? record, Rulebook rulebook)
    {
        json.WriteStartObject(key);
        json.WriteString("dialect", record?.Dialect.Key());
        SampleJson.WriteLines(json, "lines", record);
        var format = record?.Kind == rulebook.Kind ? rulebook.Formats[record.Dialect] : null;
        var names = record?.Fields.Select(field => format?.Find(field.Tag)?.Name ?? "");
        json.WriteStrings("names", names?.Prepend("Leader") ?? []);
        json.WriteEndObject();
    }

    private static IEnumerable<(int Source, int Result, IEnumerable<Rule> Rules)> LinksOf(Outcome outcome)
    {
        if (outcome is not { Source: { } source, Result: { } result })
        {
            yield break;
        }

        yield return (LeaderLine, LeaderLine, outcome.Trace?.LeaderRules ?? []);
        foreach (var link in new FieldLinks(source, result, outcome.Trace).Links)
        {
            // What came from no field is linked to the leader.
            yield return (SampleJson.LineOf(link.Source, source), SampleJson.LineOf(link.Result, result), link.Rules.OfType<Rule>());
        }
    }

    private static void WriteRule(Utf8JsonWriter json, Rule rule, Dialect? from, Rulebook rulebook)
    {
        json.WriteString("id", rule.Id);
        json.WriteString("file", rule.Location.File);
        json.WriteNumber("line", rule.Location.Line);
        json.WriteString("details", string.Join('\n', RuleDescriber.Details(rule, from, rulebook)));
    }
}
