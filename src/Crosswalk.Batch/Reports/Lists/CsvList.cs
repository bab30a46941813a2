using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;

namespace Crosswalk.Batch.Reports.Lists;

/// <summary>A row for each finding.</summary>
internal sealed class CsvList : FindingList, IDisposable
{
    private readonly SpreadsheetRows _rows = new();

    public override void AddHeader() => _rows.AddHeader(Columns);

    public override void Add(in RecordPlace place, List<Finding> findings)
    {
        foreach (var finding in findings)
        {
            _rows.AddText(place.File);
            _rows.AddNumber(place.Number);
            _rows.AddText(place.Id);
            _rows.AddText(finding.Tag);
            _rows.AddNumber(finding.Occurrence);
            _rows.AddText(finding.Embedded);
            _rows.AddText(finding.Element);
            _rows.AddText(finding.Value);
            _rows.AddText(finding.Kind.Key());
            _rows.AddText(finding.Reason);
            _rows.AddText(finding.Target);
            _rows.AddText(finding.Message);
            _rows.AddText(finding.IsAccepted ? "true" : "false");
            _rows.EndRow();
        }
    }

    public override void MoveTo(Stream report) => _rows.MoveTo(report);

    public void Dispose() => _rows.Dispose();
}
