using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Model;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Tests.Mapping;

/// <summary>Users begin with one exported file. Until they edit it, it must change nothing, for either kind of record.</summary>
public class ExportedFileTests
{
    private static readonly Dictionary<string, byte[]> Exported = MappingExport.Files().ToDictionary();
    private static readonly LoadedRules BuiltIn = RulebookLoader.Load([.. BuiltInFiles.Current.Examples], checksAll: true);

    private static readonly List<MarcRecord> Sources =
    [
        .. from example in BuiltIn.Examples
           from dialect in PerDialect.Dialects
           select ExampleRecord.Build(example.Lines[dialect], BuiltIn.Rulebook.For(example.Kind).Formats[dialect]),
    ];

    private static readonly string[] Results = Convert(BuiltIn.Rulebook);

    public static TheoryData<string> Names => [.. BuiltInFiles.Current.Defaults.Select(file => file.Path[BuiltInFiles.Root.Length..])];

    [Theory]
    [MemberData(nameof(Names))]
    public void An_exported_file_changes_nothing(string name)
    {
        var rules = RulebookLoader.Load([new MappingFile($"rules/{name}", Exported[name], IsBuiltIn: false)], checksAll: false);

        Convert(rules.Rulebook).ShouldBe(Results);
    }

    [Fact]
    public void An_extension_of_a_shared_template_holds_for_authority_records()
    {
        const string Overlay = "version: 1\nrules: [{ extend: { template: name-links }, subfields: [$e -> $g] }]";
        var converter = new Converter(new() { MappingTexts = [new MappingText("local.yaml", Overlay)] });
        var leader = new Leader("00000nx  a2200000   450 ");

        var result = converter.Across(new MarcRecord(Dialect.Unimarc, leader, [Records.Field("500 #1$aMoss$edit Mo")]));

        result.Record.Lines("500").ShouldBe(["500 1#$aMoss$gdit Mo"]);
    }

    private static string[] Convert(Rulebook rulebook)
    {
        var kinds = Sources.Select(source => source.Kind).Distinct();
        var engines = kinds.ToDictionary(kind => kind, kind => new RuleEngine(rulebook.For(kind), new()));
        return [.. Sources.Select(source => engines[source.Kind].Run(source).Record.ToString())];
    }
}
