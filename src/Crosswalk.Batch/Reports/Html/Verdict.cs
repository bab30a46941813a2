using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Batch.Reports.Html;

/// <summary>The sentences that open the page. Accepted findings have no part in them.</summary>
/// <param name="tally">The totals.</param>
/// <param name="open">The rows that are not accepted.</param>
internal sealed class Verdict(Tally tally, List<RankedRow> open)
{
    private static readonly (Severity Severity, string Noun)[] Losses =
    [
        (Severity.Text, "text"),
        (Severity.AccessPoint, "access point"),
        (Severity.Item, "item element"),
        (Severity.Number, "number"),
        (Severity.Code, "code"),
    ];

    /// <summary>A class of the style sheet.</summary>
    public string State
    {
        get
        {
            if (tally.Rejected > 0)
            {
                return "bad";
            }

            return open.Exists(row => row.Severity < Severity.Kept) || tally.ItemsMissing > 0 ? "lossy" : "good";
        }
    }

    public string Headline => Join(OnRecords(), OnItems(), OnAcceptance());

    public string Detail => Join(OnLosses(), OnDoubts(), OnTheRest());

    private static string Join(params string[] sentences) => string.Join(' ', sentences.Where(sentence => sentence.Length > 0));

    /// <summary>"Lost: 1 text, 2 numbers and 3 codes." Empty if every count is 0.</summary>
    private static string Listing(string opening, IEnumerable<(long Count, string Noun, string Clause)> entries)
    {
        var found = entries.Where(entry => entry.Count > 0);
        string[] parts = [.. found.Select(entry => Figures.Count(entry.Count, entry.Noun) + entry.Clause)];
        return parts switch
        {
            [] => "",
            [var only] => $"{opening}: {only}.",
            [.. var others, var last] => $"{opening}: {string.Join(", ", others)} and {last}.",
        };
    }

    private string OnRecords() => tally switch
    {
        { Rejected: > 0 } => $"{Figures.Count(tally.Rejected, "record")} could not be converted.",
        { Read: 0 } => "The input holds no record.",
        { Skipped: > 0 } => "Every record was written or skipped.",
        _ => "Every record was written.",
    };

    private string OnItems() =>
        tally.ItemsMissing > 0 ? $"{Figures.Count(tally.ItemsMissing, "item")} cannot be found in the output." : "";

    private string OnAcceptance()
    {
        var rows = open.Count(row => row.Severity != Severity.Rejected);
        if (rows == 0)
        {
            return tally.Rejected > 0 ? "Nothing else is left unaccepted." : "Nothing is left unaccepted.";
        }

        if (open.TrueForAll(row => row.Severity == Severity.Repair))
        {
            return "No loss is left unaccepted.";
        }

        return $"{Figures.Count(rows, "row")} of findings {(rows == 1 ? "is" : "are")} not accepted.";
    }

    private string OnLosses()
    {
        var counts = Losses.Select(loss => (Sum(row => row.Severity == loss.Severity && row.Group.IsLost), loss.Noun, ""));
        return Listing("Lost to the reader", counts);
    }

    private string OnDoubts() => Listing(
        "To check",
        [
            (Sum(row => row.Severity == Severity.GarbledText), "text", " that may be garbled"),
            (Sum(row => row.Severity == Severity.UnknownItemCode), "item code", " that a table lacks"),
        ]);

    private string OnTheRest()
    {
        var rest = open.FindAll(row => row.Severity >= Severity.Text && !row.Group.IsLost);
        var all = rest.Sum(row => row.Findings);
        var repairs = rest.Where(row => row.Group.Kind == FindingKind.Repaired).Sum(row => row.Findings);
        return Listing("Also listed", [(all - repairs, "change", ""), (repairs, "repair", "")]);
    }

    private long Sum(Func<RankedRow, bool> isCounted) => open.Where(isCounted).Sum(row => row.Findings);
}
