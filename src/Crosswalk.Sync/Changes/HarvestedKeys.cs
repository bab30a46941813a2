using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Running;
using Crosswalk.Sync.Oai;
using Crosswalk.Sync.Sources;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Changes;

/// <summary>Follows which OAI identifiers have which key. A record is deleted only when no identifier has its key any more.</summary>
internal sealed class HarvestedKeys(KnownHarvests known, SourceFeed feed, KeyTable keys)
{
    private const int MostQuoted = 5;

    private readonly HashSet<string> _released = [];
    private readonly HashSet<string> _renumbered = [];
    private readonly List<(OaiAddress Repository, string Identifier)> _unknownDeletes = [];
    private readonly Dictionary<string, OaiHarvest> _harvests =
        feed.Harvests.DistinctBy(harvest => harvest.Address.Id).ToDictionary(harvest => harvest.Address.Id);

    /// <summary>The key that the frame's identifier has had until now.</summary>
    public string? KeyOf(Chunk chunk, int index) =>
        (feed[chunk.Source].Harvest, chunk.NameOf(index)) is ({ } harvest, { } identifier)
            ? known.Find(harvest.Address.Id, identifier).Key
            : null;

    /// <summary>Returns the key that the identifier has lost, if any.</summary>
    /// <param name="chunk">Holds the frame.</param>
    /// <param name="index">Its place there.</param>
    /// <param name="key">Null for a deletion.</param>
    /// <param name="hasOwnKey">The frame is a record, and not only a header.</param>
    /// <param name="isAnnounced">The repository says that the record is deleted.</param>
    public string? Enter(Chunk chunk, int index, string? key, bool hasOwnKey, bool isAnnounced)
    {
        if (feed[chunk.Source].Harvest?.Address is not { } repository || chunk.NameOf(index) is not { } identifier)
        {
            return null;
        }

        var (isKnown, formerKey) = known.Find(repository.Id, identifier);
        if (isKnown && formerKey == key)
        {
            return null;
        }

        known.Remember(repository.Id, identifier, key);
        if (!isKnown && !hasOwnKey)
        {
            _unknownDeletes.Add((repository, identifier));
        }

        if (formerKey is not null)
        {
            _released.Add(formerKey);
            _ = isAnnounced ? _renumbered.Remove(formerKey) : _renumbered.Add(formerKey);
        }

        return formerKey;
    }

    public bool IsHeld(string key) => _harvests.Count > 0 && HoldersOf(key).Any();

    /// <summary>Has the feed fetch the records that are left under a key that another has lost. Returns whether there are any.</summary>
    public bool AskForRemaining()
    {
        var wanted = _released
            .Where(key => keys.Find(key).Found.Kind == VersionKind.None)
            .SelectMany(HoldersOf)
            .GroupBy(holder => holder.Repository, holder => holder.Identifier)
            .ToList();
        wanted.ForEach(identifiers => feed.AskFor(_harvests[identifiers.Key], [.. identifiers]));
        return wanted.Count > 0;
    }

    /// <summary>The keys of delivered records that no identifier has any more.</summary>
    public List<(string Key, DeleteCause Cause)> Abandoned(SyncNotes notes)
    {
        List<string> unmatched = [];
        foreach (var deletes in _unknownDeletes.GroupBy(delete => delete.Repository, delete => delete.Identifier))
        {
            // After seeding from a file, the state has keys that no harvest has brought.
            var endInKeys = known.IdentifiersEndInKeys(deletes.Key.Id);
            foreach (var identifier in deletes)
            {
                var ending = identifier[(identifier.LastIndexOfAny([':', '/']) + 1)..];
                if (endInKeys && keys.Find(ending).Stored.Kind != VersionKind.None)
                {
                    _released.Add(ending);
                }
                else
                {
                    unmatched.Add(identifier);
                }
            }
        }

        Tell(unmatched, notes);
        var unseen = _released.Where(key => keys.Find(key) is { Stored.Kind: VersionKind.Live, Found.Kind: VersionKind.None });
        return [.. unseen.Where(key => !IsHeld(key)).Select(key => (key, CauseOf(key)))];
    }

    private static void Tell(List<string> unmatched, SyncNotes notes)
    {
        if (unmatched.Count > 0)
        {
            var quoted = string.Join(", ", unmatched.Take(MostQuoted));
            var more = unmatched.Count > MostQuoted ? " and others" : "";
            notes.Add(
                $"{Figures.Count(unmatched.Count, "deleted identifier")} matched no record: {quoted}{more}. "
                + "If the partner was loaded from a file, run once with --snapshot to delete what the repository no longer has.");
        }
    }

    private DeleteCause CauseOf(string key) => _renumbered.Contains(key) ? DeleteCause.Renumbered : DeleteCause.Announced;

    // A repository that is no source of this run may have moved, and its identifiers are no evidence.
    private IEnumerable<(string Repository, string Identifier)> HoldersOf(string key) =>
        known.HoldersOf(key).Where(holder => _harvests.ContainsKey(holder.Repository));
}
