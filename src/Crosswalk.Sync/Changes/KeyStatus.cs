namespace Crosswalk.Sync.Changes;

/// <summary>What is known under one key.</summary>
internal struct KeyStatus
{
    /// <summary>What was last delivered.</summary>
    public RecordVersion Stored;

    /// <summary>The version that stands among those that this run has read.</summary>
    public RecordVersion Found;

    /// <summary>A hash of the OAI identifier that gave <see cref="Found"/>, or 0.</summary>
    public int Identifier;

    /// <summary>The pending frame that will deliver <see cref="Found"/>, counted from 1; 0 if none will.</summary>
    public int Pending;

    /// <summary>A record that was rejected or held back has the key, so it is not missing.</summary>
    public bool IsProtected;

    /// <summary>A version of it was rejected, which may be the one that was delivered, or a later one.</summary>
    public bool HasReject;

    /// <summary>That version would have stood in place of <see cref="Found"/>.</summary>
    public bool IsRejectLatest;

    /// <summary>The state does not know which 001 was delivered.</summary>
    public bool LacksId;

    public readonly bool IsMissing => Stored.Kind == VersionKind.Live && Found.Kind == VersionKind.None && !IsProtected;

    public readonly bool IsChange => Found.Kind != VersionKind.None && !Found.HasSameContent(Stored);
}
