using Crosswalk.Batch.Files;
using Crosswalk.Batch.Running;
using Crosswalk.Marc.Reading;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Sources;

/// <summary>Reads a file on disk, as one file of the export or, if it is an archive, as several.</summary>
internal sealed class SourceInput : IDisposable
{
    private readonly ChunkReader _reader;
    private readonly KnownFiles _known;
    private readonly string _name;
    private readonly string _path;
    private readonly FileVersion _version;
    private readonly bool _isSnapshot;
    private RecordSource? _open;
    private bool? _wasOneFile;

    public SourceInput(Input input, SyncSettings settings, KnownFiles known)
    {
        _reader = new ChunkReader([input], settings.Reading.Format) { AllowsUnfinished = true, Takes = Take };
        (_known, _name, _isSnapshot) = (known, input.Name, settings.IsSnapshot);
        _path = Path.GetFullPath(_name);
        _version = Measure();
    }

    /// <summary>Those that have been opened. The last has filled the last chunk.</summary>
    public List<SourceFile> Files { get; } = [];

    /// <summary>Once it has been read: why it cannot be taken for finished, or null if it can.</summary>
    public string? Shortfall { get; private set; }

    public bool Fill(Chunk chunk)
    {
        if (_reader.Fill(chunk))
        {
            Files[^1].Observe(chunk);
            return true;
        }

        FinishFile();
        Shortfall ??= Files.Select(file => file.Shortfall).OfType<string>().FirstOrDefault();
        if (FindShortfall() is { } shortfall)
        {
            Shortfall = shortfall;
            Files.ForEach(file => file.Shortfall ??= shortfall);
        }

        return false;
    }

    public void Dispose() => _reader.Dispose();

    private bool Take(RecordSource source)
    {
        FinishFile();
        if (source.Entry is { } entry && !IsRead(entry))
        {
            return false;
        }

        var inside = source.Entry is null ? "" : $"/{source.Entry}";
        var version = source.EntryFacts is var (length, modified, checksum) ? new(length, modified.UtcTicks, checksum) : _version;
        Files.Add(new SourceFile(_name + inside, _path + inside, version, _known));
        _open = source;
        return true;
    }

    private bool IsRead(string entry)
    {
        var parts = entry.Split('/', '\\');
        if (parts[..^1].Any(ExportNames.IsHidden) || parts.Any(ExportNames.IsCompanion))
        {
            return false;
        }

        if (ExportNames.IsUpload(parts[^1]))
        {
            Shortfall ??= $"{_name}/{entry} was still being copied when it was packed";
            return false;
        }

        return !ExportNames.IsHidden(parts[^1]);
    }

    private void FinishFile()
    {
        if (_open is not null)
        {
            // A state before version 3 knows an archive as one file, and not which of its members had records.
            _wasOneFile ??= _open.Entry is not null && _known.HadContent(_path) && !_known.HadMembers(_path);
            Files[^1].Finish(_open, mustHaveRecords: _isSnapshot || _wasOneFile == true);
            _open = null;
        }
    }

    private FileVersion Measure() => new FileInfo(FileNames.Resolve(_name)) is { Exists: true } file
        ? new FileVersion(file.Length, file.LastWriteTimeUtc.Ticks, Checksum: 0)
        : default;

    private string? FindShortfall()
    {
        if (_reader.MayBeCutOff && Shortfall is null)
        {
            return $"{_name} seems to be cut off";
        }

        if (Measure().Length != _version.Length)
        {
            return $"{_name} is still being written";
        }

        // An archive that has not got beyond an empty file or an empty list does not show which members it had.
        var isEmpty = Shortfall is null && (Files.Count == 0 || _version.Length == 0);
        return isEmpty && (_isSnapshot || _known.HadContent(_path) || _known.HadMembers(_path)) ? $"{_name} is empty" : null;
    }
}
