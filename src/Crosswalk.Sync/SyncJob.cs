using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Sync.Changes;
using Crosswalk.Sync.Delivery;
using Crosswalk.Sync.Sources;
using Crosswalk.Sync.State;
using Microsoft.Data.Sqlite;

namespace Crosswalk.Sync;

/// <summary>
/// One run: find the changes, write them to a hidden folder, commit the state, and give the folder its number.
/// The commit decides. A hidden folder whose run is in the state is delivered by the next run, and any other is removed.
/// </summary>
internal sealed class SyncJob(SyncSettings settings, CancellationToken cancellation)
{
    private readonly SyncNotes _notes = new();
    private Func<long> _recordsRead = () => 0;

    /// <summary>How far the reading is. Any thread may ask.</summary>
    public (long Records, long Bytes) Progress => (_recordsRead(), 0);

    /// <exception cref="RunException">The run could not be done, and has changed nothing.</exception>
    public SyncResult Run()
    {
        try
        {
            var started = DateTimeOffset.UtcNow;
            var sources = SourceList.Expand(settings);
            using var state = SyncState.Open(settings.StatePath, mayCreate: !settings.IsDryRun);
            state.CheckKey(settings.Key.ToString());
            var outbox = new Outbox(settings.OutFolder, state);
            outbox.Recover(settings.IsDryRun, _notes);
            using var draft = outbox.NewDraft(settings.IsDryRun);
            using var feed = new SourceFeed(sources, settings, state, cancellation);
            _recordsRead = () => feed.RecordsRead;
            var (counts, tally) = WriteDraft(draft, sources, feed, state);
            cancellation.ThrowIfCancellationRequested();
            var folder = settings.IsDryRun ? null : outbox.Commit(draft, started, counts);
            return new SyncResult(counts, folder, tally, _notes);
        }
        catch (SqliteException fault)
        {
            throw SyncState.Failure(settings.StatePath, fault);
        }
    }

    private (RunCounts Counts, Tally Tally) WriteDraft(Draft draft, SourceList sources, SourceFeed feed, SyncState state)
    {
        using var files = new OutputSet([settings.StatePath, .. sources.Paths, .. settings.Converter.Options.MappingFiles], cancellation);
        var rejectsPath = draft.PathOf("rejects" + FileNames.ExtensionOf(sources.RejectsFormat));
        var reports = new RunReports(files, [draft.PathOf("report.jsonl"), .. settings.Reports], rejectsPath, settings.RejectsPath);
        string?[] summaryPaths = [draft.PathOf("summary.json"), settings.SummaryPath];
        var summaries = summaryPaths.OfType<string>().Select(files.Create).ToList();

        using var pending = new PendingFrames(draft.PathOf("spool"));
        var changes = new ChangeSet(state, feed, pending, settings);
        ChangeScan.Run(feed, changes, settings, cancellation);
        changes.Settle(_notes);

        Stream CreateRecordFile(string name) => files.Create(draft.PathOf(name + FileNames.ExtensionOf(settings.Format)));
        var writer = new DeliveryWriter(settings, state, reports, cancellation);
        var counts = writer.Write(changes, pending, _notes, CreateRecordFile);
        var isWhole = changes.Doubt is null;
        feed.SaveProgress(isWhole, !isWhole && changes.Deletes.Values.Any(delete => delete.Cause == DeleteCause.Skipped), _notes);
        var facts = new RunFacts(sources.Names, settings.To, settings.Converter) { Kind = settings.Reading.Kinds.Main };
        reports.WriteHtml(facts);
        summaries.ForEach(file => JsonSummary.Write(file, reports.Tally, facts, counts.WriteTo));
        files.Publish();
        return (counts, reports.Tally);
    }
}
