namespace Crosswalk.Sync.Changes;

/// <summary>Why a record is deleted. Only the first is the source's own word, and the others are inferred.</summary>
internal enum DeleteCause
{
    Announced,

    /// <summary>A snapshot lacks it.</summary>
    Missing,

    /// <summary>The mapping files now leave it out.</summary>
    Skipped,

    /// <summary>It goes on under another 001.</summary>
    Renumbered,
}
