using Crosswalk.Mapping.Checking;

namespace Crosswalk.Tests.Mapping;

public class FindingTests
{
    private static readonly Converter Plain = new();

    [Fact]
    public void A_record_that_comes_back_whole_has_no_findings() =>
        Plain.Across(Records.Unimarc("200 1#$a{The }weir$epoems", "500 10$aWeir", "700 #1$aRoe$bUna$4070")).Findings.ShouldBeEmpty();

    [Fact]
    public void A_finding_says_where_what_and_why()
    {
        var finding = Plain.Across(Records.Unimarc("500 11$aEdda", "500 10$3910305127$aKalevala")).Findings.Single();

        finding.Tag.ShouldBe("500");
        finding.Occurrence.ShouldBe(2);
        finding.Embedded.ShouldBeNull();
        finding.Element.ShouldBe("$3");
        finding.Value.ShouldBe("910305127");
        finding.Target.ShouldBe("730");
        finding.Kind.ShouldBe(FindingKind.Dropped);
        finding.Reason.ShouldBe("authority-link");
        finding.Message.ShouldContain("--authority-prefix");
    }

    [Theory]
    [InlineData("517 1#$aSaltways$qstray", "517 $q dropped unmapped")]
    [InlineData("516 1#$a{Les }éditions", "516 $a changed non-sort")]
    [InlineData("200 1#$a{Die kleine }Raupe", "200 $a changed non-sort")]
    [InlineData("200 1#$a{Ha}sidrah", "200 $a changed non-sort")]
    [InlineData("200 1#$aSalt$eroads : a history", "200 $e moved shared-subfield")]
    [InlineData("702 #1$aMoss$bIda$4070", "702 field moved shared-field")]
    [InlineData("701 #0$aMoss$bIda", "701 ind2 changed coarser-code")]
    [InlineData("701 #1$aMoss$bIda$4070$4999", "701 $4 dropped unknown-code")]
    [InlineData("430 #1$tGazette$x1234-5679$x2222-2227", "430 $x dropped not-repeatable")]
    [InlineData("105 ##$ay###z###000yy", "105 $a/04-07 changed coarser-code")]
    [InlineData("110 ##$aafa####0uu|", "110 $a/08-09 dropped unmapped")]
    [InlineData("299 1#$aShelf order", "299 field carried unmapped")]
    public void One_cause_gives_one_finding(string field, string finding) =>
        Plain.Across(Records.Unimarc(field)).Findings.Brief().ShouldBe([finding]);

    [Theory]
    [InlineData("010 ##$a978-0-306-40615-7")]
    [InlineData("200 1#$a<<Il >>gattopardo. ")]
    [InlineData("210 ##$aCork :$cFerry Books,$d2020.")]
    [InlineData("701 #1$f1900-1980$aMoss$b, Ida")]
    public void Spelling_punctuation_and_order_are_no_loss(string field) => Plain.Across(Records.Unimarc(field)).Findings.ShouldBeEmpty();

    [Fact]
    public void A_whole_embedded_field_is_one_finding_that_quotes_it()
    {
        var converter = new Converter(new() { Links = LinkTechnique.Embedded });

        var finding = converter.Across(Records.Unimarc("430 #1$12001#$aGazette$15101#$aLa gazette$zfre")).Findings.Single();

        (finding.Element, finding.Embedded, finding.Value, finding.Reason).ShouldBe(("$1", "510", "1#$aLa gazette$zfre", "embedded-field"));
    }

    [Fact]
    public void Text_that_is_rewritten_is_quoted_even_in_a_field_that_moves()
    {
        var result = Plain.Across(Records.Unimarc("702 #1$aMoss$oISNI0000000121032683"));

        result.Findings.Brief().ShouldBe(["702 field moved shared-field", "702 $o changed reworded"]);
    }

    [Fact]
    public void Dropping_the_unmapped_is_reported_with_the_whole_field()
    {
        var result = new Converter(new() { DropUnmapped = true }).Across(Records.Unimarc("299 1#$aShelf$bgreen"));

        result.Record.GetFields("886").ShouldBeEmpty();
        result.Findings.Select(finding => (finding.Kind, finding.Value)).ShouldBe([(FindingKind.Dropped, "1#$aShelf$bgreen")]);
    }

    [Fact]
    public void Without_the_way_back_what_is_dropped_is_still_found()
    {
        var converter = new Converter(new() { CheckRoundTrip = false });

        var result = converter.Across(Records.Unimarc("500 11$31$aEdda", "702 #1$aMoss"));

        result.Findings.Brief().ShouldBe(["500 $3 dropped authority-link"]);
    }

    [Fact]
    public void A_count_that_is_one_off_is_snapped_and_reported()
    {
        var result = Plain.Across(Records.Marc21("245 03$aThe orchard."));

        result.Record.Lines("200").ShouldBe(["200 1#$a{The }orchard"]);
        result.Findings.Brief("245").ShouldBe(["245 ind2 repaired non-sort"]);
    }

    [Fact]
    public void Missing_fields_are_reported_and_the_result_is_still_valid()
    {
        var result = Plain.Across(Records.Unimarc().Without("100").Without("200"));

        result.Findings.Brief().ShouldBe(["100 field repaired missing-field", "200 field repaired missing-field"]);
        Validator.Check(result.Record, Plain.Rulebook).ShouldBeEmpty();
    }

    [Fact]
    public void A_record_already_in_the_dialect_is_returned_as_it_is()
    {
        var record = Records.Marc21("440 #0$aOld series");

        Plain.Convert(record, Dialect.Marc21).Record.ShouldBeSameAs(record);
    }

    [Fact]
    public void Threads_may_share_a_converter()
    {
        var records = Enumerable.Range(0, 500).Select(number => Records.Unimarc($"200 1#$aTitle {number}")).ToList();

        var titles = records.AsParallel().AsOrdered().Select(record => Plain.Across(record).Record.Lines("245")[0]);

        titles.ShouldBe(Enumerable.Range(0, 500).Select(number => $"245 00$aTitle {number}."));
    }
}
