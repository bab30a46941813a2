using System.IO.Hashing;
using System.Runtime.InteropServices;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Changes;

/// <summary>What the state has under each key, and what this run has found. It holds hashes of the keys, to stay small.</summary>
internal sealed class KeyTable
{
    // A table that is full doubles.
    private const double RoomForGrowth = 1.05;

    private readonly Dictionary<(ulong, ulong), KeyStatus> _byKey;

    public KeyTable(KnownRecords records)
    {
        KnownLive = records.LiveCount;
        LacksIds = records.LacksIds;
        _byKey = new((int)(KnownLive * RoomForGrowth));
        foreach (var (key, outputHash, file, stamp, lacksId) in records.All)
        {
            var kind = outputHash is null ? VersionKind.Deleted : VersionKind.Live;
            _byKey[Hash(key)] = new KeyStatus { Stored = new RecordVersion(kind, outputHash ?? 0, stamp, file), LacksId = lacksId };
        }
    }

    public long KnownLive { get; }

    /// <summary>Some live records were delivered by a release that did not note their 001.</summary>
    public bool LacksIds { get; }

    public IEnumerable<KeyStatus> All => _byKey.Values;

    /// <summary>Adds the key if it is new.</summary>
    public ref KeyStatus this[string key] => ref CollectionsMarshal.GetValueRefOrAddDefault(_byKey, Hash(key), out _);

    /// <summary>It adds nothing, so any thread may ask once the scan is over.</summary>
    public KeyStatus Find(string key) => _byKey.GetValueOrDefault(Hash(key));

    private static (ulong, ulong) Hash(string key)
    {
        var hash = XxHash128.HashToUInt128(MemoryMarshal.AsBytes(key.AsSpan()));
        return ((ulong)(hash >> 64), (ulong)hash);
    }
}
