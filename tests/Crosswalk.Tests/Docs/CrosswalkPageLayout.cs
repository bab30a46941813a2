using System.Text.RegularExpressions;
using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Tests.Docs;

/// <summary>Sets the words of the crosswalk as Markdown, in lines that can be read as text too.</summary>
internal static partial class CrosswalkPageLayout
{
    public const int LongestLine = 300;

    private const int ProseWidth = 140;

    /// <summary>The backslashes of a pattern are text.</summary>
    public static string Plain(string? text) => Page.Plain((text ?? "").Replace(@"\", @"\\"));

    public static string Prose(IEnumerable<string> sentences) =>
        string.Join('\n', Wrap(string.Join(' ', sentences.Where(sentence => sentence != "")), ProseWidth));

    public static string Table(List<RowWords> rows)
    {
        List<RowWords> lines = [];
        foreach (var row in rows)
        {
            if (lines.Count > 0 && Joined(lines[^1], row) is { } both && Line(both, Plain(both.Remarks)).Length <= LongestLine)
            {
                lines[^1] = both;
            }
            else
            {
                lines.Add(row);
            }
        }

        return Page.Table(["UNIMARC", "", "MARC 21", "How"], lines.SelectMany(Lines));
    }

    /// <summary>Two rows as one, if they differ only in their source.</summary>
    private static RowWords? Joined(RowWords first, RowWords second)
    {
        var from = first.Runs.Unimarc ? Dialect.Unimarc : Dialect.Marc21;
        var to = from.Other();
        if (first.Runs[to] || first.Runs != second.Runs || first.Remarks != second.Remarks || first.Elements[to] != second.Elements[to])
        {
            return null;
        }

        var sources = $"{first.Elements[from]}, {second.Elements[from]}";
        return first with { Elements = PerDialect.From(side => side == from ? sources : first.Elements[to]) };
    }

    private static string Line(RowWords row, string remarks) =>
        Page.Row(Plain(row.Elements.Unimarc), RowDescriber.Arrow(row.Runs), Plain(row.Elements.Marc21), remarks);

    /// <summary>Long remarks go on in the lines below, whose other cells are empty.</summary>
    private static IEnumerable<string> Lines(RowWords row)
    {
        var remarks = Plain(row.Remarks);
        var room = LongestLine - Line(row, "").Length - remarks.Count('|');
        return Wrap(remarks, room).Select((piece, index) => index == 0 ? Line(row, piece) : Page.Row("", "", "", piece));
    }

    private static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        foreach (var word in Break().Split(text))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= width)
            {
                lines[^1] += $" {word}";
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    // A line that began with a digit or another sign might be read as a list or a heading.
    [GeneratedRegex(@" (?=[\p{L}\[(])")]
    private static partial Regex Break();
}
