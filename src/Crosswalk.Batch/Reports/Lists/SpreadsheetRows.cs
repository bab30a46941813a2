using System.Text;
using CsvHelper;

namespace Crosswalk.Batch.Reports.Lists;

/// <summary>
/// CSV for spreadsheets: a byte-order mark tells Excel that it is UTF-8, and an apostrophe keeps text from running as a formula.
/// </summary>
internal sealed class SpreadsheetRows : IDisposable
{
    // Text is always quoted, so that a semicolon starts no new cell where that is the separator.
    private static readonly CsvWriterOptions Options = new() { Injection = CsvInjection.Escape };

    private readonly MemoryStream _rows = new();
    private readonly CsvWriter _csv;

    public SpreadsheetRows() => _csv = CsvWriter.Create(_rows, Options, leaveOpen: true);

    public void AddHeader(string[] columns)
    {
        _rows.Write(Encoding.UTF8.Preamble);
        _csv.WriteRecord(columns);
    }

    public void AddText(string? text)
    {
        var cell = IsFormulaAfterSpaces(text) ? $"'{text}" : text;
        var quoting = text is null ? CsvQuoting.WhenNeeded : CsvQuoting.Always;
        _csv.WriteField(cell, quoting);
    }

    public void AddNumber(long? number) => _csv.WriteField(number);

    public void EndRow() => _csv.EndRecord();

    /// <summary>Writes out what has been added, and forgets it.</summary>
    public void MoveTo(Stream file)
    {
        _csv.Flush();
        _rows.WriteTo(file);
        _rows.SetLength(0);
    }

    public void Dispose()
    {
        _csv.Dispose();
        _rows.Dispose();
    }

    // A spreadsheet that trims spaces would find a formula behind them.
    private static bool IsFormulaAfterSpaces(string? text) =>
        text is [' ', ..] && text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..];
}
