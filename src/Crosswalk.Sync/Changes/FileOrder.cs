using Crosswalk.Batch.Reports;
using Crosswalk.Sync.Sources;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Changes;

/// <summary>Decides between the versions of a record that several files have, and keeps an older version from coming back.</summary>
internal sealed class FileOrder(SourceFeed feed, KnownFiles known, bool isSnapshot)
{
    private (long Count, string Key, SourceFile? Loser, SourceFile? Winner) _outranked = (0, "", null, null);
    private (long Count, string Key) _putBack = (0, "");
    private (long Count, string Key, SourceFile? File, bool HasReject) _heldBack = (0, "", null, false);

    /// <summary>A version that is read later stands, unless it is in another file and its 005 shows it to be older.</summary>
    public bool Replaces(string key, RecordVersion later, RecordVersion earlier)
    {
        if (later.Origin == earlier.Origin || feed[later.Origin].File is not { } winner || feed[earlier.Origin].File is not { } loser)
        {
            return true;
        }

        if (later.IsOlderThan(earlier))
        {
            return false;
        }

        var seemsNewer = !loser.IsUnchanged && ((winner.IsUnchanged && !loser.WasInDoubt) || loser.Modified > winner.Modified);
        if (seemsNewer && !later.HasSameContent(earlier) && !later.IsStampedAfter(earlier))
        {
            _outranked = (_outranked.Count + 1, key, loser, winner);
        }

        return true;
    }

    /// <summary>Whether a change to a known record may only be an older version of it. Every file must have been read.</summary>
    public bool HoldsBack(string key, in KeyStatus status, bool isUnfinished)
    {
        if (feed[status.Found.Origin].File is not { } file || !MayBeOlder(status, file, isUnfinished || status.HasReject))
        {
            if (isSnapshot && status.Found.IsOlderThan(status.Stored))
            {
                _putBack = (_putBack.Count + 1, key);
            }

            return false;
        }

        _heldBack = (_heldBack.Count + 1, key, file, status.HasReject);
        return true;
    }

    public void Tell(string? shortfall, SyncNotes notes)
    {
        if (_outranked is (var count, var key, { } loser, { } winner))
        {
            notes.AddFault(
                $"{loser.Name} seems newer than {winner.Name}, but sorts before it, so its version of {Figures.Count(count, "record")}, "
                + $"such as {key}, was passed over. If it is newer, give it a name that sorts last.");
        }

        if (_putBack.Count > 0)
        {
            notes.Add(
                $"The snapshot has an older version of {Figures.Count(_putBack.Count, "record")}, such as {_putBack.Key}, "
                + "than the one delivered, and it was delivered. If a file is missing from the export, restore it and run again.");
        }

        if (_heldBack.File is null)
        {
            return;
        }

        var held = $"{Figures.Count(_heldBack.Count, "record")}, such as {_heldBack.Key} in {_heldBack.File.Name},";
        if ((shortfall ?? (_heldBack.HasReject ? "another version was rejected" : null)) is { } cause)
        {
            notes.AddFault($"The change to {held} waits, because {cause}.");
        }
        else
        {
            notes.Add($"The version of {held} is older than the one delivered, and was passed over. Remove old files from the folder.");
        }
    }

    private bool MayBeOlder(in KeyStatus status, SourceFile file, bool isUnfinished)
    {
        var (found, stored) = (status.Found, status.Stored);
        if (found.IsStampedAfter(stored) || (isSnapshot && !isUnfinished))
        {
            return false;
        }

        // The rest of the file, or what could not be read, may hold a later version.
        if (file.Shortfall is not null || status.IsRejectLatest || (isUnfinished && found.IsOlderThan(stored)))
        {
            return true;
        }

        if (file.Id == stored.Origin)
        {
            return false;
        }

        if (known.PathOf(stored.Origin) is not { } formerPath)
        {
            return isUnfinished;
        }

        // A state before version 3 knows only the archive that a record came from.
        if (isUnfinished && file.FullPath.StartsWith($"{formerPath}/", StringComparison.Ordinal))
        {
            return true;
        }

        // A deletion often has no later date to protect it, so the order of the names must.
        var sortsBefore = string.CompareOrdinal(file.FullPath, formerPath) < 0;
        return found.IsOlderThan(stored) || file.IsUnchanged || (sortsBefore && (isUnfinished || stored.Kind == VersionKind.Deleted));
    }
}
