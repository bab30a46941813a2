namespace Crosswalk.Mapping.Loading.Files;

/// <summary>Finds the row that names a sheet's columns, below any title rows, and the separator that it uses.</summary>
internal static class CsvHeader
{
    private const int MostTitleRows = 30;
    private const string Separators = "\t;,|";

    // Each kind of sheet has one of these sets of columns.
    private static readonly string[][] Signs =
        [["unimarc", "marc21"], ["tag", "element"], ["language", "article"], ["abbreviation"], ["label"], ["code", "eng"]];

    /// <summary>"MARC 21" is marc21.</summary>
    public static string Key(string name) => name.Trim(' ', '"').Replace(" ", "", StringComparison.Ordinal).ToLowerInvariant();

    /// <summary>If no row looks like a header, it is the first, and its faults are told.</summary>
    public static (int Start, int SkippedLines, char Separator) Find(string text)
    {
        var lines = text.Split('\n', MostTitleRows + 1)[..^1].DefaultIfEmpty(text).ToList();
        var start = 0;
        foreach (var (number, line) in lines.Index())
        {
            var separator = SeparatorOf(line);
            var names = Array.ConvertAll(line.Split(separator), Key);
            if (Signs.Any(columns => columns.All(names.Contains)))
            {
                return (start, number, separator);
            }

            start += line.Length + 1;
        }

        // Excel reads, and sometimes keeps, a first line that names the separator.
        return text is ['s', 'e', 'p', '=', var named, '\n', ..]
            ? ("sep=,\n".Length, 1, named)
            : (0, 0, SeparatorOf(lines.Find(line => line.Trim().Length > 0) ?? ""));
    }

    private static char SeparatorOf(string line) =>
        line.AsSpan().ContainsAny(Separators) ? Separators.MaxBy(separator => line.AsSpan().Count(separator)) : ',';
}
