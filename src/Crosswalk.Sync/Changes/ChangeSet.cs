using Crosswalk.Batch.Running;
using Crosswalk.Sync.Sources;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Changes;

/// <summary>Compares the source with the state. Updates and rejects go to the pending frames; deletes stay here.</summary>
internal sealed class ChangeSet
{
    private readonly KnownRecords _records;
    private readonly SourceFeed _feed;
    private readonly PendingFrames _pending;
    private readonly FileOrder _files;
    private readonly SyncSettings _settings;

    // Known records whose file matters: they have changed, several files have them, or the state knows no file of theirs.
    private readonly HashSet<string> _toSettle = [];
    private string? _unreadable;

    public ChangeSet(SyncState state, SourceFeed feed, PendingFrames pending, SyncSettings settings)
    {
        _records = state.Records;
        _feed = feed;
        _pending = pending;
        _settings = settings;
        _files = new FileOrder(feed, state.Files, settings.IsSnapshot);
        Keys = new KeyTable(state.Records);
        Values = new KeyValues(state.Records, Keys, settings.Key);
        Identifiers = new HarvestedKeys(state.Harvests, feed, Keys);
    }

    public KeyTable Keys { get; }

    public KeyValues Values { get; }

    public HarvestedKeys Identifiers { get; }

    public long Read { get; private set; }

    public long Skipped { get; private set; }

    public long Duplicates { get; private set; }

    public long Unchanged => Keys.All.LongCount(status => status is { Found.Kind: VersionKind.Live, Pending: 0 });

    /// <summary>Once settled: why records may be lost from the sources, so that no delete may be inferred; or null.</summary>
    public string? Doubt { get; private set; }

    /// <summary>By key, each with the record that was read under it, if one was. They have yet to pass the guard.</summary>
    public SortedDictionary<string, (DeleteCause Cause, DeliveredRecord? AsRead)> Deletes { get; } = new(StringComparer.Ordinal);

    /// <summary>The id of the file that a version was read from, or 0.</summary>
    public int FileOf(RecordVersion found) => found.Kind == VersionKind.None ? 0 : _feed[found.Origin].File?.Id ?? 0;

    public void Add(Chunk chunk, List<ScannedFrame> frames)
    {
        for (var i = 0; i < frames.Count; i++)
        {
            AddFrame(frames[i], chunk, i);
        }

        _pending.Flush();
    }

    /// <summary>Decides what could not be decided until every source had been read.</summary>
    public void Settle(SyncNotes notes)
    {
        var fileDoubt = _feed.FileShortfall ?? _unreadable;
        Doubt = _feed.FileShortfall ?? _feed.HarvestShortfall ?? _unreadable;
        foreach (var (key, cause) in Identifiers.Abandoned(notes))
        {
            Deletes[key] = (cause, null);
        }

        foreach (var key in _toSettle)
        {
            ref var status = ref Keys[key];
            if (status.IsChange && _files.HoldsBack(key, status, isUnfinished: fileDoubt is not null))
            {
                Withdraw(key, ref status);
                status.IsProtected = true;
            }
            else if (!status.IsChange && FileOf(status.Found) is > 0 and var file && file != status.Stored.Origin)
            {
                _records.RememberFile(key, file);
            }
        }

        _files.Tell(fileDoubt, notes);
        if (_settings.IsSnapshot && Keys.All.Any(status => status.IsMissing))
        {
            AddMissing();
        }
    }

    private static int HashOfIdentifier(Chunk chunk, int index) => chunk.NameOf(index)?.GetHashCode(StringComparison.Ordinal) ?? 0;

    /// <summary>A record of a kind that the run does not read was not looked for, and so is not missing.</summary>
    private void AddMissing()
    {
        foreach (var key in _records.All.Select(record => record.Key))
        {
            if (Keys.Find(key).IsMissing && _settings.Reading.Kinds.Allowed.Contains(RecordKey.KindOf(key)))
            {
                Deletes.TryAdd(key, (DeleteCause.Missing, null));
            }
        }
    }

