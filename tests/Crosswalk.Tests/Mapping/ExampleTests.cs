using System.Text;
using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Model;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Tests.Mapping;

/// <summary>Runs the examples in mappings/examples and in the profiles. To test a rule, add an example there.</summary>
public class ExampleTests
{
    private const string NoProfile = "";

    private static readonly Dictionary<string, LoadedRules> Sets =
        BuiltInFiles.Current.ProfileNames.Prepend(NoProfile).ToDictionary(name => name, Load);

    public static TheoryData<string, string, Dialect> Examples =>
    [
        .. from set in Sets
           from example in set.Value.Examples
           from dialect in PerDialect.Dialects
           where example.Runs[dialect]
           select (set.Key, example.Location.ToString(), dialect),
    ];

    public static TheoryData<string> SetNames => [.. Sets.Keys];

    public static TheoryData<string> FixIds => [.. Sets[NoProfile].Rulebook.Fixes.Select(fix => fix.Id!)];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_holds_with_and_without_the_fast_path(string profile, string location, Dialect from)
    {
        var (rulebook, examples, _) = Sets[profile];
        var example = examples.Single(each => each.Location.ToString() == location);
        var source = ExampleRecord.Build(example.Lines[from], rulebook.For(example.Kind).Formats[from]);

        ExampleRunner.Run(example, source, rulebook).Problems.ShouldBeEmpty();
        ExampleRunner.Run(example, source.OnFastPath(), rulebook).Problems.ShouldBeEmpty("on the fast path");
    }

    [Theory]
    [MemberData(nameof(SetNames))]
    public void Every_rule_has_an_example_in_each_direction_that_it_runs(string profile)
    {
        var (rulebook, examples, _) = Sets[profile];
        var allRules = rulebook.Rules.Concat(rulebook.For(RecordKind.Authority).Rules);
        var ownRules = allRules.Where(rule => profile == NoProfile || IsOfProfile(rule.Location, profile));
        var shown = PerDialect.From(dialect => examples
            .Where(example => example.Runs[dialect])
            .SelectMany(example => ExampleRunner.Run(example, dialect, rulebook).Fired)
            .ToHashSet());

        var untested =
            from rule in ownRules
            from dialect in PerDialect.Dialects
            where rule.Runs[dialect] && !shown[dialect].Contains(rule) && !OnlyOmitsPositions(rule)
            select $"{rule.Id} from {dialect}";

        untested.ShouldBeEmpty();
    }

    // Such a rule changes the report and not the record, so no example can show it.
    private static bool OnlyOmitsPositions(Rule rule) =>
        rule is { Subfields: [], Positions: [_, ..] } && rule.Positions.All(row => row.Omits);

    [Theory]
    [MemberData(nameof(FixIds))]
    public void Every_fix_has_an_example_that_fails_without_it(string id)
    {
        var overlay = Encoding.UTF8.GetBytes($"version: 1\nfix: [{{ id: {id}, disabled: true }}]");
        var without = RulebookLoader.Load([new MappingFile("off.yaml", overlay, IsBuiltIn: false)], checksAll: false).Rulebook;
        var from = Sets[NoProfile].Rulebook.Fixes.Single(fix => fix.Id == id).Dialect;

        var examples = Sets[NoProfile].Examples.Where(example => example.Runs[from] && example.Location.File.Contains("fixes"));

        examples.ShouldContain(example => ExampleRunner.Run(example, from, without).Problems.Count > 0);
    }

    private static LoadedRules Load(string profile)
    {
        var files = profile == NoProfile ? BuiltInFiles.Current.Examples : BuiltInFiles.Current.Profile(profile);
        var loaded = RulebookLoader.Load([.. files], checksAll: true);

        // A profile may overrule those that it includes.
        return loaded with { Examples = [.. loaded.Examples.Where(each => profile == NoProfile || IsOfProfile(each.Location, profile))] };
    }

    private static bool IsOfProfile(Location location, string profile) => location.File.Contains($"profiles/{profile}");
}
