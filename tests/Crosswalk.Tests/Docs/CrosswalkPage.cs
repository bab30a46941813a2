using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Tests.Docs;

/// <summary>A page of the generated crosswalk: the rule files of one block of tags, or of one profile.</summary>
internal sealed record CrosswalkPage(string Section, string Name, string Title, List<RuleFile> Files)
{
    public const string Folder = "docs/crosswalk";

    private const int MostRepeatedCharacters = 60;

    public string FilePath => $"{Folder}/{Name}.md";

    public string IndexRow => Page.Row($"[{Title}](crosswalk/{Name}.md)", string.Join(", ", Files.Select(file => file.Subject).Distinct()));

    public static IEnumerable<CrosswalkPage> OfBlocks(RecordKind kind)
    {
        var rules = RulebookLoader.Load(new ConverterOptions()).Rulebook;
        return RuleFile.All(BuiltInFiles.Current.Defaults, rules)
            .Where(file => file.Kind == kind && file.Rules.Count > 0)
            .GroupBy(file => file.Block)
            .Select(block => new CrosswalkPage(
                Section: $"{kind} records",
                Name: $"{kind}-{block.Key}".ToLowerInvariant(),
                Title: $"{kind} {block.Key}",
                Files: [.. block]));
    }

    public static IEnumerable<CrosswalkPage> OfProfiles() => BuiltInFiles.Current.ProfileNames.Select(name =>
    {
        var rules = RulebookLoader.Load(new ConverterOptions { Profiles = [name] }).Rulebook;
        return new CrosswalkPage("Profiles", $"profile-{name}", $"Profile {name}", RuleFile.All(BuiltInFiles.Current.Profile(name), rules));
    });

    public IEnumerable<string> Paragraphs()
    {
        yield return $"# {Title}";
        yield return "This page is generated from the rule files. [The crosswalk](../crosswalk.md) explains its signs.";

        Dictionary<string, string> firstWithRows = [];
        foreach (var file in Files)
        {
            yield return $"## {file.Title}";
            yield return $"{Page.Plain(file.About)} ([source](../../{file.Source.Path}))".TrimStart();
            if (file.Rules.Count > 0)
            {
                var rows = file.Rules.Select(rule => Row(rule, Elements(rule, file.Rulebook, firstWithRows)));
                yield return Page.Table(["UNIMARC", "", "MARC 21", "Elements", "Rule"], rows);
            }
        }

        if (NamedConditions() is [_, ..] conditions)
        {
            yield return "## Named conditions";
            yield return Page.Table(["Name", "Holds when"], conditions);
        }
    }

    private static string Elements(Rule rule, Rulebook rulebook, Dictionary<string, string> firstWithRows) =>
        RuleDescriber.BriefRows(rule, rulebook) switch
        {
            "" => "",
            { Length: > MostRepeatedCharacters } rows when !firstWithRows.TryAdd(rows, rule.Id) => $"as `{firstWithRows[rows]}`",
            var rows => $"`{rows.Replace("; ", "`<br>`")}`",
        };

    private static string Row(Rule rule, string elements) => Page.Row(
        Page.Plain(RuleDescriber.Field(rule, Dialect.Unimarc)),
        RuleDescriber.Arrow(rule.Runs),
        Page.Plain(RuleDescriber.Field(rule, Dialect.Marc21)),
        elements,
        string.Join("; ", [$"`{rule.Id}`", .. RuleDescriber.Conditions(rule, rule.Runs).Select(Page.Plain)]));

    private List<string> NamedConditions() =>
    [
        .. Files.SelectMany(file => file.Rules)
            .SelectMany(rule => RuleDescriber.NamedIn(rule, rule.Runs))
            .OrderBy(named => $"{named}", StringComparer.Ordinal)
            .Select(named => Page.Row($"{named}", Page.Plain($"{named.Inner}")))
            .Distinct(),
    ];
}
