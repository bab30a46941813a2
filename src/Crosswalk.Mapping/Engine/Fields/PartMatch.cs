using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>A rule or part at work on one field.</summary>
internal sealed class PartMatch(Rule rule)
{
    public int Index { get; init; }

    public Rule Rule { get; set; } = rule;

    // A field, not a property, so that the view is read without being copied.
    internal FieldView Source;

    /// <summary>The field that it writes: the rule's own, or one embedded in it.</summary>
    public FieldDraft Draft { get; set; } = new();
}
