namespace Crosswalk.Mapping.Engine;

/// <summary>What became of an element. Every one starts as <see cref="NoRule"/>, so nothing has to be listed to be missed.</summary>
internal enum ElementOutcome : byte
{
    NoRule,
    WrongForm,
    AuthorityLink,
    UnknownCode,
    NotRepeatable,
    Omitted,

    // From here on, the element is in the result.
    Taken,
    TakenByTable,
    TakenAsScriptLink,
    TakenWithoutMarkers,
}
