namespace Crosswalk.Mapping.Engine.Scripts;

internal enum ScriptRole : byte
{
    None,

    /// <summary>The form that stays in the regular field.</summary>
    Partner,

    /// <summary>The same field in another script, converted along with its partner.</summary>
    Follower,

    /// <summary>A field in another script that has no partner.</summary>
    Orphan,
}
