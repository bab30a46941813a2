using System.Collections.Concurrent;
using Crosswalk.Batch.Running;
using Crosswalk.Sync.Oai;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Sources;

/// <summary>Fills chunks from each source in turn. One thread at a time may use it.</summary>
internal sealed class SourceFeed : IDisposable
{
    private readonly List<(SourceInput? Input, OaiHarvest? Harvest)> _sources = [];
    private readonly Queue<int> _unread = [];

    // An archive's files are met while the chunks before them are still being compared, on another thread.
    private readonly ConcurrentDictionary<int, (SourceFile? File, OaiHarvest? Harvest)> _origins = [];
    private readonly SyncState _state;
    private readonly string _fingerprint;
    private readonly string? _partialFile;
    private long _recordsRead;
    private int _lastOrigin;

    public SourceFeed(SourceList sources, SyncSettings settings, SyncState state, CancellationToken cancellation)
    {
        _state = state;
        _fingerprint = settings.Fingerprint;
        _partialFile = sources.PartialFile;
        foreach (var (file, repository) in sources.Items)
        {
            _unread.Enqueue(_sources.Count);
            if (file is not null)
            {
                _sources.Add((new SourceInput(file, settings, state.Files), null));
            }
            else if (repository is not null)
            {
                var name = OaiHarvest.NameOf(repository, settings.Oai);
                var since = settings.IsSnapshot ? null : state.Harvests.Checkpoint(name, _fingerprint);
                _sources.Add((null, new OaiHarvest(repository, settings.Oai, since, cancellation)));
            }
        }
    }

    public long RecordsRead => Volatile.Read(ref _recordsRead);

    public IEnumerable<OaiHarvest> Harvests => _sources.Select(source => source.Harvest).OfType<OaiHarvest>();

    /// <summary>Why the files cannot be taken for a finished and sound export; null if they can.</summary>
    public string? FileShortfall => _partialFile is null
        ? _sources.Select(source => source.Input?.Shortfall).Concat(Files.Select(file => file.Damage)).OfType<string>().FirstOrDefault()
        : $"{_partialFile} is still being copied";

    public string? HarvestShortfall => Harvests.Select(harvest => harvest.Shortfall).OfType<string>().FirstOrDefault();

    private IEnumerable<SourceFile> Files => _sources.SelectMany(source => source.Input?.Files ?? []);

    /// <summary>The file or the harvest that <see cref="Chunk.Source"/> stands for.</summary>
    public (SourceFile? File, OaiHarvest? Harvest) this[int source] => _origins[source];

    public bool Fill(Chunk chunk)
    {
        while (_unread.TryPeek(out var next))
        {
            var (input, harvest) = _sources[next];
            if (input?.Fill(chunk) ?? harvest?.Fill(chunk) ?? false)
            {
                var origin = (input?.Files[^1], harvest);
                if (_origins.GetValueOrDefault(_lastOrigin) != origin)
                {
                    _origins[++_lastOrigin] = origin;
                }

                chunk.Source = _lastOrigin;
                Volatile.Write(ref _recordsRead, _recordsRead + chunk.Count);
                return true;
            }

            _unread.Dequeue();
        }

        return false;
    }

    /// <summary>Has <see cref="Fill"/> go on with these records.</summary>
    public void AskFor(OaiHarvest harvest, List<string> identifiers)
    {
        harvest.AskFor(identifiers);
        _unread.Enqueue(_sources.FindIndex(source => source.Harvest == harvest));
    }

    /// <summary>Enters in the state how far each source was read whole. Like all else there, it counts only if the run commits.</summary>
    /// <param name="isExportWhole">There was no doubt of any source.</param>
    /// <param name="isSkipWaiting">A skipped record could not be deleted, so a harvest must bring it again.</param>
    /// <param name="notes">Takes what the operator should know.</param>
    public void SaveProgress(bool isExportWhole, bool isSkipWaiting, SyncNotes notes)
    {
        foreach (var harvest in Harvests)
        {
            SaveCheckpoint(harvest, isSkipWaiting, notes);
        }

        foreach (var file in Files)
        {
            file.RememberIn(_state.Files, isExportWhole);
        }

        if (isExportWhole)
        {
            _state.Files.KeepOnly(Files.Select(file => file.Id));
        }
    }

    public void Dispose()
    {
        foreach (var (input, harvest) in _sources)
        {
            input?.Dispose();
            harvest?.Dispose();
        }
    }

    private void SaveCheckpoint(OaiHarvest harvest, bool isSkipWaiting, SyncNotes notes)
    {
        if (harvest.Note is { } note)
        {
            notes.Add(note);
        }

        if (harvest.Shortfall is { } shortfall)
        {
            notes.AddFault($"The next harvest asks for the same list again, because {shortfall}.{harvest.ShortfallAdvice}");
        }

        if (harvest.HasMissedRecord)
        {
            notes.Add(
                $"{harvest.Address.Name} has deleted one of two records with the same key, and did not send the other. "
                + "The record stays, and the next harvest takes everything.");
            _state.Harvests.ForgetCheckpoint(harvest.Name);
        }
        else if (!isSkipWaiting && harvest is { Shortfall: null, Began: { } began })
        {
            _state.Harvests.SetCheckpoint(harvest.Name, began, _fingerprint);
        }
    }
}
