using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Lists;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Tables;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Batch.Inspecting;

/// <summary>A code table to fill in, in which each value is its own counterpart. <c>--mapping</c> reads it as it is.</summary>
internal sealed class CodeSheet(ValueList list)
{
    private const int MostNamed = 3;

    // A table cannot tell some spellings apart, and would never reach a second row for them.
    private readonly ILookup<string, ValueCount> _spellings =
        list.Values.ToLookup(value => CodeIndex.Key(UnicodeForms.Nfc(value.Value)).ToString(), StringComparer.OrdinalIgnoreCase);

    /// <summary>Tells of the values that have no row of their own.</summary>
    public IEnumerable<string> Notes
    {
        get
        {
            var joined = Codes.Where(code => code.Count() > 1).ToList();
            if (joined.Count > 0)
            {
                var named = joined.Take(MostNamed).Select(code => string.Join(" and ", code.Take(MostNamed)));
                yield return $"A table ignores case and a final stop, so {Figures.Count(joined.Count, "row")} will serve "
                    + $"several spellings, such as {string.Join("; ", named)}.";
            }

            if (_spellings.Contains(CodeTable.AnyOther))
            {
                yield return $"The value \"{CodeTable.AnyOther}\" has no row, as in a table it stands for any other value.";
            }
        }
    }

    private IEnumerable<IGrouping<string, ValueCount>> Codes => _spellings.Where(code => code.Key != CodeTable.AnyOther);

    public void Write(Stream file)
    {
        using var rows = new RowReports([new ReportFile(ReportFormat.Csv, file)], Dialect.Unimarc.Key(), Dialect.Marc21.Key(), "count");
        var totals = Codes.Select(code => code.First() with { Count = code.Sum(spelling => spelling.Count) });
        foreach (var (value, count, _) in ValueCount.Ranked(totals))
        {
            var cell = CodeCell.Write(value);
            rows.Add(cell, cell, count);
        }

        rows.Flush();
    }
}
