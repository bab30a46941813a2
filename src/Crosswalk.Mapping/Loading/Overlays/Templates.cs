using Crosswalk.Mapping.Loading.Compiling;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Overlays;

/// <summary>
/// Carries out <c>use</c> and <c>extend</c>: a rule gets what its templates say after what it says itself, and what its extensions
/// say before.
/// </summary>
internal sealed class Templates(Dictionary<string, Node> named, Extensions extensions)
{
    private const int MostDepth = 8;
    private const int MostRows = 1000;

    private readonly Dictionary<string, Node.Map> _expanded = [];

    public Node.Map Expand(Node.Map rule) => Expand(rule, depth: 0);

    public Node.Map ExpandRule(string id, Node.Map rule) => Extend(Expand(rule), extensions.OfRules.GetValueOrDefault(id), depth: 0);

    public Node.Map Named(Node name) => Named(name, depth: 0);

    private static Node.Map Merge(Node.Map own, Node.Map template)
    {
        var entries = new List<(Node Key, Node Value)>(own.Entries);
        foreach (var (key, inherited) in template.Entries)
        {
            if (key.Text is "use" or "about")
            {
                continue;
            }

            var index = entries.FindIndex(entry => entry.Key.Text == key.Text);
            if (index < 0)
            {
                entries.Add((key, inherited));
            }
            else
            {
                var (ownKey, ownValue) = entries[index];
                entries[index] = (ownKey, MergeValues(key.Text, ownValue, inherited));
            }
        }

        return new Node.Map(own.Location, entries);
    }

    private static Node MergeValues(string key, Node own, Node inherited) => key switch
    {
        "subfields" or "indicators" or "positions" or "when" or "unless" => JoinLists(own, inherited),
        "unimarc" or "marc21" => Merge(SideCompiler.AsMap(own), SideCompiler.AsMap(inherited)),
        "defaults" => Merge(own.AsMap(), inherited.AsMap()),
        _ => own,
    };

    private static Node.Sequence JoinLists(Node own, Node inherited)
    {
        if (own.Items.Count + inherited.Items.Count > MostRows)
        {
            throw own.Mistake($"with its templates, this has more than {MostRows} rows.");
        }

        return new Node.Sequence(own.Location, [.. own.Items.Union(inherited.Items)]);
    }

    private Node.Map Expand(Node.Map rule, int depth)
    {
        var merged = RowSources.WriteOut(rule);
        foreach (var name in rule.List("use"))
        {
            merged = Merge(merged, Named(name, depth));
        }

        return merged;
    }

    private Node.Map Extend(Node.Map original, List<Node.Map>? changes, int depth)
    {
        foreach (var change in changes ?? [])
        {
            var (replaced, rest) = Extensions.ReplaceRows(original, Expand(change, depth));
            var merged = Merge(rest, replaced);
            var remarks = original.Entries.Where(entry => entry.Key.Text is "use" or "about" && !merged.Has(entry.Key.Text));
            original = new Node.Map(original.Location, [.. merged.Entries, .. remarks]);
        }

        return original;
    }

    private Node.Map Named(Node name, int depth)
    {
        if (_expanded.TryGetValue(name.Text, out var known))
        {
            return known;
        }

        if (depth > MostDepth)
        {
            throw name.Mistake($"the template \"{name.Text}\" uses itself, directly or through others.");
        }

        var template = name.Lookup(named, "template").AsMap().Only(LanguageKeys.Template);
        var expanded = Extend(Expand(template, depth + 1), extensions.OfTemplates.GetValueOrDefault(name.Text), depth + 1);
        _expanded[name.Text] = expanded;
        return expanded;
    }
}
