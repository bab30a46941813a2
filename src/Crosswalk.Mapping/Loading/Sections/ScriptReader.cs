using System.Globalization;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>Reads the table of scripts.</summary>
internal static class ScriptReader
{
    public static Script[] Read(CsvSheet sheet)
    {
        sheet.Expect(required: ["unimarc", "marc21", "right-to-left", "ranges"], optional: ["yields-to", "meaning"]);
        return [.. sheet.Rows.Select(ReadScript)];
    }

    private static Script ReadScript(CsvLine row)
    {
        var codes = new PerDialect<string>(row.Cell("unimarc").Text, row["marc21"]);
        var isRightToLeft = row.Cell("right-to-left").Flag;
        var ranges = row["ranges"].Replace("U+", "", StringComparison.Ordinal).Split(' ', StringSplitOptions.RemoveEmptyEntries);
        return new Script(codes, isRightToLeft, [.. ranges.Select(range => ReadRange(range, row))])
        {
            YieldsTo = row["yields-to"].Split(' ', StringSplitOptions.RemoveEmptyEntries),
        };
    }

    private static (int First, int Last) ReadRange(string range, CsvLine row)
    {
        var ends = range.Split('-');
        return (ReadCodePoint(ends[0], row), ReadCodePoint(ends[^1], row));
    }

    private static int ReadCodePoint(string digits, CsvLine row)
    {
        if (!int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var point))
        {
            throw row.Cell("ranges").Mistake("write ranges of Unicode characters as in U+0400-U+052F, with spaces between them.");
        }

        return point;
    }
}
