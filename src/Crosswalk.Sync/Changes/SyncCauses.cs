namespace Crosswalk.Sync.Changes;

/// <summary>The findings that only a sync makes. Their reasons are part of the report contract.</summary>
internal static class SyncCauses
{
    public const string MissingKey = "no-key";
    public const string DuplicateKey = "duplicate-key";

    public static readonly Finding HalfRecord = Finding.Rejected(FileReasons.CutOff, new("sync.half-record"));

    public static readonly Finding Zeros = Finding.Rejected(FileReasons.Malformed, new("sync.zeros"));

    public static Finding NoKey(RecordKey key) => Finding.Rejected(MissingKey, new("sync.no-key", key));

    public static Finding Duplicate(string key) => Finding.Repaired(DuplicateKey, new("sync.duplicate-key")) with { Value = key };
}
