using Crosswalk.Batch.Reports;
using Crosswalk.Mapping.Losses;
using Crosswalk.Marc.Writing;
using Crosswalk.Sync.Changes;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Delivery;

/// <summary>Writes a notice for each delete, under the 001 that was delivered, unless it could remove another record.</summary>
internal sealed class DeletionWriter
{
    private readonly SyncSettings _settings;
    private readonly KnownRecords _records;
    private readonly ChangeSet _changes;
    private readonly RecordEncoder _encoder;
    private readonly RecordConverter _converter;
    private readonly List<string> _replaced = [];
    private readonly List<string> _unnamed = [];

    public DeletionWriter(SyncSettings settings, KnownRecords records, ChangeSet changes)
    {
        (_settings, _records, _changes) = (settings, records, changes);

        // A key that has no counterpart must still travel.
        var options = settings.Converter.Options with { Lossless = false, DropUnmapped = false, CheckRoundTrip = false };
        _encoder = new RecordEncoder(settings.Formatter);
        _converter = new Converter(settings.Converter.Rulebook, options).TakeWorker(_encoder);
    }

    /// <summary>Returns how many were written.</summary>
    public long Write(RecordSink deletes, SyncNotes notes)
    {
        // Until some record has shown how the user's rules make a 001, a brief record cannot be relied on for one.
        var mayGuessId = !_records.BriefsMislead && (_records.HasAnyId || !UserRulesNameId());
        var guard = new DeleteGuard(_settings, _records, _changes);
        var bytes = new ByteBuffer();
        var count = 0L;
        List<DeleteCause> causes = [];
        foreach (var (record, cause) in guard.Admit(notes))
        {
            if (record.Id is null && !mayGuessId)
            {
                _unnamed.Add(record.Key);
                causes.Add(cause);
            }
            else if (Notice(record, cause) is { } notice)
            {
                bytes.Length = 0;
                if (!_encoder.TryWrite(notice, ++count, bytes, []))
                {
                    throw new RunException(
                        $"the deletion of {record.Key} cannot be written in this format. Nothing was changed. "
                        + "Use --output-format marcxml.");
                }

                deletes.Write(bytes.Written);
                causes.Add(cause);
            }
        }

        guard.CheckLimit(causes);
        Tell(notes);
        deletes.Finish();
        return count;
    }

    private static MarcRecord WithId(MarcRecord record, string id)
    {
        var others = record.Fields.RemoveAll(field => field.Tag == Tags.Identifier);
        return record.With(id.Length == 0 ? others : others.Insert(0, new ControlField(Tags.Identifier, id)));
    }

    private bool UserRulesNameId() => _settings.Reading.Kinds.Allowed.Select(_settings.Converter.Rulebook.For).Any(rulebook =>
        rulebook.Fixes.Any(fix => !fix.Location.IsBuiltIn && fix.At.Any(place => place.Tag.Matches(Tags.Identifier)))
        || rulebook.Rules.Any(rule => !rule.Location.IsBuiltIn && rule.Sides[_settings.To].Tag == Tags.Identifier));

    /// <summary>Null if a loader could take it for that of a live record.</summary>
    private MarcRecord? Notice(DeliveredRecord record, DeleteCause cause)
    {
        var source = BriefRecord.ReadAsDeleted(record.Brief);
        var keepsKey = cause == DeleteCause.Renumbered && _records.IsLive(record.Key);
        if (keepsKey && _settings.Key.FieldIn(source) is { } keyField)
        {
            // The record lives on under its key, on which a loader may match.
            source = source.With(source.Fields.Remove(keyField));
        }

        var notice = _converter.Convert(source, _settings.To, [], new SurvivalCounts()).Record;
        var id = record.Id ?? notice.Id ?? "";
        var holders = id.Length == 0 ? [] : _records.LiveKeysDeliveredAs(id).FindAll(key => RecordKey.KindOf(key) == source.Kind);
        var isOverwritten = holders.Exists(key => _changes.Keys.Find(key).Pending > 0);
        if (!isOverwritten && _changes.Keys.Find(record.Key).Stored.Kind != VersionKind.None)
        {
            // What the partner has under this 001 may be the record that is going.
            holders.ForEach(_records.DeliverAgain);
        }

        var isKeyInUse = cause is DeleteCause.Missing or DeleteCause.Renumbered && _changes.Values.HasLiveValue(source);
        if (holders.Count == 0 && !isKeyInUse)
        {
            return WithId(notice, id);
        }

        // Where the key is not the 001, it can name the record alone.
        if (!_settings.Key.IsIdentifier && !keepsKey && !isKeyInUse && (cause == DeleteCause.Announced || !isOverwritten))
        {
            return WithId(notice, "");
        }

        if (!keepsKey)
        {
            _replaced.Add(record.Key);
        }

        return null;
    }

    private void Tell(SyncNotes notes)
    {
        if (_replaced is [var first, ..])
        {
            var shared = _settings.Key.IsIdentifier ? "001" : $"001 or {_settings.Key}";
            notes.Add(
                $"No delete was written for {Figures.Count(_replaced.Count, "key")}, such as {first}, because a live record "
                + $"is delivered with the same {shared}. Check that the partner has the right record, and has it once.");
        }

        if (_unnamed.Count > 0)
        {
            notes.AddFault(
                $"No delete was written for {Figures.Count(_unnamed.Count, "record")} whose 001 the rules may have made, because the "
                + $"release that delivered them did not note it. Have the partner delete these by hand: {string.Join(", ", _unnamed)}.");
        }
    }
}
