using System.Text.RegularExpressions;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Tests.Mapping;

public class ExtendTests : Workspace
{
    [Theory]
    [InlineData("{ extend: cover-title, subfields: [$z -> $g] }", "246 14$aCover :$ba guide$gfre")]
    [InlineData("{ extend: variant-title, subfields: [$z -> $g] }", "246 14$aCover :$ba guide$gfre")]
    [InlineData("{ extend: cover-title, subfields: [$e -> $g] }", "246 14$aCover$ga guide")]
    [InlineData("{ extend: cover-title, subfields: [$e <-> $b: { mark: ' =' }] }", "246 14$aCover =$ba guide")]
    [InlineData("{ extend: cover-title, remove: [$e <-> $b] }", "246 14$aCover")]
    [InlineData("{ extend: cover-title, marc21: { ind2: 8 }, end: '.', direction: to-marc21 }", "246 18$aCover :$ba guide.")]
    [InlineData("{ extend: cover-title, end: '.' }, { extend: cover-title, remove: [$e -> $b] }", "246 14$aCover.")]
    public void An_extension_changes_only_what_it_names(string rules, string expected) =>
        Convert(rules, "512 1#$aCover$ea guide$zfre").Lines("246").ShouldBe([expected]);

    [Fact]
    public void Extending_a_rule_leaves_the_others_that_share_its_template()
    {
        var result = Convert("{ extend: cover-title, remove: [$e <-> $b] }", "516 1#$aSpine$ea guide");

        result.Lines("246").ShouldBe(["246 18$aSpine :$ba guide"]);
    }

    [Fact]
    public void A_template_that_shares_its_name_with_a_rule_can_be_named()
    {
        var rules = "{ extend: { template: conventional-title }, end: ';' }";

        Convert(rules, "503 11$aTreaty").Lines("130").ShouldBe(["130 0#$aTreaty;"]);
    }

    [Theory]
    [InlineData("{ extend: cover-titel }", "Did you mean \"cover-title\"?")]
    [InlineData("{ extend: cover-title, remove: [$q -> $b] }", "there is no such row")]
    [InlineData("{ extend: cover-title, subfields: [$z -> $y] }", "246 has no subfield $y")]
    [InlineData("{ extend: local-field, subfields: [$a -> $a] }", "copies or drops a field has no rows")]
    [InlineData("{ extend: local-field, drop: true }", "cannot both copy and drop")]
    [InlineData("{ id: x, unimarc: LDR, drop: true }", "the leader cannot be copied or dropped")]
    public void A_mistake_is_told_at_the_users_line(string rules, string message)
    {
        var mistake = Should.Throw<MappingException>(() => Convert(rules));

        mistake.Message.ShouldContain("local.yaml:2:");
        mistake.Message.ShouldContain(message);
    }

    [Fact]
    public void Any_set_of_rules_can_be_disabled()
    {
        var random = new Random(15);
        var ids = new Converter().Rulebook.Rules.Select(rule => rule.Id).ToList();
        foreach (var share in new[] { 0.05, 0.3, 0.7, 1 })
        {
            var disabled = ids.Where(_ => random.NextDouble() < share).Select(id => $"{{ id: {id}, disabled: true }}");

            Convert(string.Join(", ", disabled), "700 #1$aMoss$bIda").ToString().ShouldContain("Moss");
        }
    }

    [Fact]
    public void No_built_in_file_has_an_anchor_that_an_edit_could_break()
    {
        var files = BuiltInFiles.Current.Names.Where(MappingFile.IsYaml).Select(BuiltInFiles.Current.Read);

        files.Where(file => Regex.IsMatch(file.Text, @"[:-] &\w")).Select(file => file.Path).ShouldBeEmpty();
    }

    private MarcRecord Convert(string rules, params string[] fields)
    {
        var overlay = Save("local.yaml", $"version: 1\nrules: [{rules}]");
        return new Converter(new() { MappingFiles = [overlay] }).Across(Records.Unimarc(fields)).Record;
    }
}
