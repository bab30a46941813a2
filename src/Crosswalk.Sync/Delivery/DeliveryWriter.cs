using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Running;
using Crosswalk.Marc.Writing;
using Crosswalk.Sync.Changes;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Delivery;

/// <summary>The second pass: converts what has changed, with its findings, and enters each record in the state as it is written.</summary>
internal sealed class DeliveryWriter(SyncSettings settings, SyncState state, RunReports reports, CancellationToken cancellation)
{
    private readonly RecordEncoder _encoder = new(settings.Formatter);
    private readonly SortedSet<string> _perhapsShared = new(StringComparer.Ordinal);
    private long _new;
    private long _changed;
    private (long Count, string Key) _perhapsRenumbered = (0, "");

    /// <param name="changes">The outcome of the first pass.</param>
    /// <param name="pending">The frames that it kept.</param>
    /// <param name="notes">Takes what the operator should know.</param>
    /// <param name="createFile">Makes a file of the delivery from its name, less the extension.</param>
    public RunCounts Write(ChangeSet changes, PendingFrames pending, SyncNotes notes, Func<string, Stream> createFile)
    {
        var updates = new RecordSink(createFile("updates"), settings.Formatter);
        ChunkWorker NewWorker() => new Worker(this, settings, reports, changes, updates);
        Pipeline.Run(pending.Fill, settings.Reading.Threads, NewWorker, cancellation);
        updates.Finish();
        if (_perhapsRenumbered is ( > 0 and var count, var key))
        {
            notes.Add(
                $"The rules make the 001 of {Figures.Count(count, "changed record")}, such as {key}, and an earlier release did not note "
                + "which 001 it delivered. If that was another, the partner still has it: delete it there.");
        }

        var deletes = new DeletionWriter(settings, state.Records, changes);
        var deleted = deletes.Write(new RecordSink(createFile("deletes"), settings.Formatter), notes);
        if (_perhapsShared.Where(IsShared).ToList() is [var first, ..] shared)
        {
            notes.AddFault(
                $"The rules give several live records the same 001 in {Figures.Count(shared.Count, "case")}, such as {first}. "
                + "A partner that matches on 001 keeps only one of them. Give each its own number in the source.");
        }

        reports.Tally.AddUndelivered(changes.Read - reports.Tally.Read, changes.Skipped);
        return new RunCounts(
            Read: changes.Read,
            New: _new,
            Changed: _changed,
            Deleted: deleted,
            Unchanged: changes.Unchanged,
            Duplicates: changes.Duplicates,
            Rejected: reports.Tally.Rejected);
    }

    private void Remember(DeliveredRecord record, string? sourceId, ChangeSet changes)
    {
        var status = changes.Keys.Find(record.Key);
        if (status.Stored.Kind != VersionKind.Live)
        {
            _new++;
        }
        else
        {
            _changed++;
            RetireFormerId(record, sourceId);
        }

        state.Records.Remember(record, status.Found.OutputHash, changes.FileOf(status.Found), status.Found.Stamp);
        if (record.Id is { Length: > 0 } id && (id != sourceId || settings.Key.IsIdentifier) && IsShared(id))
        {
            // The other record may yet go, or change its 001, in this run.
            _perhapsShared.Add(id);
        }
    }

    private bool IsShared(string id) => state.Records.LiveKeysDeliveredAs(id).CountBy(RecordKey.KindOf).Any(kind => kind.Value > 1);

    private void RetireFormerId(DeliveredRecord record, string? sourceId)
    {
        var former = state.Records.Find(record.Key);
        if (former is { Id.Length: > 0 } && former.Id != record.Id)
        {
            state.Records.Retire(former);
        }
        else if (former is { Id: null } && record.Id != (sourceId ?? ""))
        {
            _perhapsRenumbered = (_perhapsRenumbered.Count + 1, record.Key);
        }
    }

    private sealed class Worker(DeliveryWriter writer, SyncSettings settings, RunReports reports, ChangeSet changes, RecordSink updates)
        : ChunkWorker
    {
        private readonly RecordStages _stages = new(settings.Reading, settings.Converter, writer._encoder);
        private readonly ChunkReport _report = reports.NewChunkReport();
        private readonly ByteBuffer _records = new();
        private readonly List<(DeliveredRecord Record, string? SourceId)> _written = [];

        public override void Process(Chunk chunk)
        {
            for (var i = 0; i < chunk.Count; i++)
            {
                WriteRecord(chunk, i);
                _report.Add(_stages.Outcome);
            }
        }

        public override void Commit()
        {
            updates.Write(_records.Written);
            foreach (var (record, sourceId) in _written)
            {
                writer.Remember(record, sourceId, changes);
            }

            reports.Commit(_report);
            _records.Length = 0;
            _written.Clear();
        }

        private void WriteRecord(Chunk chunk, int index)
        {
            if (_stages.Decode(chunk, index, knownId: chunk.NameOf(index)) is not { } source)
            {
                return;
            }

            var isWritten = _stages.Write(source, settings.To, _records);
            if (isWritten && changes.Values.KeyOf(source) is { } key)
            {
                var brief = BriefRecord.Spell(source, settings.Key, settings.Converter.Rulebook);
                _written.Add((new DeliveredRecord(key, _stages.Outcome.Result?.Id ?? "", brief), source.Id));
            }
        }
    }
}
