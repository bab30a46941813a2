using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Loading.Compiling;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Overlays;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Model;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Tests.Mapping;

/// <summary>Takes each row out of the rules for titles and names in turn. To mend a failure, add an example for that row.</summary>
public class RowExampleTests
{
    private static readonly string[] RowLists = ["subfields", "indicators"];

    private static readonly Dictionary<string, byte[]> Exported = MappingExport.Files().ToDictionary();

    // The examples of links, titles, subjects and names.
    private static readonly LoadedRules BuiltIn =
        RulebookLoader.Load([.. BuiltInFiles.Current.Examples.Where(file => file.Stem is [>= '4' and <= '7', ..])], checksAll: false);

    public static TheoryData<string> FileNames => [.. Exported.Keys.Where(name => name is ['5' or '7', 'x', 'x', ..])];

    [Theory]
    [MemberData(nameof(FileNames))]
    public void Every_row_has_an_example_that_fails_without_it(string name)
    {
        var file = new MappingFile($"rules/{name}", Exported[name], IsBuiltIn: false);
        var loaded = new RulebookCompiler(BuiltInFiles.Current, [file], RecordKind.Bibliographic, checksAll: false, BuiltIn.Rulebook.For);
        var names = new NameResolver(loaded.Sources.Tables);
        var conditions = new ConditionCompiler(loaded.Sources.Conditions, names);
        List<Example> ownFirst = [.. BuiltIn.Examples.OrderBy(example => !example.Location.File.Contains(file.Stem))];
        AnyFails(ownFirst, loaded.Rulebook).ShouldBeFalse("with every row in place");

        List<string> unnoticed = [];
        foreach (var rows in ListsOfRows(file.Document).ToList())
        {
            for (var i = 0; i < rows.Count; i++)
            {
                var row = rows[i];
                var arrow = ArrowOf(row);
                rows.RemoveAt(i);
                if (!Omits(row) && !AnyFails(ownFirst, Recompile(loaded, names, conditions, arrow.Location)))
                {
                    unnoticed.Add($"{arrow.Location}: {arrow.Text}");
                }

                rows.Insert(i, row);
            }
        }

        unnoticed.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("576 1#$1700#0$3(XX)7$aOdo$cAbbot$dII$f1101-1160$4070$15061#$aRule", "700 #0$3(XX)7$aOdo$cAbbot$dII$f1101-1160$4070")]
    [InlineData("576 1#$1700#1$aFenn$bL.$gLeo$15061#$aTides", "700 #1$aFenn$bL.$gLeo")]
    [InlineData("576 1#$171012$aSalt Fair$eWhitby$15061#$aReport", "710 12$aSalt Fair$eWhitby")]
    [InlineData("576 11$aFenn, Leo$4070$tTides", "700 #1$aFenn$bLeo$4070")]
    public void A_name_that_is_omitted_for_the_main_entry_is_no_loss(string work, string mainName)
    {
        var result = new Converter(new() { LossCheck = LossCheck.OneWay }).Across(Records.Unimarc(work, mainName));

        result.Record.Lines("240").Length.ShouldBe(1);
        result.Findings.Where(finding => finding.Element?.StartsWith('$') == true).ShouldBeEmpty();
    }

    // Such a row changes the report and not the record, so no example can show it. The test above does.
    private static bool Omits(Node row) => row is Node.Map { Entries: [(_, Node.Map keys)] } && keys.IsSet("omit");

    private static Node ArrowOf(Node row) => row is Node.Map map ? map.Entries[0].Key : row;

    private static bool AnyFails(List<Example> examples, Rulebook rulebook) => examples.Exists(example =>
        PerDialect.Dialects.Any(from => example.Runs[from] && ExampleRunner.Run(example, from, rulebook).Problems.Count > 0));

    private static bool HasRowAt(Rule rule, Location location) =>
        rule.Subfields.Concat(rule.Indicators).Any(row => row.Location.File == location.File && row.Location.Line == location.Line)
        || rule.Parts.Any(part => HasRowAt(part, location));

    /// <summary>Compiles only the rules that a change touches, as loading all the files for each row would take too long.</summary>
    private static Rulebook Recompile(RulebookCompiler loaded, NameResolver names, ConditionCompiler conditions, Location changed)
    {
        var (sources, whole) = (loaded.Sources, loaded.Rulebook);
        var compiler = new RuleCompiler(sources, names, conditions);
        var rules = whole.Rules.Zip(sources.Rules.InForce, (rule, node) => HasRowAt(rule, changed) ? compiler.Compile(node) : rule);
        return new Rulebook([.. rules])
        {
            Fixes = whole.Fixes,
            Skips = whole.Skips,
            Acceptances = whole.Acceptances,
            Articles = whole.Articles,
            Formats = whole.Formats,
            Tables = whole.Tables,
            Conditions = whole.Conditions,
            Scripts = whole.Scripts,
            Abbreviations = whole.Abbreviations,
            OverlaysFingerprint = whole.OverlaysFingerprint,
            Warnings = whole.Warnings,
            UserRuleFiles = whole.UserRuleFiles,
            DefaultOptions = whole.DefaultOptions,
            RulesByKind = whole.For,
        };
    }

    /// <summary>The file's own lists, so that a change to one changes the file. Each source of a row gets a row of its own.</summary>
    private static IEnumerable<List<Node>> ListsOfRows(Node node)
    {
        if (node is not Node.Map map)
        {
            return node is Node.Sequence sequence ? sequence.Members.SelectMany(ListsOfRows) : [];
        }

        List<List<Node>> lists = [];
        foreach (var (key, value) in map.Entries)
        {
            if (RowLists.Contains(key.Text) && value is Node.Sequence { Members: var rows })
            {
                Node[] writtenOut = [.. RowSources.WriteOut(map).List(key.Text)];
                rows.Clear();
                rows.AddRange(writtenOut);
                lists.Add(rows);
            }
            else
            {
                lists.AddRange(ListsOfRows(value));
            }
        }

        return lists;
    }
}
