using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Overlays;

/// <summary>Gathers the rules. A rule takes the place of the one with its id. An overlay's new rules go before all others.</summary>
internal sealed class RuleCollector(Dictionary<string, Node> templates)
{
    private readonly Dictionary<string, Node.Map> _rulesById = [];
    private readonly List<string> _order = [];
    private readonly HashSet<string> _otherKindsIds = [];

    /// <summary>In the order in which they are tried.</summary>
    public IEnumerable<Node.Map> InForce => _order.Select(id => _rulesById[id]).Where(rule => !rule.IsSet("disabled"));

    public Extensions Extensions { get; } = new();

    /// <summary>About each rule of the user's that takes the place of one for other fields, most likely by chance.</summary>
    public List<string> Warnings { get; } = [];

    public void Add(Node.Map root, bool isOverlay, MappingErrors errors)
    {
        HashSet<string> idsInFile = [];
        List<string> newIds = [];
        foreach (var entry in root.List("rules"))
        {
            errors.Guard(() => AddRule(entry, isOverlay, idsInFile, newIds));
        }

        _order.InsertRange(isOverlay ? 0 : _order.Count, newIds);
        if (root["replaces"] is { } replaced)
        {
            RemoveRulesOf(replaced, keptIds: idsInFile);
        }
    }

    /// <summary>Takes from a file for another kind of record only what it adds to templates, which the kinds share.</summary>
    public void AddTemplateExtensions(Node.Map root)
    {
        foreach (var entry in root.List("rules").Select(entry => entry.AsMap()))
        {
            if (entry["id"] is { } id)
            {
                _otherKindsIds.Add(id.Text);
            }
            else if (entry["extend"] is { } target && (target is Node.Map || !_otherKindsIds.Contains(target.Text)))
            {
                Extensions.Add(entry, ruleIds: [], templates);
            }
        }
    }

    private static bool AreForOtherFields(Node.Map one, Node.Map other)
    {
        var sides = PerDialect.Dialects
            .Select(dialect => (One: TagsIn(one[dialect.Key()]), Other: TagsIn(other[dialect.Key()])))
            .Where(side => side.One.Count > 0 && side.Other.Count > 0)
            .ToList();
        return sides.Count > 0 && !sides.Exists(side => side.One.Intersect(side.Other).Any());
    }

    private static List<string> TagsIn(Node? side)
    {
        var tags = side is Node.Map map ? map["tag"] : side;
        return [.. tags?.Items.OfType<Node.Scalar>().Select(tag => (tag.Value ?? "").PadLeft(3, '0')) ?? []];
    }

    private void AddRule(Node entry, bool isOverlay, HashSet<string> idsInFile, List<string> newIds)
    {
        if (entry.AsMap().Has("extend"))
        {
            Extensions.Add(entry.AsMap(), _rulesById.Keys, templates);
            return;
        }

        var rule = entry.AsMap().Only(LanguageKeys.Rule);
        var id = rule.Required("id", "my-rule");
        var isKnown = _rulesById.ContainsKey(id.Text);
        var isTwiceInFile = !idsInFile.Add(id.Text);
        if (isTwiceInFile || (isKnown && !isOverlay))
        {
            throw id.Mistake($"two rules have the id \"{id.Text}\". Rename one.");
        }

        // A rule that is only switched off must exist; one that is written out may be off from the start.
        if (rule.IsSet("disabled") && !rule.Has("unimarc") && !rule.Has("marc21"))
        {
            id.Lookup(_rulesById, "rule to disable with the id");
        }

        if (!isKnown)
        {
            newIds.Add(id.Text);
        }
        else if (!id.Location.IsBuiltIn && AreForOtherFields(rule, _rulesById[id.Text]))
        {
            Warnings.Add($"{id.Location}: note: \"{id.Text}\" replaces a rule with the same id that is for other fields "
                + $"({_rulesById[id.Text].Location}). If you did not mean to, give yours another id.");
        }

        _rulesById[id.Text] = rule;
        Extensions.OfRules.Remove(id.Text);
    }

    private void RemoveRulesOf(Node builtInFile, HashSet<string> keptIds)
    {
        var pathsByName = BuiltInFiles.Current.Names
            .Where(MappingFile.IsYaml)
            .ToDictionary(name => name, name => BuiltInFiles.Root + name);
        var path = builtInFile.Lookup(pathsByName, "built-in file");
        var removedIds = _order.FindAll(id => !keptIds.Contains(id) && _rulesById[id].Location.File == path);
        foreach (var id in removedIds)
        {
            _order.Remove(id);
            _rulesById.Remove(id);
        }
    }
}
