using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Batch.Reports.Html;

/// <summary>The figures under the verdict.</summary>
internal static class TotalTiles
{
    /// <summary>Returns the entries of an HTML description list.</summary>
    public static string Render(Tally tally, RunFacts facts) => string.Concat(Tiles(tally, facts));

    private static IEnumerable<string> Tiles(Tally tally, RunFacts facts)
    {
        var total = tally.Survival.Total;
        var share = total.Elements == 0 ? "–" : Figures.Percent(total.Share);
        var elements = $"{Figures.Count(total.Survived)} of {Figures.Count(total.Elements)}";
        yield return Tile("share", facts.IsOneWay ? "Elements that arrive" : "Elements that survive", share, elements);
        yield return Tile("read", "Records read", Figures.Count(tally.Read));

        var passedThrough = tally.PassedThrough > 0 ? $"{Figures.Count(tally.PassedThrough)} needed no converting" : "";
        yield return Tile("written", "Written", Figures.Count(tally.Written), passedThrough);
        if (tally.Skipped > 0)
        {
            yield return Tile("skipped", "Skipped", Figures.Count(tally.Skipped));
        }

        yield return Tile("rejected", "Rejected", Figures.Count(tally.Rejected), isBad: tally.Rejected > 0);
        if (tally.ItemsRead > 0)
        {
            var skipped = tally.ItemsSkipped > 0 ? $"{Figures.Count(tally.ItemsSkipped)} skipped" : "";
            yield return Tile("items-read", "Items in", Figures.Count(tally.ItemsRead), skipped);
            yield return Tile("items-written", "Items out", Figures.Count(tally.ItemsWritten), isBad: tally.ItemsMissing > 0);
        }
    }

    private static string Tile(string id, string title, string figure, string detail = "", bool isBad = false)
    {
        var opening = isBad ? """<div class="bad">""" : "<div>";
        var note = detail.Length > 0 ? $"""<dd class="detail">{detail}</dd>""" : "";
        return $"""{opening}<dt>{title}</dt><dd id="{id}">{figure}</dd>{note}</div>""";
    }
}
