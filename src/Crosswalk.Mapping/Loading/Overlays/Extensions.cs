using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Sections;

namespace Crosswalk.Mapping.Loading.Overlays;

/// <summary>The entries with <c>extend</c>, each of which changes part of a rule or a template.</summary>
internal sealed class Extensions
{
    private const string TemplateKey = "template";

    private static readonly RowKind[] RowKinds = [RowKind.Subfields, RowKind.Indicators, RowKind.Positions];

    public Dictionary<string, List<Node.Map>> OfRules { get; } = [];

    public Dictionary<string, List<Node.Map>> OfTemplates { get; } = [];

    /// <summary>A name that both a rule and a template have means the rule.</summary>
    public void Add(Node.Map extension, IReadOnlyCollection<string> ruleIds, Dictionary<string, Node> templates)
    {
        var target = extension.Only(LanguageKeys.Extension).Required("extend", "koha-item");
        var name = target is Node.Map map ? map.Only([TemplateKey]).Required(TemplateKey, "variant-title") : target;
        var isRule = target is not Node.Map && ruleIds.Contains(name.Text);
        if (!isRule && !templates.ContainsKey(name.Text))
        {
            var suggestion = Suggestion.For(name.Text, ruleIds.Concat(templates.Keys));
            var advice = $"{suggestion} If a profile has it, choose that one with --profile.";
            throw name.Mistake($"there is no rule or template \"{name.Text}\" to extend. {advice}");
        }

        var extensions = isRule ? OfRules : OfTemplates;
        extensions.TryAdd(name.Text, []);
        extensions[name.Text].Add(extension);
    }

    /// <summary>Takes rows out of the original, and puts the extension's in the place of those with the same ends.</summary>
    /// <returns>The original, and the extension without the rows that have found a place.</returns>
    public static (Node.Map Original, Node.Map Others) ReplaceRows(Node.Map original, Node.Map extension)
    {
        var removed = extension.List("remove").ToList();
        var present = RowKinds.SelectMany(kind => original.List(kind.Key).Select(row => EndsOf(row, kind))).ToList();
        if (removed.Find(row => !present.Contains(EndsOf(row, RowKind.Subfields))) is { } absent)
        {
            throw absent.Mistake("there is no such row to remove. crosswalk mappings show ID lists the rows.");
        }

        var rest = extension.Without("extend").Without("remove");
        foreach (var kind in RowKinds.Where(kind => original.Has(kind.Key)))
        {
            var unwanted = removed.ConvertAll(row => EndsOf(row, kind));
            var unplaced = extension.List(kind.Key).ToList();
            List<Node> rows = [];
            foreach (var row in original.List(kind.Key))
            {
                var ends = EndsOf(row, kind);
                var replacements = unplaced.FindAll(own => EndsOf(own, kind) == ends);
                if (replacements.Count > 0)
                {
                    rows.AddRange(replacements);
                    unplaced.RemoveAll(replacements.Contains);
                    unwanted.Add(ends);
                }
                else if (!unwanted.Contains(ends))
                {
                    rows.Add(row);
                }
            }

            original = original.With(kind.Key, new Node.Sequence(original.Location, rows));
            rest = rest.With(kind.Key, new Node.Sequence(extension.Location, unplaced));
        }

        return (original, rest);
    }

    private static PerDialect<string> EndsOf(Node row, RowKind kind)
    {
        var line = row is Node.Map { Entries: [var first, ..] } ? first.Key : row;
        var ends = Arrow.Parse(line, kind.Example).Ends;
        return PerDialect.From(side => Address.Parse(ends[side].Text)?.ToString() ?? ends[side].Text);
    }
}
