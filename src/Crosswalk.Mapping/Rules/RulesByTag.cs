using System.Runtime.InteropServices;

namespace Crosswalk.Mapping.Rules;

/// <summary>The rules of one direction, filed by the tag that they read.</summary>
internal sealed class RulesByTag
{
    private readonly Rule[]?[] _byTag = new Rule[Tags.Count][];
    private readonly bool[] _waits = new bool[Tags.Count];

    public RulesByTag(IReadOnlyList<Rule> rules, Dialect from)
    {
        Constants = [.. rules.Where(rule => rule.Runs[from] && !rule.Sides[from].HasField)];
        Dictionary<int, List<Rule>> filed = [];
        foreach (var rule in rules.Where(rule => rule.Runs[from]))
        {
            var waits = rule.ConsultsResult(from);
            foreach (var number in SourceTags(rule, from))
            {
                (CollectionsMarshal.GetValueRefOrAddDefault(filed, number, out _) ??= []).Add(rule);
                _waits[number] |= waits;
            }
        }

        foreach (var (number, ofTag) in filed)
        {
            _byTag[number] = [.. ofTag];
        }
    }

    /// <summary>The rules that read no field, and add one to every record.</summary>
    public Rule[] Constants { get; }

    public Rule[] For(int tagNumber) => _byTag[tagNumber] ?? [];

    /// <summary>Whether fields with this tag are converted after the others, because a rule looks at what those become.</summary>
    public bool Waits(int tagNumber) => _waits[tagNumber];

    public static IEnumerable<int> SourceTags(Rule rule, Dialect from) => TagsOf(rule, from).SelectMany(tag => tag.Numbers()).Distinct();

    /// <summary>A rule's tags, narrowed by its parts where they complete them.</summary>
    public static IEnumerable<TagPattern> TagsOf(Rule rule, Dialect side)
    {
        var completions = side == Dialect.Marc21 ? rule.Parts.SelectMany(part => part.Sides.Marc21.Tags).ToList() : [];
        IEnumerable<TagPattern> Completed(TagPattern tag) =>
            tag.IsOpen && completions.Count > 0 ? completions.Select(part => new TagPattern(tag.FilledFrom(part.Text))) : [tag];

        return rule.Sides[side].Tags.SelectMany(Completed).Distinct();
    }
}
