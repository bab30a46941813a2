namespace Crosswalk.Mapping.Rules;

/// <summary>The fields that a condition looks for, in a record or embedded in a field.</summary>
/// <param name="Tags">Their tags.</param>
/// <param name="When">What each must be like, or null.</param>
/// <param name="Least">How many there must be.</param>
internal sealed record FieldChoice(TagPattern[] Tags, Condition? When, int Least)
{
    public int[] TagNumbers => field ??= [.. Tags.SelectMany(tag => tag.Numbers()).Distinct()];

    public bool Includes(in FieldView view, ConditionContext context) =>
        TagPattern.AnyMatches(Tags, view.Tag) && When?.Holds(new ConditionInput(context, view, [], "")) != false;

    public bool Consults(Dialect dialect) => When?.Consults(dialect) == true;

    public override string ToString()
    {
        var count = Least > 1 ? $"at least {Least} of " : "";
        var test = When is null ? "" : $" where ({When})";
        return count + string.Join<TagPattern>(" or ", Tags) + test;
    }
}
