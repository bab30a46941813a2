using System.Text;
using Crosswalk.Batch.Running;
using Crosswalk.Marc.Formats.Iso2709;
using Crosswalk.Marc.Reading;
using Crosswalk.Marc.Writing;
using Crosswalk.Sync.Oai;
using Crosswalk.Sync.Sources;

namespace Crosswalk.Sync.Changes;

/// <summary>The first pass: converts every record as quickly as can be, only to learn its key and whether it has changed.</summary>
internal sealed class ChangeScan(ChangeSet changes, SyncSettings settings, RecordStages stages, OutputHasher hasher) : ChunkWorker
{
    private readonly List<ScannedFrame> _scanned = [];
    private Chunk? _chunk;

    public static void Run(SourceFeed feed, ChangeSet changes, SyncSettings settings, CancellationToken cancellation)
    {
        var converter = OutputHasher.WithoutLossChecks(settings.Converter);
        var encoder = new RecordEncoder(settings.Formatter);
        ChunkWorker NewWorker()
        {
            var stages = new RecordStages(settings.Reading, converter, encoder);
            var hasher = new OutputHasher(settings, converter, encoder);
            return new ChangeScan(changes, settings, stages, hasher);
        }

        Pipeline.Run(feed.Fill, settings.Reading.Threads, NewWorker, cancellation);
        if (changes.Identifiers.AskForRemaining())
        {
            Pipeline.Run(feed.Fill, settings.Reading.Threads, NewWorker, cancellation);
        }
    }

    public override void Process(Chunk chunk)
    {
        _chunk = chunk;
        _scanned.Clear();
        for (var i = 0; i < chunk.Count; i++)
        {
            var source = stages.Decode(chunk, i);
            _scanned.Add(Classify(source, stages.Outcome));
        }
    }

    public override void Commit()
    {
        if (_chunk is not null)
        {
            changes.Add(_chunk, _scanned);
        }
    }

    /// <summary>Whether an ISO 2709 record goes on after the fields that it lists, as it does when the next one's start is lost.</summary>
    private static bool RunsOn(ReadOnlySpan<byte> bytes)
    {
        var directoryLength = bytes.IndexOf(Iso2709Layout.FieldEnd) - Leader.Length;
        var entries = (directoryLength + Iso2709Layout.EntryLength - 1) / Iso2709Layout.EntryLength;
        var rest = bytes[(bytes.LastIndexOf(Iso2709Layout.FieldEnd) + 1)..].Trim(" \r\n\0"u8);
        var fields = bytes.Count(Iso2709Layout.FieldEnd) - 1;
        return directoryLength > 0 && fields >= entries && (fields > entries + 1 || rest.Length > Leader.Length);
    }

    private ScannedFrame Classify(MarcRecord? source, Outcome outcome)
    {
        if (!outcome.Frame.IsRecord)
        {
            var isDeletionNotice = ReferenceEquals(outcome.Frame.Finding, OaiPage.DeletionNotice);
            return new ScannedFrame(isDeletionNotice ? FrameKind.DeletionNotice : FrameKind.Note);
        }

        if (source is null)
        {
            var isOtherKind = outcome.Findings is [.., { Reason: FileReasons.NotAuthority or FileReasons.NotBibliographic }];
            return new ScannedFrame(FrameKind.Reject, KeyOfUnreadable(outcome.Id)) { IsDamaged = !isOtherKind, IsOtherKind = isOtherKind };
        }

        if (Framer.HasBlockOfZeros(outcome.Frame.Bytes.Span))
        {
            var key = KeyOfUnreadable(outcome.Id);
            return new ScannedFrame(FrameKind.Reject, key, outcome.Id) { Cause = SyncCauses.Zeros, IsDamaged = true };
        }

        // Even its key may be half of another.
        if (outcome.Findings.Exists(finding => finding.Reason == FileReasons.CutOff))
        {
            return new ScannedFrame(FrameKind.Reject, Id: outcome.Id) { Cause = SyncCauses.HalfRecord };
        }

        if (settings.Key.AllIn(source) is not [_, ..] values)
        {
            return new ScannedFrame(FrameKind.Reject, Id: outcome.Id) { Cause = SyncCauses.NoKey(settings.Key) };
        }

        var frame = new ScannedFrame(FrameKind.Record, values, source.Id) { Stamp = RecordVersion.StampOf(source) };
        var hasWrongLength = outcome.Findings.Exists(finding => finding.Reason == FileReasons.WrongLength);
        return ClassifyByOutput(source, frame with { IsDamaged = hasWrongLength && RunsOn(outcome.Frame.Bytes.Span) });
    }

    private ScannedFrame ClassifyByOutput(MarcRecord source, ScannedFrame frame)
    {
        var (hash, id, isSkipped) = hasher.Hash(source);
        if (source.Leader.IsDeleted || isSkipped)
        {
            return frame with { Kind = FrameKind.Deletion, OutputId = id, Brief = Brief(source), IsSkipped = !source.Leader.IsDeleted };
        }

        if (hash is not { } outputHash)
        {
            return frame with { Kind = FrameKind.Reject };
        }

        var misleads = changes.Keys.LacksIds && id != (source.Id ?? "") && hasher.Hash(BriefRecord.ReadAsDeleted(Brief(source))).Id != id;
        return frame with { OutputHash = outputHash, OutputId = id, BriefMisleads = misleads };
    }

    private string Brief(MarcRecord source) => BriefRecord.Spell(source, settings.Key, settings.Converter.Rulebook);

    private string[]? KeyOfUnreadable(string? id)
    {
        if (!settings.Key.IsIdentifier || id is null || settings.Reading.Kinds.Allowed is not [var kind])
        {
            return null;
        }

        // The 001 of an unreadable record is in no known character set.
        var key = id.Trim();
        return key.Length > 0 && Ascii.IsValid(key) ? [RecordKey.Of(key, kind)] : null;
    }
}
