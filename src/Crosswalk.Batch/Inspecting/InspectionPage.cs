using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Pages;
using Crosswalk.Batch.Reports.Totals;
using static Crosswalk.Batch.Reports.Pages.StaticPage;

namespace Crosswalk.Batch.Inspecting;

/// <summary>An inspection as HTML, for a file and for the workbench: what needs a decision first, and then every field.</summary>
internal static class InspectionPage
{
    private const int MostValues = 6;
    private const int MostValueCharacters = 45;

    public static void Write(Stream file, Inspection inspection, string subject) => Draw(inspection, subject).Write(file);

    public static StaticPage Draw(Inspection inspection, string subject)
    {
        var page = new StaticPage("What the records hold", subject);
        var untaken = inspection.Groups.Sum(group => group.Untaken.Count);
        page.AddVerdict(inspection.Totals, isGood: untaken == 0 && inspection.Reading.Unreadable == 0);
        page.AddTotals(
            ("Records read", inspection.Reading.Read),
            ("Unreadable", inspection.Reading.Unreadable),
            ("Different fields", inspection.Groups.Sum(group => group.Fields.Count() - 1)),
            ("Places that no rule takes", untaken));
        if (inspection.Groups.Count > 0)
        {
            page.AddParagraph($"Character sets: {inspection.NamedCharsets}.");
        }

        inspection.Groups.ForEach(group => AddConclusions(page, group));
        inspection.Damage.AddTo(page, "Damage met in reading");
        inspection.Groups.ForEach(group => AddFields(page, group));
        return page;
    }

    private static void AddConclusions(StaticPage page, RecordGroup group)
    {
        page.AddHeading(group.Title);
        if (group.Note is { } note)
        {
            page.AddParagraph(note);
        }

        AddLinks(page, group, "No rule takes", "untaken", group.Untaken);
        AddLinks(page, group, "Local fields, copied as they are", "local", group.Copied);
    }

    private static void AddFields(StaticPage page, RecordGroup group)
    {
        page.AddHeading($"Fields of the {group.Title}");
        var rows = group.Fields.SelectMany(field => field.ShownParts.Select(part => PartRow(group, part)).Prepend(FieldRow(group, field)));
        page.AddTable(["Place", "#Records", "#Times", "Conversion", "Commonest values"], rows);
    }

    private static void AddLinks(StaticPage page, RecordGroup group, string label, string style, List<PlaceCount> places)
    {
        string Link(PlaceCount entry) =>
            $"""<span class="value"><a href="#{Anchor(group, entry.Place)}" data-query="{Query(entry.Usage)}">{Text(entry.Place)}</a> """
            + $"<i>{entry.Times}</i></span>";

        if (places.Count > 0)
        {
            page.Add($"""<p class="places {style}"><strong>{label}:</strong> {string.Join(' ', places.Select(Link))}</p>""");
        }
    }

    /// <summary>The place as the workbench's search takes it: 995$b for a subfield, and 995$ for anything else.</summary>
    private static string Query(Usage usage) => Text(usage.Tag + (usage.Element is ['$', _] ? usage.Element : "$"));

    private static string Anchor(RecordGroup group, string place) =>
        Text($"{group.Dialect.Key()}-{group.KindKey}-{place.Replace(" ", "", StringComparison.Ordinal)}");

    private static string FieldRow(RecordGroup group, FieldUsage field)
    {
        var targets = field.Targets.Count > 0 ? $"<small>to {Text(string.Join(", ", field.Targets))}</small>" : "";
        return Row(group, field.Whole, "field-row", targets);
    }

    private static string PartRow(RecordGroup group, Usage part) => Row(group, part, "element-row", targets: "");

    private static string Row(RecordGroup group, Usage usage, string style, string targets)
    {
        var values = usage.Values.Take(MostValues).Select(value => value.Shortened(MostValueCharacters));
        var others = usage.Distinct > MostValues ? $"<small>{Figures.Count(usage.Distinct.Value)} different values</small>" : "";
        return $"""<tr class="{style}" id="{Anchor(group, usage.Place)}" data-query="{Query(usage)}">"""
            + $"""<th scope="row"><code>{Text(usage.Place)}</code> <small>{Text(usage.Name)}</small></th>"""
            + NumberCell(usage.Records)
            + NumberCell(usage.Count)
            + $"<td>{string.Join(' ', usage.Fates.Select(fate => Badge(usage, fate)))}{targets}</td>"
            + $"<td>{Values(values)}{others}</td></tr>";
    }

    private static string Badge(Usage usage, Fate fate)
    {
        var colour = fate switch
        {
            Fate.Copied => "moved",
            Fate.Carried or Fate.NoRule => "dropped",
            Fate.DroppedByRule => "carried",
            _ => "changed",
        };
        var text = usage.Describe(fate);
        return fate == Fate.Converted ? $"<small>{text}</small>" : $"""<span class="kind {colour}">{text}</span>""";
    }
}
