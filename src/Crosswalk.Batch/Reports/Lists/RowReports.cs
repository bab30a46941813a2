using System.Text.Json;
using Crosswalk.Marc.Formats.Json;

namespace Crosswalk.Batch.Reports.Lists;

/// <summary>Writes the same rows to those of a run's reports that are CSV or JSON Lines.</summary>
internal sealed class RowReports : IDisposable
{
    private const int RowsPerWrite = 200;

    private readonly string[] _columns;
    private readonly List<(Stream File, SpreadsheetRows Rows)> _sheets;
    private readonly List<Stream> _lineFiles;
    private readonly ByteBuffer _lines = new();
    private readonly Utf8JsonWriter _json;
    private int _waiting;

    public RowReports(IReadOnlyList<ReportFile> reports, params string[] columns)
    {
        _columns = columns;
        _sheets = [.. reports.Where(report => report.Format == ReportFormat.Csv).Select(report => (report.Stream, new SpreadsheetRows()))];
        _sheets.ForEach(sheet => sheet.Rows.AddHeader(columns));
        _lineFiles = [.. reports.Where(report => report.Format == ReportFormat.JsonLines).Select(report => report.Stream)];
        _json = new Utf8JsonWriter(_lines, JsonFormatter.Readable);
    }

    /// <param name="cells">For each column, a string, a long or null.</param>
    public void Add(params ReadOnlySpan<object?> cells)
    {
        foreach (var (_, rows) in _sheets)
        {
            AddRow(rows, cells);
        }

        if (_lineFiles.Count > 0)
        {
            AddLine(cells);
        }

        if (++_waiting == RowsPerWrite)
        {
            Flush();
        }
    }

    public void Flush()
    {
        _sheets.ForEach(sheet => sheet.Rows.MoveTo(sheet.File));
        _lineFiles.ForEach(file => file.Write(_lines.Written));
        _lines.Length = 0;
        _waiting = 0;
    }

    public void Dispose()
    {
        _sheets.ForEach(sheet => sheet.Rows.Dispose());
        _json.Dispose();
    }

    private static void AddRow(SpreadsheetRows rows, ReadOnlySpan<object?> cells)
    {
        foreach (var cell in cells)
        {
            if (cell is long number)
            {
                rows.AddNumber(number);
            }
            else
            {
                rows.AddText((string?)cell);
            }
        }

        rows.EndRow();
    }

    private void AddLine(ReadOnlySpan<object?> cells)
    {
        _json.WriteStartObject();
        for (var i = 0; i < cells.Length; i++)
        {
            if (cells[i] is long number)
            {
                _json.WriteNumber(_columns[i], number);
            }
            else
            {
                _json.WriteString(_columns[i], (string?)cells[i]);
            }
        }

        _json.WriteEndObject();
        _json.Flush();
        _json.Reset();
        _lines.Append((byte)'\n');
    }
}
