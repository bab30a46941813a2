using Crosswalk.Batch.Running;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Batch.Reports.Lists;

/// <summary>A row for each item that was written. Each thread renders its own stretch, and the stretches are joined in order.</summary>
internal sealed class ItemList(string[] columns) : IDisposable
{
    private readonly SpreadsheetRows _rows = new();

    /// <summary>Every column that either dialect names, as the direction may not be known yet.</summary>
    public static string[] ColumnsOf(Rulebook rulebook) =>
        [.. rulebook.Formats.Unimarc.Items.Columns.Union(rulebook.Formats.Marc21.Items.Columns)];

    public void AddHeader() => _rows.AddHeader(["record", .. columns]);

    public void Add(Outcome outcome)
    {
        foreach (var (field, codes) in outcome.Items)
        {
            _rows.AddText(outcome.Result?.Id);
            foreach (var column in columns)
            {
                _rows.AddText(codes.TryGetValue(column, out var code) ? ValueOf(field, code) : null);
            }

            _rows.EndRow();
        }
    }

    public void MoveTo(Stream file) => _rows.MoveTo(file);

    public void Dispose() => _rows.Dispose();

    private static string? ValueOf(DataField field, char code) => field.IndexOf(code) < 0
        ? null
        : string.Join(" | ", field.Subfields.Where(subfield => subfield.Code == code).Select(subfield => subfield.Value));
}
