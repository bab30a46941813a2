using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Loading.Checks;

/// <summary>The rules for one tag, filed by condition and label, so that each of thousands is compared with few others.</summary>
internal sealed class EarlierRules
{
    private readonly Dialect _from;
    private readonly Dictionary<Rule, int> _places;
    private readonly ILookup<(string? When, Label? Label), Rule> _filed;

    /// <param name="rules">In the order in which they are tried.</param>
    /// <param name="from">The side that they read.</param>
    /// <param name="takings">What a rule is sure to take of a field. Of rules that are alike in this too, the first stands for all.</param>
    public EarlierRules(Rule[] rules, Dialect from, Func<Rule, string> takings)
    {
        _from = from;
        _places = rules.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        _filed = rules.DistinctBy(rule => (KeyOf(rule), FieldsOf(rule.Sides[from]), takings(rule))).ToLookup(KeyOf);
    }

    /// <summary>In their order, those before the rule that ask for no other condition or label than it does.</summary>
    public IEnumerable<Rule> AsWideAs(Rule rule)
    {
        var (when, label) = KeyOf(rule);
        (string?, Label?)[] keys = [(null, null), (when, null), (null, label), (when, label)];
        return keys.Distinct()
            .SelectMany(key => _filed[key].TakeWhile(earlier => IsBefore(earlier, rule)))
            .OrderBy(earlier => _places[earlier]);
    }

    public bool IsBefore(Rule one, Rule other) => _places.TryGetValue(one, out var place) && place < _places[other];

    private static (string, string?, string?) FieldsOf(Side side) =>
        (string.Join<TagPattern>(' ', side.Tags), side.Indicators[0], side.Indicators[1]);

    private (string? When, Label? Label) KeyOf(Rule rule) => (rule.Sides[_from].When?.ToString(), rule.Sides[_from].Label);
}
