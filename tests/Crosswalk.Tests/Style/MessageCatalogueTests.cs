using System.Text.Json;
using System.Text.RegularExpressions;
using Crosswalk.Batch.Reports.Totals;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Crosswalk.Tests.Style;

/// <summary>Holds the phrases in the source and the templates in the folder messages to each other.</summary>
public partial class MessageCatalogueTests
{
    private static readonly Dictionary<string, string> Templates = (
        from file in Directory.GetFiles(Repository.At("messages/en"))
        from entry in JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(file))!
        select ($"{Path.GetFileNameWithoutExtension(file)}.{entry.Key}", entry.Value)).ToDictionary();

    private static readonly List<(string Key, int Arguments)> Phrases =
    [
        .. SourceFiles.In("src").SelectMany(file => PhrasesIn(file.Code)),
        .. Enum.GetValues<Severity>().Select(rank => (rank.Title().Key, 0)),
    ];

    [Fact]
    public void Every_phrase_has_a_template_and_every_template_a_phrase() =>
        Phrases.Select(phrase => phrase.Key).Distinct().ShouldBe(Templates.Keys, ignoreOrder: true);

    [Fact]
    public void Every_template_uses_the_arguments_of_its_phrase()
    {
        IEnumerable<string> Used(string key) => Argument().Matches(Templates[key]).Select(found => found.Value).Distinct().Order();
        IEnumerable<string> Given(int count) => Enumerable.Range(0, count).Select(index => $"{{{index}}}");

        Phrases.Where(phrase => !Used(phrase.Key).SequenceEqual(Given(phrase.Arguments))).ShouldBeEmpty();
    }

    [Fact]
    public void Every_option_in_a_template_is_marked_as_one() =>
        Templates.Where(entry => UnmarkedOption().IsMatch(entry.Value)).ShouldBeEmpty();

    [Fact]
    public void An_argument_stays_text_whatever_it_looks_like()
    {
        var phrase = new Phrase("losses.with-way-back", Phrase.Quoting("{0} --agency {--links}"));

        phrase.ToString().ShouldBe("{0} --agency {--links} --lossless keeps it for the way back.");
        phrase.Pieces.Where(piece => piece.IsOption).Select(piece => piece.Text).ShouldBe(["lossless"]);
    }

    private static IEnumerable<(string Key, int Arguments)> PhrasesIn(string code) =>
        from creation in CSharpSyntaxTree.ParseText(code).GetRoot().DescendantNodes().OfType<BaseObjectCreationExpressionSyntax>()
        let arguments = creation.ArgumentList?.Arguments ?? []
        let key = (arguments.FirstOrDefault()?.Expression as LiteralExpressionSyntax)?.Token.ValueText ?? ""
        where Key().IsMatch(key)
        select (key, arguments.Count - 1);

    [GeneratedRegex(@"^[a-z]+\.[a-z0-9-]+$")]
    private static partial Regex Key();

    [GeneratedRegex(@"\{\d+\}")]
    private static partial Regex Argument();

    [GeneratedRegex("(?<!{)--[a-z]")]
    private static partial Regex UnmarkedOption();
}
