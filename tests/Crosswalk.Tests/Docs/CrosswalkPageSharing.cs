using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Model;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Tests.Docs;

/// <summary>
/// Finds the templates and groups of parts that the rules of some files share, and says where each stands in the crosswalk.
/// A profile links to those of the built-in rules, and has on its own page only what they lack.
/// </summary>
internal sealed class CrosswalkPageSharing
{
    private readonly Dictionary<Location, SharedTemplate> _templates = [];
    private readonly Dictionary<Location, SharedGroup> _groups = [];
    private readonly CrosswalkPageSharing? _builtIn;
    private readonly string _templatesPage;
    private readonly string _groupsPage;

    public CrosswalkPageSharing(List<RuleFile> files, string templatesPage, string groupsPage, CrosswalkPageSharing? builtIn)
    {
        (Files, _templatesPage, _groupsPage, _builtIn) = (files, templatesPage, groupsPage, builtIn);
        foreach (var rule in files.SelectMany(file => file.Rules))
        {
            AddTemplatesOf(rule, RowUse.Of(rule, rule.Runs));
            foreach (var group in rule.Standard.Union(rule.Embedded))
            {
                AddGroup(group, rule);
            }
        }
    }

    public List<RuleFile> Files { get; }

    public Rulebook Rulebook => Files[0].Rulebook;

    public IEnumerable<SharedTemplate> Templates =>
        _templates.Values.Where(template => template.IsShared).OrderBy(template => template.Rule.Id, StringComparer.Ordinal);

    public IEnumerable<SharedGroup> Groups => _groups.Values.OrderBy(group => group.Group.Name, StringComparer.Ordinal);

    /// <summary>Null for a template with a single user, whose table has its rows.</summary>
    public SharedTemplate? Find(Template template) =>
        _builtIn?.Find(template) ?? (_templates.GetValueOrDefault(template.Location) is { IsShared: true } shared ? shared : null);

    public SharedGroup? Find(PartGroup group) => _builtIn?.Find(group) ?? _groups.GetValueOrDefault(group.Alternatives[0].Location);

    private void AddTemplatesOf(Rule user, RowUse use)
    {
        foreach (var template in user.Templates.Where(template => _builtIn?.Find(template) is null))
        {
            if (!_templates.TryGetValue(template.Location, out var known))
            {
                var (heading, link) = Place("template", template.Name, _templatesPage);
                _templates[template.Location] = known = new(template.Compile(), heading, link, [], []);
            }

            known.Users.Add(user.Location);
            known.Uses.Add(use);
            AddTemplatesOf(known.Rule, use);
        }
    }

    private void AddGroup(PartGroup group, Rule user)
    {
        if (_builtIn?.Find(group) is not null)
        {
            return;
        }

        var (heading, link) = Place("part", group.Name, _groupsPage);
        _groups.TryAdd(group.Alternatives[0].Location, new(group, heading, link, []));
        _groups[group.Alternatives[0].Location].Users.Add(user);
        foreach (var part in group.Alternatives)
        {
            AddTemplatesOf(part, RowUse.OfPart(part, user, user.Runs));
        }
    }

    private (string Heading, string Link) Place(string what, string name, string page)
    {
        // A profile's page has the rules for both kinds of record.
        var heading = _builtIn is null ? name : $"{Rulebook.Kind} {what} {name}";
        return (heading, $"[{name}]({page}.md#{heading.ToLowerInvariant().Replace(' ', '-')})");
    }

    internal sealed record SharedTemplate(Rule Rule, string Heading, string Link, HashSet<Location> Users, List<RowUse> Uses)
    {
        public bool IsShared => Users.Count > 1;
    }

    internal sealed record SharedGroup(PartGroup Group, string Heading, string Link, List<Rule> Users);
}
