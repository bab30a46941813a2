using Crosswalk.Batch.Reports.Totals;
using static System.Net.WebUtility;

namespace Crosswalk.Batch.Reports.Html;

/// <summary>The fields with the gravest losses, each as a bar that is divided by kind.</summary>
internal static class LossChart
{
    private const int MostBars = 6;

    private static readonly FindingKind[] Charted = [FindingKind.Dropped, FindingKind.Changed, FindingKind.Moved, FindingKind.Carried];

    /// <summary>Returns the items of an HTML list, in the order of the rows.</summary>
    public static string Render(IEnumerable<RankedRow> rows, RunFacts facts)
    {
        var bars = rows
            .Where(row => row.Group.Tag is not null && Charted.Contains(row.Group.Kind))
            .GroupBy(row => row.Group.Tag)
            .Select(field => new Bar(field.Key, SegmentsOf(field)))
            .Take(MostBars)
            .ToList();
        if (bars.Count == 0)
        {
            return """<li class="nothing">No field has a loss that is not accepted.</li>""";
        }

        var longest = bars.Max(bar => bar.Total);
        return string.Concat(bars.Select(bar => RenderBar(bar, facts.FieldName(bar.Tag), longest)));
    }

    private static List<Segment> SegmentsOf(IEnumerable<RankedRow> rows)
    {
        var segments = new List<Segment>();
        foreach (var kind in Charted)
        {
            var findings = rows.Where(row => row.Group.Kind == kind).Sum(row => row.Findings);
            if (findings > 0)
            {
                segments.Add(new Segment(kind, findings));
            }
        }

        return segments;
    }

    private static string RenderBar(Bar bar, string fieldName, long longest)
    {
        var tag = HtmlEncode(bar.Tag);
        var segments = string.Concat(bar.Segments.Select(segment => RenderSegment(segment, longest)));
        var label = string.Join(", ", bar.Segments.Select(segment => $"{Figures.Count(segment.Findings)} {segment.Kind.Key()}"));
        return $"""<li><button type="button" data-tag="{tag}"><b>{tag}</b> {HtmlEncode(fieldName)}</button>"""
            + $"""<span class="bar" role="img" aria-label="{label}" title="{label}">{segments}</span>"""
            + $"""<span class="number">{Figures.Count(bar.Total)}</span></li>""";
    }

    private static string RenderSegment(Segment segment, long longest)
    {
        var percent = 100.0 * segment.Findings / longest;
        return FormattableString.Invariant($"""<i class="{segment.Kind.Key()}" style="width:{percent:0.##}%"></i>""");
    }

    private readonly record struct Segment(FindingKind Kind, long Findings);

    private sealed record Bar(string? Tag, List<Segment> Segments)
    {
        public long Total => Segments.Sum(segment => segment.Findings);
    }
}
