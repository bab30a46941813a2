using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Losses;
using Crosswalk.Mapping.Rules;
using Crosswalk.Marc.Charsets;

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

    /// <summary>The record is null if nothing stored in it can be read. The trace is null if no rule had to run.</summary>
    public (MarcRecord? Record, ConversionTrace? Trace) Restore(ReturnedRecord returned, List<Finding> findings, SurvivalCounts survival)
    {
        var storageFindings = new StorageFindings(returned, findings, survival);
        if (Unpack(returned, storageFindings) is not var (stored, changes, storage))
        {
            return (null, null);
        }

        var content = returned.Content;
        stored.Source.KnownKind = rulebook.Kind;
        var source = CharsetDeclaration.Write(stored.Source, Charset.Utf8);
        var leader = RestoreLeader(source.Leader, content, stored, storage[0], storageFindings);
        if (!changes.IsAny)
        {
            CountAsSurviving(content, survival);
            return (source.With(leader), null);
        }

        var engines = EnginesFor(stored);
        var wayBack = engines.WayBack.Convert(content);
        var unedited = new UneditedReturn(source, engines.WayOut, engines.Trip);
        var edited = new EditedRecord(source, changes, wayBack, unedited, rulebook.Formats[source.Dialect]);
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

    /// <summary>A partner who merges two records may keep the 886s of both. The source that the record has most of is restored.</summary>
    private Candidate? Unpack(ReturnedRecord returned, StorageFindings findings)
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
                candidates.Add(new Candidate(stored, new PartnerChanges(returned.Content, stored.Sent, _fingerprint), fields));
            }
            else
            {
                fields.ForEach(field => findings.AddUnreadable(field, StorageFindings.Garbled));
            }
        }

        var best = candidates.MaxBy(candidate => candidate.Changes.IntactCount);
        foreach (var field in candidates.Where(candidate => candidate != best).SelectMany(candidate => candidate.Storage))
        {
            findings.AddUnreadable(field, StorageFindings.OtherRecord);
        }

        return best;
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

    private sealed record Candidate(StoredRecord Stored, PartnerChanges Changes, List<int> Storage);

    private sealed record Engines(ConverterOptions Options, ConversionWithFindings WayBack, RuleEngine WayOut, RoundTrip Trip);
}
