using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Checking;

/// <summary>Where rows are used: in the fields with these tags, and from these dialects.</summary>
internal sealed record RowUse(PerDialect<string[]> Tags, PerDialect<bool> From)
{
    public static RowUse Of(Rule rule, PerDialect<bool> shown) => new(AllTags(rule), shown);

    public static RowUse OfPart(Rule part, Rule rule, PerDialect<bool> shown)
    {
        var ruleTags = AllTags(rule);
        var unimarc = part.Sides.Unimarc.HasField ? AllTags(part).Unimarc : ruleTags.Unimarc;
        var marc21 = part.Sides.Marc21.HasField ? [rule.Sides.Marc21.Tags[0].FilledFrom(part.Sides.Marc21.Tag)] : ruleTags.Marc21;
        return new(new(unimarc, marc21), PerDialect.From(from => shown[from] && part.Runs[from]));
    }

    private static PerDialect<string[]> AllTags(Rule rule) =>
        PerDialect.From(side => RulesByTag.TagsOf(rule, side).Select(tag => tag.Text).ToArray());
}
