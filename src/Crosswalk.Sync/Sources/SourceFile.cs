using Crosswalk.Batch.Running;
using Crosswalk.Marc.Reading;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Sources;

/// <summary>One file of an export, on disk or in an archive, and how it compares with what the last run saw under its name.</summary>
internal sealed class SourceFile
{
    private readonly FileVersion _version;
    private readonly FileVersion _former;
    private bool _hasRecords;
    private bool _isForeign;

    public SourceFile(string name, string fullPath, FileVersion version, KnownFiles known)
    {
        (Name, FullPath, _version) = (name, fullPath, version);
        (Id, _former) = known.FindOrAdd(fullPath);
    }

    public int Id { get; }

    public string Name { get; }

    public string FullPath { get; }

    public long Modified => _version.Modified;

    /// <summary>A checksum outweighs a date, which packing may have set anew.</summary>
    public bool IsUnchanged => _former == _version || (_version.Checksum != 0 && _former.Checksum == _version.Checksum && !WasInDoubt);

    /// <summary>It was last read on a night when the export was not whole, so a difference may be only its repair.</summary>
    public bool WasInDoubt => _former is { Length: > 0, Modified: 0 };

    /// <summary>Once it has been read: why it cannot be taken for finished, or null if it can.</summary>
    public string? Shortfall { get; set; }

    /// <summary>Once it has been read: why records may be lost from between those that it gave, or null.</summary>
    public string? Damage { get; private set; }

    public void Observe(Chunk chunk)
    {
        for (var i = 0; i < chunk.Count; i++)
        {
            _hasRecords |= chunk[i].IsRecord;
            if (chunk[i].Finding is { Reason: FileReasons.Junk } note)
            {
                // An archive may hold a note or a checksum beside the records.
                _isForeign = note.Words.Key == "reading.foreign-member";
                Damage ??= _isForeign ? null : $"{Name} has bytes that are no record, from byte {chunk[i].Offset} on";
            }
        }
    }

    /// <param name="source">The file as it was opened, and now read to its end.</param>
    /// <param name="mustHaveRecords">Otherwise, a new file that is empty only says that nothing happened that day.</param>
    public void Finish(RecordSource source, bool mustHaveRecords)
    {
        // An XML or JSON collection shows by its end that it is meant to be empty.
        var showsItsEnd = source.Framer.BytesRead > 0 && source.Format is MarcFormat.MarcXml or MarcFormat.MarcXchange or MarcFormat.Json;
        if (source.Framer.MayBeCutOff)
        {
            Shortfall = $"{Name} seems to be cut off";
        }
        else if (!_hasRecords && !showsItsEnd && (_former.Length > 0 || (mustHaveRecords && !_isForeign)))
        {
            Shortfall = _isForeign ? $"{Name} no longer holds records" : $"{Name} is empty";
        }

        Damage ??= source.Framer.HasSkippedZeros ? $"{Name} has a block of zeros" : null;
    }

    /// <summary>After an unfinished export some of its changes may still wait, so it must not pass for unchanged.</summary>
    public void RememberIn(KnownFiles known, bool isExportWhole)
    {
        if (!_isForeign && (isExportWhole || (!IsUnchanged && _version.Length > 0)))
        {
            known.Remember(Id, isExportWhole ? _version : _version with { Modified = 0 });
        }
    }
}
