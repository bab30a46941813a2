using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Pages;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Validating;

namespace Crosswalk.Batch.Inspecting;

/// <summary>Every value of one place, the commonest first. A blank is the empty string.</summary>
internal sealed record ValueList(ValuePlace Place, IReadOnlyList<ValueCount> Values, ReadingTotals Reading)
{
    private const int JsonVersion = 1;

    public string Totals => Values.Count == 0
        ? $"{Place} does not occur in {Figures.Count(Reading.Read, "record")}."
        : $"{Place} has {Figures.Count(Values.Count, "different value")} in {Figures.Count(Reading.Read, "record")}.";

    public static string Visible(string value) => value.Length == 0 ? "#" : value;

    public void WriteJson(Stream file) => JsonReport.Write(file, JsonVersion, json =>
    {
        json.WriteString("place", Place.ToString());
        json.WriteNumber("read", Reading.Read);
        json.WriteNumber("unreadable", Reading.Unreadable);
        json.WriteValues("values", Values);
    });

    public void WriteHtml(Stream file, string subject)
    {
        var page = new StaticPage($"Values of {Place}", subject);
        page.AddVerdict(Totals, isGood: Reading.Unreadable == 0);
        page.AddTable(["Value", "#Times"], Values.Select(Row));
        Reading.Damage.AddTo(page, "Damage met in reading");
        page.Write(file);
    }

    private static string Row(ValueCount value) =>
        $"<tr><td><bdi>{StaticPage.Text(Visible(value.Value))}</bdi></td>{StaticPage.NumberCell(value.Count)}</tr>";
}
