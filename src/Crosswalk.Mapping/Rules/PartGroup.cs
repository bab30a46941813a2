namespace Crosswalk.Mapping.Rules;

/// <summary>Alternative parts of a rule, of which the first that fits is used.</summary>
internal sealed record PartGroup(string Name, Rule[] Alternatives)
{
    /// <summary>It also gets what earlier groups have left of their embedded fields.</summary>
    public bool SharesFields { get; init; }
}
