using System.Net;
using System.Text;
using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports.Html;
using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Batch.Reports.Pages;

/// <summary>Builds a self-contained page without a script, in the style of the loss report.</summary>
internal sealed class StaticPage(string title, string subject)
{
    private const int MostInputsNamed = 5;

    private readonly StringBuilder _html = new();

    /// <summary>All that was added, without the frame of a page.</summary>
    public string Content => _html.ToString();

    public static string Text(string? text) => WebUtility.HtmlEncode(Printable.Of(text ?? ""));

    /// <summary>Names the inputs and the rules in force.</summary>
    public static string Subject(List<Input> inputs, Converter converter)
    {
        var named = string.Join(", ", inputs.Take(MostInputsNamed).Select(input => input.Name));
        var others = inputs.Count > MostInputsNamed ? $" and {inputs.Count - MostInputsNamed} more" : "";
        var profiles = converter.Options.Profiles.Select(name => $" · --profile {name}");
        var mappings = converter.Options.MappingFiles.Select(path => $" · --mapping {path}");
        return string.Concat([named, others, .. profiles, .. mappings]);
    }

    public static string NumberCell(long number) => $"""<td class="number">{Figures.Count(number)}</td>""";

    public static string Values(IEnumerable<ValueCount> values) => string.Join(' ', values.Select(Value));

    /// <param name="html">Markup in which any text of a record has been through <see cref="Text"/>.</param>
    public void Add(string html) => _html.Append(html).Append('\n');

    public void AddVerdict(string verdict, bool isGood) => Add($"""<p class="verdict {(isGood ? "good" : "lossy")}">{Text(verdict)}</p>""");

    public void AddTotals(params IEnumerable<(string Name, long Number)> totals)
    {
        var boxes = totals.Select(total => $"<div><dt>{Text(total.Name)}</dt><dd>{Figures.Count(total.Number)}</dd></div>");
        Add($"""<dl class="totals">{string.Concat(boxes)}</dl>""");
    }

    public void AddHeading(string heading) => Add($"<h2>{Text(heading)}</h2>");

    public void AddParagraph(string text) => Add($"<p>{Text(text)}</p>");

    /// <param name="columns">The name of a column of numbers begins with #.</param>
    /// <param name="rows">The markup of each.</param>
    public void AddTable(string[] columns, IEnumerable<string> rows)
    {
        Add($"<table><thead><tr>{string.Concat(columns.Select(Header))}</tr></thead><tbody>");
        foreach (var row in rows)
        {
            Add(row);
        }

        Add("</tbody></table>");
    }

    public void Write(Stream file) => file.Write(Encoding.UTF8.GetBytes($"""
        <!doctype html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{Text(title)}</title>
        <style>
        {PageFiles.Read("report.css", "page.css")}</style>
        </head>
        <body class="static">
        <header><h1>{Text(title)}</h1><p class="facts"><bdi>{Text(subject)}</bdi> · Crosswalk {Text(RunFacts.Version)}</p></header>
        <main>
        {Content}</main>
        </body>
        </html>

        """));

    private static string Value(ValueCount value) => $"""<span class="value"><bdi>{Text(value.Value)}</bdi> <i>{value.Times}</i></span>""";

    private static string Header(string column) =>
        column is ['#', .. var name] ? $"""<th scope="col" class="number">{name}</th>""" : $"""<th scope="col">{column}</th>""";
}
