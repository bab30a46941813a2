using System.Text;
using Crosswalk.Batch.Reports.Samples;
using Crosswalk.Batch.Reports.Totals;
using static System.Net.WebUtility;

namespace Crosswalk.Batch.Reports.Html;

/// <summary>
/// One self-contained page: verdict, chart and tables. It reads without its script, which adds filters, samples and accept lines.
/// The workbench shows some of its templates too.
/// </summary>
internal sealed class HtmlReport
{
    // With the samples' budget, this keeps the page under 10 MB.
    public const int MostRows = 3000;

    private const int MostInputsNamed = 5;

    private const string OneWayMethod = "An element is a subfield, an indicator or a coded value. It arrives if the converted record "
        + "has a place for it. What is only carried in 886 or 986 does not arrive, as catalogues do not display it.";

    private const string RoundTripMethod = "Each record was converted back and compared with its source. "
        + "An element (a subfield, an indicator or a coded value) survives if it comes back as it was.";

    private readonly Tally _tally;
    private readonly SampleCollector _samples;
    private readonly RunFacts _facts;
    private readonly List<RankedRow> _ranked;
    private readonly List<RankedRow> _open;
    private readonly Verdict _verdict;
    private readonly FindingRows _rows;
    private readonly bool _isForWorkbench;

    public HtmlReport(Tally tally, SampleCollector samples, RunFacts facts, bool isForWorkbench = false)
    {
        (_tally, _samples, _facts, _isForWorkbench) = (tally, samples, facts, isForWorkbench);
        _ranked = Ranking.Of(tally, facts.SourceFormat);
        _open = _ranked.FindAll(row => !row.Group.IsAccepted);
        _verdict = new Verdict(tally, _open);
        _rows = new FindingRows(samples, facts, isForWorkbench);
    }

    private IEnumerable<(int Number, RankedRow Row)> Shown => _ranked.Take(MostRows).Index();

    public void Write(Stream file) => file.Write(Encoding.UTF8.GetBytes(Fill("report.html")));

    public string Fill(string template)
    {
        // The template's odd pieces are the names of what goes between the even ones.
        var pieces = PageFiles.Read(template).Split(["{{", "}}"], StringSplitOptions.None);
        return string.Concat(pieces.Select((piece, index) => index % 2 == 0 ? piece : Part(piece)));
    }

    private static string JsonArray(IEnumerable<byte[]> items) => $"[{string.Join(',', items.Select(Encoding.UTF8.GetString))}]";

    private static string HiddenIf(bool isEmpty) => isEmpty ? " hidden" : "";

    private static string KindFilter(IGrouping<FindingKind, RankedRow> rows) =>
        $"""<label><input type="checkbox" value="{rows.Key.Key()}" checked> {Markup.KindBadge(rows.Key)} """
        + $"{Figures.Count(rows.Sum(row => row.Findings))}</label>";

    private static string RankOption(Severity severity) => $"""<option value="{severity.Key()}">{severity.Title()}</option>""";

    private string Part(string name) => name switch
    {
        "style" => PageFiles.Read("report.css", "record-view.css", "loss-report.css"),
        "script" => PageFiles.Read("record-view.js", "row-filter.js", "accept-panel.js", "loss-report.js"),
        "direction" => _facts.To is { } to ? $"{to.Other().Title()} to {to.Title()}" : "Conversion",
        "from" => _facts.To?.Other().Title() ?? "",
        "to" => _facts.To?.Title() ?? "",
        "inputs" => HtmlEncode(InputNames()),
        "options" => HtmlEncode(string.Join(' ', _facts.Options.DefaultIfEmpty("default options"))),
        "version" => HtmlEncode(RunFacts.Version),
        "state" => _verdict.State,
        "headline" => _verdict.Headline,
        "detail" => _verdict.Detail,
        "totals" => TotalTiles.Render(_tally, _facts),
        "chart" => LossChart.Render(_open, _facts),
        "ranks" => string.Concat(_open.Select(row => row.Severity).Distinct().Order().Select(RankOption)),
        "kinds" => string.Concat(_open.GroupBy(row => row.Group.Kind).OrderBy(rows => rows.Key).Select(KindFilter)),
        "hidden-without-open" => HiddenIf(_open.Count == 0),
        "hidden-without-accepted" => HiddenIf(_open.Count == _ranked.Count),
        "rows" => string.Concat(Shown.Take(_open.Count).Select(entry => _rows.Open(entry.Row, entry.Number))),
        "accepted" => string.Concat(Shown.Skip(_open.Count).GroupBy(entry => entry.Row.Group.AcceptedBecause).Select(AcceptedRows)),
        "more" => OmittedRowsNote(),
        "method" => _facts.IsOneWay ? OneWayMethod : RoundTripMethod,
        "legend" => Legend(),
        "data" => SampleData(),
        _ => Fill(name),
    };

    private string InputNames()
    {
        var named = string.Join(", ", _facts.Inputs.Take(MostInputsNamed));
        var others = _facts.Inputs.Count - MostInputsNamed;
        return others > 0 ? $"{named} and {others} more" : named;
    }

    private string AcceptedRows(IGrouping<string?, (int Number, RankedRow Row)> entries) =>
        $"""<tbody><tr class="why"><th scope="rowgroup" colspan="6"><bdi>{HtmlEncode(entries.Key)}</bdi></th>"""
        + """<td class="screen"></td></tr>"""
        + string.Concat(entries.Select(entry => _rows.Accepted(entry.Row, entry.Number)))
        + "</tbody>";

    private string Legend()
    {
        var kinds = Enum.GetValues<FindingKind>().Where(kind => _tally[kind] > 0);
        return string.Concat(kinds.Select(kind => $"<li>{Markup.KindBadge(kind)} {Meaning(kind)}</li>"));
    }

    private string Meaning(FindingKind kind) => kind switch
    {
        FindingKind.Dropped => "not in the output",
        FindingKind.Changed => _facts.IsOneWay ? "arrives with another value" : "comes back with another value",
        FindingKind.Moved => _facts.IsOneWay ? "arrives in another place" : "comes back in another place",
        FindingKind.Carried => "kept in a field that no reader sees",
        FindingKind.Repaired => "faulty in the source, and read anyway",
        _ => "the record was not converted",
    };

    private string OmittedRowsNote()
    {
        var omitted = _ranked.Count - MostRows;
        var list = _isForWorkbench ? "the list of every finding has them" : "--summary lists them";
        return omitted > 0 ? $"<p>{Figures.Count(omitted, "further row")} did not fit. The totals include them, and {list}.</p>" : "";
    }

    private string SampleData()
    {
        var records = JsonArray(_samples.Records);
        var samplesByRow = string.Join(',', Shown.Select(entry => JsonArray(_samples[entry.Row.Group])));
        return $$"""{"records":{{records}},"samples":[{{samplesByRow}}]}""";
    }
}
