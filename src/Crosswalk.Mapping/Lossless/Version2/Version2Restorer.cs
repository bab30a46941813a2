using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Losses;
using Crosswalk.Mapping.Rules;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Lossless;

namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>
/// Restores the source that a returned record holds, and converts only what the partner has changed. It belongs to one thread.
/// </summary>
internal sealed class Version2Restorer(Rulebook rulebook, ConverterOptions options)
{
    // Unpacking is bounded for each stored record, and this bounds how many there are.
    private const int MostStoredRecords = 4;

    // The leader's positions that hold codes, and not lengths, addresses or the character set.
    private static readonly int[] LeaderCodes = [5, 6, 7, 8, 17, 18, 19];

    private readonly FieldFingerprint _fingerprint = new(rulebook.Kind);
    private Engines? _engines;

    /// <summary>The record is null if it holds no readable source of its own. The trace is null if no rule had to run.</summary>
    public (MarcRecord? Record, ConversionTrace? Trace) Restore(ReturnedRecord returned, List<Finding> findings, SurvivalCounts survival)
    {
        var storageFindings = new StorageFindings(returned, findings, survival);
        var content = returned.Content;
        var candidates = Unpack(returned, storageFindings);

        // A partner who merges two records may keep the 886s of both.
        var own = candidates.Where(candidate => IsSourceOf(content, candidate))
            .OrderByDescending(candidate => RecordIdentity.HasSentId(content, candidate.Changes))
            .ThenByDescending(candidate => candidate.Changes.IntactCount)
            .FirstOrDefault();
        var restored = own is null ? default : Restore(returned, own, findings, survival);
        foreach (var other in candidates.Where(candidate => candidate != own))
        {
            foreach (var original in other.Stored.Source.Fields.Except(restored.Record?.Fields ?? []))
            {
                storageFindings.AddOfOtherRecord(other.Storage[0], original, other.Stored.Source.Id, isMerged: own is not null);
            }
        }

        return restored;
    }

    private (MarcRecord? Record, ConversionTrace? Trace) Restore(
        ReturnedRecord returned, Candidate own, List<Finding> findings, SurvivalCounts survival)
    {
        var storageFindings = new StorageFindings(returned, findings, survival);
        var (stored, changes, edits, storage) = own;
        var (content, source) = (returned.Content, stored.Source);
        var leader = RestoreLeader(source.Leader, content, stored, storage[0], storageFindings);
        if (edits is null)
        {
            CountAsSurviving(content, survival);
            return (source.With(leader), null);
        }

        var engines = EnginesFor(stored);
        var wayBack = engines.WayBack.Convert(content);
        var edited = new EditedRecord(source, changes, edits, wayBack, rulebook.Formats[source.Dialect]);
        foreach (var original in edited.Discarded)
        {
            storageFindings.AddStale(storage[0], original);
        }

        var first = findings.Count;
        bool IsLeaderOrRestored(int index) => index == content.Fields.Length || edited.IsRestored(index);
        engines.WayBack.FindLosses(wayBack, findings, survival, isExempt: IsLeaderOrRestored);
        returned.CiteAsArrived(findings, first, returned.ContentIndexes);
        foreach (var index in edited.CrowdedOut)
        {
            storageFindings.AddCrowdedOut(returned.ContentIndexes[index]);
        }

        return (source.With(leader).With(edited.Fields()), wayBack);
    }

    private List<Candidate> Unpack(ReturnedRecord returned, StorageFindings findings)
    {
        List<Candidate> candidates = [];
        foreach (var (number, (packed, fields)) in StoredParts.Read(returned, findings).Index())
        {
            if (number >= MostStoredRecords)
            {
                fields.ForEach(field => findings.AddUnreadable(field, StorageFindings.OtherRecord));
            }
            else if (Unpacker.Unpack(packed, returned.Content.Dialect.Other()) is { } stored)
            {
                stored.Source.KnownKind = rulebook.Kind;
                var source = CharsetDeclaration.Write(stored.Source, Charset.Utf8);
                candidates.Add(Compare(returned.Content, stored with { Source = source }, fields));
            }
            else
            {
                fields.ForEach(field => findings.AddUnreadable(field, StorageFindings.Garbled));
            }
        }

        return candidates;
    }

