using System.Text.Json.Nodes;
using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Model;
using NJsonSchema;

namespace Crosswalk.Tests.Mapping;

public class SchemaTests
{
    private static readonly string Schema = BuiltInFiles.Current.Read(BuiltInFiles.SchemaName).Text;

    public static TheoryData<string, string[]> Keys => new()
    {
        { "", LanguageKeys.File },
        { "options", LanguageKeys.Options },
        { "format", LanguageKeys.Format },
        { "scripts", LanguageKeys.Scripts },
        { "headingLinks", LanguageKeys.HeadingLinks },
        { "edges", LanguageKeys.Edges },
        { "articles", LanguageKeys.Articles },
        { "fix", LanguageKeys.Fix },
        { "example", LanguageKeys.Example },
        { "part", LanguageKeys.Part },
        { "template", LanguageKeys.Template },
        { "rule", LanguageKeys.Rule },
        { "extension", LanguageKeys.Extension },
        { "accept", LanguageKeys.Accept },
        { "side", LanguageKeys.Side },
        { "default", LanguageKeys.Default },
        { "subfieldEnd", LanguageKeys.SubfieldEnd },
        { "subfieldRow", LanguageKeys.SubfieldRow },
        { "indicatorEnd", LanguageKeys.IndicatorEnd },
        { "indicatorRow", LanguageKeys.IndicatorRow },
        { "positionEnd", LanguageKeys.PositionEnd },
        { "positionRow", LanguageKeys.PositionRow },
        { "tests", LanguageKeys.Condition },
        { "fields", LanguageKeys.Fields },
        { "borrow", LanguageKeys.Borrow },
        { "lookup", LanguageKeys.TextTest },
    };

    [Theory]
    [MemberData(nameof(Keys))]
    public void The_schema_and_the_reference_have_the_loaders_keys(string definition, string[] keys)
    {
        var root = JsonNode.Parse(Schema)!;
        var described = definition == "" ? root : root["definitions"]![definition]!;

        var keysInSchema = described["properties"]!.AsObject().Select(entry => entry.Key);

        keysInSchema.ShouldBe(keys, ignoreOrder: true);
        keys.Where(key => !Repository.Read("docs/mapping-reference.md").Contains($"`{key}`")).ShouldBeEmpty();
    }

    [Fact]
    public void The_schema_has_the_words_of_each_option()
    {
        var described = JsonNode.Parse(Schema)!["definitions"]!["options"]!["properties"]!;

        foreach (var option in OptionTable.Conversion)
        {
            var words = described[option.Name]!["enum"]?.AsArray().Select(word => $"{word}") ?? [];
            words.ShouldBe(option.Words, option.Name);
            described[option.Name]!.ToJsonString().Contains("definitions/flag").ShouldBe(option.IsFlag, option.Name);
        }
    }

    [Fact]
    public async Task The_schema_accepts_every_built_in_file_and_refuses_a_misspelt_key()
    {
        var schema = await JsonSchema.FromJsonAsync(Schema, TestContext.Current.CancellationToken);
        bool Accepts(MappingFile file) => schema.Validate(AsJson(YamlTree.Read(file))!.ToJsonString()).Count == 0;
        var misspelt = "version: 1\nrules: [{ id: x, subfields: [$a <-> $a: { mrak: x }] }]"u8.ToArray();

        BuiltInFiles.Current.Names.Where(MappingFile.IsYaml).Where(name => !Accepts(BuiltInFiles.Current.Read(name))).ShouldBeEmpty();
        Accepts(new MappingFile("x.yaml", misspelt, IsBuiltIn: false)).ShouldBeFalse();
    }

    /// <summary>As an editor types YAML's values.</summary>
    private static JsonNode? AsJson(Node node) => node switch
    {
        Node.Map map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key.Text, AsJson(entry.Value)))),
        Node.Sequence list => new JsonArray([.. list.Members.Select(AsJson)]),
        _ when node.Text is "true" or "false" => node.Text == "true",
        _ => int.TryParse(node.Text, out var number) && $"{number}" == node.Text ? number : node.Text,
    };
}