    private void AddFrame(ScannedFrame frame, Chunk chunk, int index)
    {
        Read += chunk[index].IsRecord ? 1 : 0;
        Skipped += frame.IsSkipped ? 1 : 0;
        _unreadable ??= frame.IsDamaged ? $"record {chunk.NumberOf(index)} of {chunk.File} is damaged" : null;
        var key = frame.KeyValues is { } values ? Values.Resolve(values, frame.Id, isLive: frame.Kind != FrameKind.Deletion) : null;
        if (frame.Kind is FrameKind.Reject or FrameKind.Note)
        {
            _pending.Add(chunk, index, frame.Cause, frame.Id);
            Protect(key, Identifiers.KeyOf(chunk, index), frame);
            return;
        }

        // A harvest may send one record twice, which is no fault.
        var isRepeat = key is not null && Identifiers.KeyOf(chunk, index) == key;
        var liveKey = frame.Kind == FrameKind.Record ? key : null;
        var isAnnounced = liveKey is null && !frame.IsSkipped;
        var lostKey = Identifiers.Enter(chunk, index, liveKey, hasOwnKey: key is not null, isAnnounced);
        if (lostKey is not null && Keys.Find(lostKey).Identifier == HashOfIdentifier(chunk, index))
        {
            Withdraw(lostKey, ref Keys[lostKey]);
        }

        if (key is not null && (liveKey is not null || !Identifiers.IsHeld(key)))
        {
            Compare(key, frame, chunk, index, isRepeat);
        }
    }

    private void Protect(string? key, string? formerKey, ScannedFrame frame)
    {
        string[] keys = [.. new[] { key, formerKey }.OfType<string>()];
        var isVersion = frame is { Kind: FrameKind.Reject, IsOtherKind: false };
        foreach (var known in keys)
        {
            ref var status = ref Keys[known];
            status.IsProtected = true;
            status.HasReject |= isVersion;
            status.IsRejectLatest |= isVersion && !(frame.Stamp > 0 && status.Found.Stamp > frame.Stamp);
        }

        if (frame.Kind == FrameKind.Reject && keys.Length == 0)
        {
            _unreadable ??= "a rejected record's key cannot be read";
        }
    }

    /// <summary>A record that converts as it did when an earlier release delivered it shows which 001 that was.</summary>
    private void LearnId(string key, ScannedFrame frame, RecordVersion version)
    {
        if (frame.BriefMisleads)
        {
            _records.RememberThatBriefsMislead();
        }

        if (version.Kind == VersionKind.Live && version.HasSameContent(Keys[key].Stored) && frame.OutputId is { } id)
        {
            _records.RememberId(key, id);
        }
    }

    private void Compare(string key, ScannedFrame frame, Chunk chunk, int index, bool isRepeat)
    {
        var kind = frame.Kind == FrameKind.Record ? VersionKind.Live : VersionKind.Deleted;
        var version = new RecordVersion(kind, frame.OutputHash, frame.Stamp, chunk.Source) { IsSkipped = frame.IsSkipped };
        if (Keys.LacksIds)
        {
            LearnId(key, frame, version);
        }

        ref var status = ref Keys[key];
        var isDuplicate = status.Found.Kind != VersionKind.None;
        if (isDuplicate && !isRepeat)
        {
            Duplicates++;
            _pending.Add(chunk, index, SyncCauses.Duplicate(key), frame.Id);
        }

        if (isDuplicate && !_files.Replaces(key, version, status.Found))
        {
            return;
        }

        Withdraw(key, ref status);
        status.Found = version;
        status.IsRejectLatest = false;
        status.Identifier = HashOfIdentifier(chunk, index);
        if (status.IsChange && kind == VersionKind.Live)
        {
            status.Pending = _pending.Add(chunk, index) + 1;
        }

        // A partner that was loaded before the first sync may have a record that the state never saw.
        if (status.IsChange && kind == VersionKind.Deleted && (status.Stored.Kind == VersionKind.Live || !frame.IsSkipped))
        {
            var asRead = frame.Brief is { } brief ? new DeliveredRecord(key, frame.OutputId, brief) : null;
            Deletes[key] = (frame.IsSkipped ? DeleteCause.Skipped : DeleteCause.Announced, asRead);
        }

        var isKnown = status.Stored.Kind != VersionKind.None;
        if (isKnown && FileOf(version) > 0 && (status.IsChange || isDuplicate || status.Stored.Origin == 0 || status.LacksId))
        {
            _toSettle.Add(key);
        }
    }

    private void Withdraw(string key, ref KeyStatus status)
    {
        if (status.Found.Kind == VersionKind.None)
        {
            return;
        }

        _pending.Withdraw(status.Pending - 1);
        Deletes.Remove(key);
        status.Pending = 0;
        status.Found = default;
    }
}
