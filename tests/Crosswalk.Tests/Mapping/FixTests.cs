namespace Crosswalk.Tests.Mapping;

public class FixTests : Workspace
{
    [Fact]
    public void A_fix_is_a_repair_that_quotes_the_old_text()
    {
        var result = Convert(@"{ at: unimarc 200$a, match: ' *\[printed \w+\]', with: '' }", "200 1#$aSalt [printed text]");

        result.Record.Lines("245").ShouldBe(["245 00$aSalt."]);
        result.Findings.Brief().ShouldBe(["200 $a repaired fixed"]);
        result.Findings[0].Value.ShouldBe("Salt [printed text]");
    }

    [Theory]
    [InlineData("300$a", "300 ##$aJunk", "500")]
    [InlineData("999$a", "999 ##$aJunk", "999")]
    [InlineData("005", "005 Junk", "005")]
    public void A_field_that_a_fix_leaves_nothing_of_is_gone(string place, string field, string tag)
    {
        var result = Convert($"{{ at: unimarc {place}, match: Junk, with: '' }}", field);

        result.Record.Lines(tag).ShouldBeEmpty();
        result.Record.Lines("886").ShouldBeEmpty();
        result.Findings.ShouldHaveSingleItem().Value.ShouldBe("Junk");
    }

    [Fact]
    public void A_subfield_that_a_fix_leaves_nothing_of_is_gone() =>
        Convert("{ at: unimarc 999$a, match: Junk, with: '' }", "999 ##$aJunk$bKept").Record.Lines("999").ShouldBe(["999 ##$bKept"]);

    [Fact]
    public void Fixes_are_made_in_their_order()
    {
        var fixes = "{ at: unimarc 300$a, match: one, with: two }, { at: unimarc 3XX, match: two, with: three }";

        Convert(fixes, "300 ##$aPart one").Record.Lines("500").ShouldBe(["500 ##$aPart three."]);
    }

    [Theory]
    [InlineData("{ at: unimarc 300$a, with: '{$9}: $0' }", "300 ##$aGift$9Hull", "500 ##$aHull: Gift.$9Hull")]
    [InlineData("{ at: unimarc 300$z, move-to: $a }", "300 ##$zGift", "500 ##$aGift.")]
    [InlineData("{ at: unimarc 300$a, from: 200$a, with: 'About $0' }", "300 ##$9x", "500 ##$aAbout Untitled.$9x")]
    [InlineData("{ at: unimarc 300$a, with: Other, unless: { text: Gift } }", "300 ##$aGift", "500 ##$aGift.")]
    public void A_fix_can_quote_move_borrow_and_be_conditional(string fix, string field, string expected) =>
        Convert(fix, field).Record.Lines("500").ShouldBe([expected]);

    [Fact]
    public void A_lossless_trip_brings_back_the_text_from_before_the_fix()
    {
        var source = Records.Unimarc("010 ##$a0-306-40615-9");

        var sent = new Converter(new() { Lossless = true }).Across(source).Record;

        sent.Lines("020").ShouldBe(["020 ##$z0306406159"]);
        new Converter().Across(sent).Record.Lines("010").ShouldBe(["010 ##$a0-306-40615-9"]);
    }

    [Theory]
    [InlineData("{ at: 200$a, with: x }", "name the dialect and then the place")]
    [InlineData("{ at: unimarc 200$a, match: '(', with: x }", "this is not a regular expression")]
    [InlineData("{ at: unimarc 200$a, match: 'a(?=b)', with: x }", "may not look ahead or behind")]
    [InlineData("{ at: unimarc 200$a, match: (a), with: $2 }", "has no group 2")]
    [InlineData("{ at: unimarc 200$a, match: a }", "the fix changes nothing")]
    [InlineData("{ at: unimarc 001$a, with: x }", "001 has no subfields")]
    [InlineData("{ at: unimarc LDR, with: x }", "name positions of the leader")]
    [InlineData("{ id: invalid-isbm, disabled: true }", "Did you mean \"invalid-isbn\"?")]
    public void A_mistake_in_a_fix_is_refused_with_its_line(string fix, string message)
    {
        var mistake = Should.Throw<MappingException>(() => Convert(fix));

        mistake.Message.ShouldContain("fix.yaml:2:");
        mistake.Message.ShouldContain(message);
    }

    private ConversionResult Convert(string fixes, params string[] fields) =>
        new Converter(new() { MappingFiles = [Save("fix.yaml", $"version: 1\nfix: [{fixes}]")] }).Across(Records.Unimarc(fields));
}
