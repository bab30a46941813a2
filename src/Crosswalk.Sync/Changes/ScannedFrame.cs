namespace Crosswalk.Sync.Changes;

/// <summary>What the first pass has learnt of one frame.</summary>
internal readonly record struct ScannedFrame(FrameKind Kind, string[]? KeyValues = null, string? Id = null)
{
    public long OutputHash { get; init; }

    public long Stamp { get; init; }

    /// <summary>The mapping files leave the record out.</summary>
    public bool IsSkipped { get; init; }

    /// <summary>The 001 that it converts to; empty if none, and null if it cannot be converted.</summary>
    public string? OutputId { get; init; }

    /// <summary>Its brief form converts to another 001.</summary>
    public bool BriefMisleads { get; init; }

    /// <summary>It cannot be read whole, so other records may be lost in it.</summary>
    public bool IsDamaged { get; init; }

    /// <summary>It is rejected as an authority record among books, or the reverse, and so is no version of a known record.</summary>
    public bool IsOtherKind { get; init; }

    /// <summary>Of a record that is skipped, or says that it is deleted.</summary>
    public string? Brief { get; init; }

    /// <summary>Why the sync rejects a record that could be read.</summary>
    public Finding? Cause { get; init; }
}
