using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Cli.Display;

/// <summary>The few lines that end a conversion: the records, the gravest losses, and the option that would avoid each.</summary>
internal static class RunSummary
{
    private const int MostCauses = 8;
    private const int MostPlaces = 4;

    public static void Write(Terminal terminal, Tally tally, RunFacts facts)
    {
        terminal.Messages.WriteLine(Totals(tally, facts));

        var causes = RankCauses(tally, facts);
        if (causes.Count > 0)
        {
            var table = TableOf(causes.Take(MostCauses), facts);
            table.Write(terminal.Messages, terminal.AreMessagesStyled);
        }

        var sentences = ClosingSentences(causes, tally, facts);
        if (sentences.Count > 0)
        {
            terminal.Messages.WriteLine(string.Join(' ', sentences));
        }
    }

    private static string Totals(Tally tally, RunFacts facts)
    {
        var written = $"{Figures.Count(tally.Written)} written";
        if (facts.To is { } to)
        {
            written += $" as {to.Title()}";
        }

        if (tally.PassedThrough > 0)
        {
            written += $" ({Figures.Count(tally.PassedThrough)} needed no converting)";
        }

        var skipped = tally.Skipped > 0 ? $"{Figures.Count(tally.Skipped)} skipped, " : "";
        var totals = $"{Figures.Count(tally.Read, "record")} read, {written}, {skipped}{Figures.Count(tally.Rejected)} rejected.";
        if (tally.ItemsRead > 0)
        {
            totals += $" {Figures.Count(tally.ItemsRead, "item")} read, {Figures.Count(tally.ItemsWritten)} written.";
        }

        var survival = tally.Survival.Total;
        if (survival.Elements > 0)
        {
            var measure = facts.IsOneWay ? "arrive" : "survive a round trip";
            totals += $" {Figures.Percent(survival.Share)} of elements {measure}.";
        }

        return totals;
    }

    private static List<Cause> RankCauses(Tally tally, RunFacts facts) => Ranking.Of(tally, facts.SourceFormat)
        .Where(row => row.Group is { Kind: not FindingKind.Rejected, IsAccepted: false })
        .GroupBy(row => (row.Severity, row.Group.Kind, row.Group.Reason))
        .Select(rows => new Cause([.. rows]))
        .ToList();

    private static TextTable TableOf(IEnumerable<Cause> causes, RunFacts facts)
    {
        var table = new TextTable(
            TextColumn.Left("Rank"),
            TextColumn.Right("Times"),
            TextColumn.Left("Kind"),
            TextColumn.Left("Reason"),
            TextColumn.Left("Mostly in"),
            TextColumn.Left("To avoid it"));
        foreach (var cause in causes)
        {
            var (group, severity, _, _) = cause.Rows[0];
            var places = string.Join(", ", cause.Rows.Take(MostPlaces).Select(row => row.Group.Place));
            table.AddRow(severity.Key(), Figures.Count(cause.Findings), group.Kind.Key(), group.Reason, places, $"{facts.Remedy(group)}");
        }

        return table;
    }

    private static List<string> ClosingSentences(List<Cause> causes, Tally tally, RunFacts facts)
    {
        var sentences = new List<string>();
        if (causes.Count > MostCauses)
        {
            var unlisted = causes.Skip(MostCauses).Sum(cause => cause.Findings);
            sentences.Add($"{Figures.Count(unlisted, "more finding")} of other kinds.");
        }

        var accepted = tally.Groups
            .Where(entry => entry.Key is { IsAccepted: true, Reason: not Reasons.Skipped })
            .Sum(entry => entry.Value.Findings);
        if (accepted > 0)
        {
            sentences.Add($"{Figures.Count(accepted, "finding")} accepted.");
        }

        // A run that compares nothing does not know all of its losses.
        var isComplete = facts.IsOneWay || facts.Converter.Options.CheckRoundTrip;
        if (accepted > 0 && isComplete && causes.Count == 0 && tally.Rejected == 0)
        {
            sentences.Add("Nothing is left unaccepted.");
        }

        var hasConverted = tally.Written != tally.PassedThrough;
        if (hasConverted && !isComplete)
        {
            sentences.Add("Add --report loss.html to see every finding, with coded data and all that moves or changes.");
        }

        return sentences;
    }

    /// <summary>The findings of one rank, kind and reason, with their rows from the commonest down.</summary>
    private sealed record Cause(List<RankedRow> Rows)
    {
        public long Findings => Rows.Sum(row => row.Findings);
    }
}
