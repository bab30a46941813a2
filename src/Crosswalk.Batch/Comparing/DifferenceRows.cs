using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Lists;
using Crosswalk.Batch.Running;
using Crosswalk.Batch.Validating;

namespace Crosswalk.Batch.Comparing;

/// <summary>A row for each difference, in those of the reports that are CSV or JSON Lines.</summary>
internal sealed class DifferenceRows(IReadOnlyList<ReportFile> reports) : IDisposable
{
    private readonly RowReports _rows = new(reports, "id", "oldRecord", "newRecord", "change", "tag", "elements", "old", "new");
    private readonly bool _isWanted = reports.Any(report => report.Format is ReportFormat.Csv or ReportFormat.JsonLines);

    public void Add(ChangedRecord record)
    {
        foreach (var pair in record.Fields.Where(pair => _isWanted && pair.Change != Change.None))
        {
            var (change, elements) = (FieldPair.Key(pair.Change), string.Join(' ', pair.Elements));
            _rows.Add(record.Old.Id, record.Old.Number, record.New.Number, change, pair.Tag, elements, pair.Old?.Body, pair.New?.Body);
        }
    }

    public void AddMissing(RecordPlace old) => _rows.Add(old.Id, old.Number, null, "missing-record", null, null, null, null);

    public void AddAdded(RecordPlace @new) => _rows.Add(@new.Id, null, @new.Number, "added-record", null, null, null, null);

    public void AddUnreadableOld(RecordFault fault) =>
        _rows.Add(fault.Record.Id, fault.Record.Number, null, "unreadable-record", null, null, fault.Problem, null);

    public void AddUnreadableNew(RecordFault fault) =>
        _rows.Add(fault.Record.Id, null, fault.Record.Number, "unreadable-record", null, null, null, fault.Problem);

    public void Flush() => _rows.Flush();

    public void Dispose() => _rows.Dispose();
}
