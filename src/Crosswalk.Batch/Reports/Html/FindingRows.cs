using Crosswalk.Batch.Reports.Samples;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Mapping.Model;
using static System.Net.WebUtility;

namespace Crosswalk.Batch.Reports.Html;

/// <summary>The rows of the page's two tables. Each has a number, by which the script finds its samples or its records.</summary>
internal sealed class FindingRows(SampleCollector samples, RunFacts facts, bool isForWorkbench)
{
    private const int MostValues = 3;

    public string Open(RankedRow row, int number)
    {
        var group = row.Group;
        var message = samples.Messages.TryGetValue(group, out var words) ? Markup.Of(words) : "";
        return $"""<tr data-kind="{group.Kind.Key()}" data-rank="{row.Severity.Key()}" data-tag="{HtmlEncode(group.Tag)}" """
            + $"""data-element="{HtmlEncode(group.Element)}" data-reason="{group.Reason}">"""
            + $"""<td class="screen">{Checkbox(group)}</td>{NameCells(row)}"""
            + $"""<td class="cause">{Cause(group)}{Remedy(group)}<small>{message}</small></td>"""
            + $"{CountCells(row, number)}</tr>\n";
    }

    public string Accepted(RankedRow row, int number) =>
        $"""<tr>{NameCells(row)}<td class="cause">{Cause(row.Group)}</td>{CountCells(row, number)}</tr>{'\n'}""";

    private static string Cause(FindingGroup group) => $"{Markup.KindBadge(group.Kind)} <code>{group.Reason}</code> ";

    private static string Label(FindingGroup group) => $"{HtmlEncode(group.Place)} {group.Kind.Key()}, {group.Reason}";

    private static string Checkbox(FindingGroup group) =>
        CanBeAccepted(group) ? $"""<input type="checkbox" aria-label="Accept {Label(group)}">""" : "";

    // A line that could not name the row's tag and element would accept other rows too.
    private static bool CanBeAccepted(FindingGroup group)
    {
        var hasPlainTag = group.Tag is null || (Tags.IsWellFormed(group.Tag) && !group.Tag.Any(char.IsLower));
        var hasPlainElement = group.Element switch
        {
            Finding.WholeField or Finding.WholeRecord => true,
            ['$', var code] => !char.IsControl(code) && !char.IsSurrogate(code),
            _ => Address.Parse(group.Element) is not null,
        };
        return group.Kind != FindingKind.Rejected && hasPlainTag && hasPlainElement;
    }

    private static string Value(FindingGroup group, string text, long times, bool isExact)
    {
        var shown = group.Element.Contains('/') ? text.Replace(' ', '#') : text;
        var orMore = isExact ? "" : "+";
        var count = times > 1 ? $"<b>×{Figures.Count(times)}{orMore}</b>" : "";
        return $"<li><bdi>{HtmlEncode(Printable.Of(shown))}</bdi>{count}</li>";
    }

    private static string RecordsButton(RankedRow row, int number) =>
        $"""<button type="button" data-row="{number}" aria-label="Show {Figures.Count(row.Records)} with {Label(row.Group)}">"""
        + "Show</button>";

    private string Remedy(FindingGroup group) =>
        facts.Remedy(group) is { } remedy ? $"""<span class="remedy">{Markup.Of(remedy)}</span> """ : "";

    private string NameCells(RankedRow row)
    {
        var group = row.Group;
        return $"""<td class="rank {row.Severity.Key()}-rank">{row.Severity.Title()}</td>"""
            + $"""<th scope="row"><span><code>{HtmlEncode(group.Place)}</code> {HtmlEncode(facts.ElementName(group))}</span> """
            + $"<small>{HtmlEncode(facts.FieldName(group.Tag))}</small></th>";
    }

    private string CountCells(RankedRow row, int number)
    {
        var values = samples.ValuesOf(row.Group)?.Commonest(MostValues) ?? [];
        var items = string.Concat(values.Select(value => Value(row.Group, value.Text, value.Times, value.IsExact)));
        return $"""<td><ul class="values">{items}</ul></td>"""
            + $"""<td class="number">{Figures.Count(row.Findings)}</td>"""
            + $"""<td class="number">{Figures.Count(row.Records)}</td>"""
            + $"""<td class="screen">{(isForWorkbench ? RecordsButton(row, number) : ExamplesButton(row.Group, number))}</td>""";
    }

    private string ExamplesButton(FindingGroup group, int number)
    {
        if (samples[group].Count == 0)
        {
            return "";
        }

        var label = $"Examples of {Label(group)}";
        return $"""<button type="button" aria-expanded="false" data-row="{number}" aria-label="{label}">Examples</button>""";
    }
}