    private Candidate Compare(MarcRecord content, StoredRecord stored, List<int> storage)
    {
        var asWritten = new PartnerChanges(content, stored.Sent, _fingerprint);
        if (!asWritten.IsAny)
        {
            return new Candidate(stored, asWritten, Edits: null, storage);
        }

        var engines = EnginesFor(stored);
        var unedited = new UneditedReturn(stored.Source, engines.WayOut, engines.Trip);
        var resent = new ResentFields(unedited.Sent, content.Dialect, _fingerprint);
        var asRead = stored.Sent.Select((sent, index) => asWritten.IsChanged(index) ? resent.AsRead(sent, stored.SentLeader) : sent);
        var changes = new PartnerChanges(content, [.. asRead], _fingerprint);
        var edits = changes.IsAny ? new Edits(unedited, new Removals(stored.Source, content, changes, resent)) : null;
        return new Candidate(stored, changes, edits, storage);
    }

    private bool IsSourceOf(MarcRecord content, Candidate candidate)
    {
        var (stored, changes, edits, _) = candidate;
        if (edits is null || RecordIdentity.HasSentId(content, changes))
        {
            return true;
        }

        var isUnimarc = content.Dialect == Dialect.Unimarc;
        var before = isUnimarc ? edits.Unedited.Sent.Select(sent => sent.Field) : edits.Unedited.Fields;
        var after = isUnimarc
            ? content.Fields.Select((field, index) => new ConvertedField(field, [index]))
            : ConvertedField.AllOf(EnginesFor(stored).WayBack.Convert(content));
        var unimarc = rulebook.Formats[Dialect.Unimarc];
        var hasSameTitle = RecordIdentity.HasWholeTitle(stored.Source, edits.Removals, unimarc)
            || RecordIdentity.HasSameTitle(before, after, changes, unimarc);
        return RecordIdentity.IsSame(content, stored.Sent, edits.Removals, hasSameTitle);
    }

    private Leader RestoreLeader(Leader original, MarcRecord content, StoredRecord stored, int storage, StorageFindings findings)
    {
        if (Array.TrueForAll(LeaderCodes, position => content.Leader.Text[position] == stored.SentLeader.Text[position]))
        {
            return original;
        }

        var wayBack = EnginesFor(stored).WayBack;
        var unedited = wayBack.Convert(new MarcRecord(content.Dialect, stored.SentLeader, content.Fields)).Record.Leader.Text;
        var edited = wayBack.Convert(content).Record.Leader.Text;
        var leader = original;
        foreach (var position in LeaderCodes.Where(position => edited[position] != unedited[position]))
        {
            leader = leader.With(position, edited[position]);
            var code = original.Text[position];
            if (code != unedited[position] && code != edited[position])
            {
                findings.AddStaleLeaderCode(storage, position, code);
            }
        }

        return leader;
    }

    private void CountAsSurviving(MarcRecord content, SurvivalCounts survival)
    {
        if (options.LossCheck is LossCheck.RoundTrip or LossCheck.OneWay)
        {
            survival.Add(Tags.Leader, elements: 1, lost: 0);
            foreach (var field in content.Fields)
            {
                survival.Add(field.Tag, SurvivalCounts.ElementsOf(field), lost: 0);
            }
        }
    }

    private Engines EnginesFor(StoredRecord stored)
    {
        var wanted = options.AsOnWayOut(stored.Options);
        if (_engines?.Options != wanted)
        {
            var wayOut = new RuleEngine(rulebook, wanted, keepsSpans: true);
            _engines = new Engines(wanted, new ConversionWithFindings(rulebook, wanted), wayOut, new RoundTrip(rulebook, wanted));
        }

        return _engines;
    }

    private sealed record Candidate(StoredRecord Stored, PartnerChanges Changes, Edits? Edits, List<int> Storage);

    private sealed record Engines(ConverterOptions Options, ConversionWithFindings WayBack, RuleEngine WayOut, RoundTrip Trip);
}
