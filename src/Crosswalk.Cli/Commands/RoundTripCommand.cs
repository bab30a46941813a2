using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Cli.Display;
using Crosswalk.Mapping.Losses;

namespace Crosswalk.Cli.Commands;

internal sealed class RoundTripCommand : ConvertingCommand
{
    public RoundTripCommand(Terminal terminal)
        : base("roundtrip", "Convert there and back, and show the share of each field that survives.", defaultOutput: "nowhere", terminal)
    {
        Examples =
        [
            "crosswalk roundtrip export.mrc",
            "crosswalk roundtrip export.mrc --authority-prefix FrPBN --non-sort markers --report loss.html",
        ];
    }

    protected override bool IsForComparison => true;

    protected override void ShowTotals(Tally tally, RunFacts facts, bool isQuiet)
    {
        var table = new TextTable(
            TextColumn.Left("Tag"),
            TextColumn.Left("Field"),
            TextColumn.Right("Fields"),
            TextColumn.Right("Elements"),
            TextColumn.Right("Survive"),
            TextColumn.Right("Share"));
        foreach (var (tag, count) in tally.Survival.ByTag)
        {
            AddRow(table, tag, facts.FieldName(tag), count);
        }

        var converted = tally.Written - tally.PassedThrough;
        AddRow(table, "All", Figures.Count(converted, "record"), tally.Survival.Total);

        using var output = Terminal.OpenText();
        table.Write(output, Terminal.IsOutputStyled);
    }

    private static void AddRow(TextTable table, string tag, string name, SurvivalCounts.Count count)
    {
        var share = count.Elements == 0 ? "-" : Figures.Percent(count.Share);
        table.AddRow(tag, name, Figures.Count(count.Fields), Figures.Count(count.Elements), Figures.Count(count.Survived), share);
    }
}
