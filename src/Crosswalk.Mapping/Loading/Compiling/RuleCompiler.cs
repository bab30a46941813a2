using Crosswalk.Mapping.Loading.Checks;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Overlays;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading.Compiling;

/// <summary>Compiles rules, and the groups of parts that they name.</summary>
internal sealed class RuleCompiler(MappingSources sources, NameResolver names, ConditionCompiler conditions)
{
    /// <summary>The template whose rows every rule with subfields gets.</summary>
    private const string EveryField = "every-field";

    private const string EveryOne = "all";
    private const string UsualEndings = ".?!-)]";

    private readonly Templates _templates = new(sources.Templates, sources.Rules.Extensions);
    private readonly RowCompiler _rows = new(names, conditions);
    private readonly SideCompiler _sides = new(names, conditions);
    private readonly Dictionary<string, PartGroup> _groups = [];

    public Rule Compile(Node.Map node)
    {
        var id = node.Required("id", "my-rule").Text;
        var rule = Compile(id, _templates.ExpandRule(id, node), isPart: false);
        if (RuleShape.Problem(rule) is { } problem)
        {
            var lastChange = sources.Rules.Extensions.OfRules.GetValueOrDefault(id)?[^1] ?? node;
            throw lastChange.Mistake(problem);
        }

        return rule;
    }

    /// <summary>Finds the mistakes in a template that no rule uses yet.</summary>
    public void CheckTemplate(Node name) => Compile(name.Text, _templates.Named(name), isPart: true);

    public PartGroup Group(Node name)
    {
        if (!_groups.TryGetValue(name.Text, out var group))
        {
            var parts = name.Lookup(sources.Parts, "group of parts").Items;
            group = new PartGroup(name.Text, [.. parts.Select(part => CompilePart(name.Text, part))])
            {
                SharesFields = parts.Any(part => RepeatsOf(part.AsMap()) == EveryOne),
            };
            _groups[name.Text] = group;
        }

        return group;
    }

    private static string? RepeatsOf(Node.Map part) => part["repeats"]?.OneOf("true", "false", "yes", "no", EveryOne);

    private static Finding ReadInference(Node message) =>
        Finding.Repaired(Reasons.Inferred, Phrase.Quoting(message.Text.Trim())) with { Element = Finding.WholeField };

    private static RuleAction ReadAction(Node.Map map)
    {
        if (map.IsSet("drop") && map.IsSet("copy"))
        {
            var later = map["drop"] is { Location.IsBuiltIn: false } drop ? drop : map.Required("copy", "true");
            throw later.Mistake("a rule cannot both copy and drop its field. Keep one, or set the other to false.");
        }

        if (map.IsSet("drop"))
        {
            return RuleAction.Drop;
        }

        return map.IsSet("copy") ? RuleAction.Copy : RuleAction.Convert;
    }

    // A rule with one side either drops that field or adds it.
    private static PerDialect<bool> PossibleDirections(PerDialect<bool> directions, PerDialect<Side> sides, RuleAction action) =>
        PerDialect.From(from =>
        {
            var neededSide = action == RuleAction.Drop ? from : from.Other();
            return directions[from] && sides[neededSide].HasField;
        });

    private Rule CompilePart(string groupName, Node node)
    {
        var map = node.AsMap().Only(LanguageKeys.Part);
        return Compile(groupName, _templates.Expand(map), isPart: true);
    }

    private IEnumerable<Template> TemplatesOf(Node.Map rule)
    {
        foreach (var name in rule.List("use"))
        {
            var map = _templates.Named(name);
            var about = (sources.Templates[name.Text].AsMap()["about"] as Node.Scalar)?.Value;
            yield return new(name.Text, about, map.Location, () => Compile(name.Text, map, isPart: false, isTemplate: true));
        }
    }

    private Rule Compile(string id, Node.Map map, bool isPart, bool isTemplate = false)
    {
        var shared = conditions.WhenAndUnless(map);
        var sides = PerDialect.From(side => _sides.Compile(map[side.Key()], map.Location, shared));
        var action = ReadAction(map);
        var directions = Directions.Read(map["direction"]);
        var subfields = _rows.Compile(map, RowKind.Subfields);
        var standard = isPart ? [] : Groups(map, "standard");
        var embedded = isPart ? [] : Groups(map, "embedded");
        var takesSubfields = subfields.Length > 0 || standard.Length > 0 || embedded.Length > 0;
        return new Rule
        {
            Id = id,
            Location = map.Location,
            About = map["about"]?.Text,
            Templates = TemplatesOf(map),
            Inference = map["infers"] is { } message ? ReadInference(message) : null,
            Sides = sides,
            Runs = isPart || isTemplate ? directions : PossibleDirections(directions, sides, action),
            Action = action,
            Continuation = map["continue"]?.Choice(("rest", Continuation.Rest), ("all", Continuation.All)) ?? Continuation.None,
            Repeats = RepeatsOf(map) is "true" or "yes" or EveryOne,
            Subfields = takesSubfields ? WithEveryFieldRows(subfields, map.Location) : [],
            Indicators = _rows.Compile(map, RowKind.Indicators),
            Positions = _rows.Compile(map, RowKind.Positions),
            Standard = standard,
            Embedded = embedded,
            Technique = map["technique"] is { } technique ? OptionsReader.ReadTechnique(technique) : LinkTechnique.Standard,
            End = map["end"]?.Text is { Length: > 0 } end ? end : null,
            EndUnless = map["end-unless"]?.Text ?? UsualEndings,
            Order = map["order"]?.SubfieldCodes,
            IsRunningText = map.IsSet("running-text"),
            Last = map["last"]?.SubfieldCode,
        };
    }

    private PartGroup[] Groups(Node.Map map, string key) => [.. map.List(key).Select(Group)];

    private Row[] WithEveryFieldRows(Row[] own, Location rule)
    {
        var template = _templates.Named(new Node.Scalar(rule, EveryField));
        return [.. own.Union(_rows.Compile(template, RowKind.Subfields))];
    }
}
