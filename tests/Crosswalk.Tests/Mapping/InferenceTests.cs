using Crosswalk.Mapping.Text;

namespace Crosswalk.Tests.Mapping;

/// <summary>What the record only shows is written, and reported. The results themselves have examples in mappings/examples.</summary>
public class InferenceTests
{
    private static readonly Converter Plain = new();

    [Fact]
    public void A_counted_article_is_reported() =>
        Plain.Across(Records.Unimarc("200 1#$aThe weir")).Findings.Brief().ShouldContain("200 $a repaired non-sort");

    [Fact]
    public void With_marked_articles_none_is_counted()
    {
        var result = new Converter(new() { Articles = ArticleRecognition.Marked }).Across(Records.Unimarc("200 1#$aThe weir"));

        result.Record.Lines("245").ShouldBe(["245 00$aThe weir."]);
        result.Findings.ShouldBeEmpty();
    }

    [Fact]
    public void A_translator_who_is_known_by_the_statement_of_responsibility_is_reported()
    {
        var source = Records.Marc21("245 00$aWeir /$cUna Roe ; translated by Ida Moss.", "700 1#$aMoss, Ida.");

        Plain.Across(source).Findings.Brief("700").ShouldBe(["700 field repaired inferred"]);
    }

    [Fact]
    public void A_heading_that_is_read_as_two_names_is_reported() =>
        Plain.Across(Records.Unimarc("701 #1$aMoss$aIda")).Findings.Brief("701").ShouldContain("701 field repaired inferred");

    [Fact]
    public void A_filing_mark_is_reported_though_its_article_is_counted() =>
        Plain.Across(Records.Unimarc("200 1#$aLe |phare")).Findings.Brief("200").ShouldBe(["200 $a repaired non-sort"]);

    [Fact]
    public void A_field_whose_tag_has_rules_is_not_said_to_have_none()
    {
        var finding = Plain.Across(Records.Unimarc("700 #1$4070")).Findings.Single();

        finding.Message.ShouldStartWith("This tag has rules, but none fits");
    }

    [Fact]
    public void A_blank_indicator_is_no_lost_distinction() =>
        Plain.Across(Records.Unimarc("701 ##$aMoss$bIda")).Findings.ShouldBeEmpty();

    [Theory]
    [InlineData("0-306-40615-2", true)]
    [InlineData("080442957X", true)]
    [InlineData("978-0-306-40615-7 (pbk.)", true)]
    [InlineData("0306406152 2 vol.", true)]
    [InlineData("0-306-40615-3", false)]
    [InlineData("978030640615", false)]
    public void An_isbn_is_known_by_its_check_digit(string text, bool isValid) => Isbn.IsValid(text).ShouldBe(isValid);
}
