using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;
using Spectre.Console;

namespace Crosswalk.Cli.Display;

/// <summary>A record with each field beside what it became, and then its findings.</summary>
/// <param name="outcome">The record.</param>
/// <param name="explains">Names the rule behind each field.</param>
internal sealed class SideBySide(Outcome outcome, bool explains)
{
    private const int TagLength = 3;
    private const int BordersAndPadding = 7;
    private const int NarrowestColumn = 10;

    public void Write(TextWriter writer, bool isStyled)
    {
        var id = outcome.Id is null ? "" : $" ({outcome.Id})";
        writer.WriteLine(Printable.Of($"{outcome.File}, record {outcome.Number}{id}"));
        if (outcome is { Source: { } source, Result: { } result })
        {
            var rows = new FieldPairing(source, result, outcome.Trace, explains).Rows();
            if (isStyled)
            {
                WriteStyled(writer, source.Dialect, result.Dialect, rows);
            }
            else
            {
                WritePlain(writer, source.Dialect, result.Dialect, rows);
            }
        }

        WriteFindings(writer);
    }

    private void WriteFindings(TextWriter writer)
    {
        if (outcome.Findings.Count == 0)
        {
            writer.WriteLine("\nNo findings: the record comes back as it is.");
            return;
        }

        writer.WriteLine("\nFindings:");
        foreach (var finding in outcome.Findings)
        {
            var place = FindingGroup.Of(finding).Place;
            var value = string.IsNullOrEmpty(finding.Value) ? "" : $" \"{finding.Value}\"";
            writer.WriteLine(Printable.Of($"  {place}{value}: {finding.Kind.Key()} ({finding.Reason}). {finding.Message}"));
        }
    }

    // Whole lines, so that they can be searched and compared.
    private static void WritePlain(TextWriter writer, Dialect from, Dialect to, List<SideBySideRow> rows)
    {
        writer.WriteLine($"{from.Title()}\n  -> {to.Title()}\n");
        foreach (var row in rows)
        {
            writer.WriteLine(row.Source);
            foreach (var line in row.Results)
            {
                var explanation = line.Explanation is null ? "" : $"\n     {line.Explanation}";
                writer.WriteLine($"  -> {line.Text}{explanation}");
            }
        }
    }

    private static void WriteStyled(TextWriter writer, Dialect from, Dialect to, List<SideBySideRow> rows)
    {
        var width = Math.Max((StyledConsole.Width - BordersAndPadding) / 2, NarrowestColumn);
        var table = StyledConsole.NewTable();
        table.AddColumn(new TableColumn(from.Title()) { Width = width });
        table.AddColumn(new TableColumn(to.Title()) { Width = width });
        foreach (var row in rows)
        {
            var results = string.Join('\n', row.Results.Select(ResultMarkup));
            table.AddRow(FieldMarkup(row.Source), results);
        }

        StyledConsole.Write(writer, table);
    }

    private static string ResultMarkup(ResultLine line)
    {
        var explanation = line.Explanation is null ? "" : $"\n[grey]{Markup.Escape(line.Explanation)}[/]";
        return FieldMarkup(line.Text) + explanation;
    }

    private static string FieldMarkup(string line)
    {
        var startsWithTag = line.Length > TagLength && line[TagLength] == ' ';
        if (!startsWithTag)
        {
            return Markup.Escape(line);
        }

        var tag = Markup.Escape(line[..TagLength]);
        var content = Markup.Escape(line[TagLength..]);
        return $"[bold]{tag}[/]{content}";
    }
}
