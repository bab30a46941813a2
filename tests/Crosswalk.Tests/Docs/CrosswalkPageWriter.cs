using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Model;
using Crosswalk.Mapping.Rules;
using static Crosswalk.Tests.Docs.CrosswalkPageLayout;
using static Crosswalk.Tests.Docs.CrosswalkPageSharing;

namespace Crosswalk.Tests.Docs;

/// <summary>Gathers the paragraphs of a page. Of each rule it gives only what the templates to which it links do not say.</summary>
internal sealed class CrosswalkPageWriter
{
    private readonly List<string> _paragraphs = [];
    private readonly SortedSet<string> _conditions = new(StringComparer.Ordinal);

    public void AddFile(RuleFile file, CrosswalkPageSharing shared)
    {
        _paragraphs.Add($"## {file.Title}");
        _paragraphs.Add(Prose([Plain(file.About), $"([source](../../{file.Source.Path}))"]));
        foreach (var rule in file.Rules)
        {
            var fields = PerDialect.From(side => Plain(RuleDescriber.Field(rule, side, file.Rulebook)));
            _paragraphs.Add($"### {fields.Unimarc} {RuleDescriber.Arrow(rule.Runs)} {fields.Marc21}");
            var conditions = RuleDescriber.Conditions(rule, rule.Runs).Select(condition => Plain($"Applies {condition}."));
            Remember(RuleDescriber.NamedIn(rule, rule.Runs));
            Add(rule, [$"Rule `{rule.Id}`.", Plain(rule.About), .. conditions], [RowUse.Of(rule, rule.Runs)], shared);
        }
    }

    public void AddTemplates(CrosswalkPageSharing shared)
    {
        foreach (var template in shared.Templates)
        {
            _paragraphs.Add($"## {template.Heading}");
            Add(template.Rule, [Plain(template.Rule.About)], template.Uses, shared);
        }
    }

    public void AddGroups(CrosswalkPageSharing shared)
    {
        foreach (var (group, heading, _, users) in shared.Groups)
        {
            _paragraphs.Add($"## {heading}");
            foreach (var part in group.Alternatives)
            {
                var uses = users.ConvertAll(user => RowUse.OfPart(part, user, user.Runs));
                var shown = Directions(uses);
                var title = RuleDescriber.PartTitle(part, part.Sides.Marc21.Tag, shown);
                Remember(RuleDescriber.NamedIn(part, shown));
                if (shown.Unimarc || shown.Marc21)
                {
                    Add(part, [Plain($"Part {title}."), Plain(part.About)], uses, shared);
                }
            }
        }
    }

    public List<string> Finish() =>
        _conditions.Count == 0 ? _paragraphs : [.. _paragraphs, "## Named conditions", string.Join('\n', _conditions)];

    private static PerDialect<bool> Directions(List<RowUse> uses) => PerDialect.From(from => uses.Exists(use => use.From[from]));

    private static IEnumerable<Location> RowsOf(Rule rule) =>
        rule.Indicators.Concat(rule.Subfields).Concat(rule.Positions).Select(row => row.Location);

    /// <summary>The shared templates that the rule uses, and the <c>about</c> of those that are its alone.</summary>
    private static (List<SharedTemplate> Linked, List<string> Abouts) TemplatesOf(Rule rule, CrosswalkPageSharing shared)
    {
        List<SharedTemplate> linked = [];
        List<string> abouts = [];
        foreach (var template in rule.Templates)
        {
            if (shared.Find(template) is { } known)
            {
                linked.Add(known);
                continue;
            }

            var inner = TemplatesOf(template.Compile(), shared);
            linked.AddRange(inner.Linked);
            abouts.AddRange([Plain(template.About), .. inner.Abouts]);
        }

        return (linked, abouts);
    }

    private static IEnumerable<string> Sentences(Rule rule, PerDialect<bool> shown, CrosswalkPageSharing shared) =>
    [
        .. RuleDescriber.FieldLines(rule, shown).Select(Plain),
        .. RuleDescriber.Techniques(rule).Where(technique => technique.Groups.Length > 0).Select(technique =>
            $"{technique.Heading}: {string.Join(", ", technique.Groups.Select(group => shared.Find(group)?.Link ?? group.Name))}."),
    ];

    private void Add(Rule rule, List<string> opening, List<RowUse> uses, CrosswalkPageSharing shared)
    {
        var shown = Directions(uses);
        var (linked, abouts) = TemplatesOf(rule, shared);
        var saidElsewhere = linked.SelectMany(template => Sentences(template.Rule, shown, shared));
        var lacksEnd = shown.Unimarc && rule.End is null && linked.Exists(template => template.Rule.End is not null);
        var links = string.Join(", ", linked.Select(template => template.Link).Distinct());
        _paragraphs.Add(Prose(
        [
            .. opening,
            .. abouts,
            .. Sentences(rule, shown, shared).Except(saidElsewhere),
            lacksEnd ? "No mark is added at the end of the MARC 21 field." : "",
            linked.Count > 0 ? $"It uses {links}." : "",
        ]));

        var rowsElsewhere = linked.SelectMany(template => RowsOf(template.Rule)).ToHashSet();
        var rows = new RowDescriber(rule, uses, shared.Rulebook).Rows().Where(row => !rowsElsewhere.Contains(row.Row.Location)).ToList();
        if (rows.Count > 0)
        {
            _paragraphs.Add(Table(rows));
        }

        foreach (var from in PerDialect.Dialects.Where(from => shown[from]))
        {
            var ofRows = rows.Where(row => row.Runs[from]).SelectMany(row => new[] { row.Row.Form, row.Row.Ends[from].When });
            var ofDefaults = rule.Sides[from.Other()].Defaults.Select(value => value.When);
            Remember(ofRows.Concat(ofDefaults).SelectMany(condition => condition?.NamedParts ?? []));
        }
    }

    private void Remember(IEnumerable<Condition.Named> conditions) =>
        _conditions.UnionWith(conditions.Select(named => Prose([$"- **{named}**:", Plain($"{named.Inner}")])));
}
