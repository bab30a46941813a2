namespace Crosswalk.Tests.Mapping;

/// <summary>What a record says twice, and its result once, is neither lost nor split.</summary>
public class DuplicateTests
{
    private static readonly Converter Plain = new();

    [Fact]
    public void Fields_that_become_one_are_duplicates()
    {
        var source = Records.Unimarc("182 ##$601$cc$2rdamedia", "182 ##$602$cc$2rdamedia");

        var findings = Plain.Across(source).Findings.Brief("182");

        findings.ShouldContain("182 $c moved duplicate");
        findings.ShouldAllBe(finding => !finding.Contains("shared-subfield"));
    }

    [Theory]
    [InlineData(nameof(LossCheck.RoundTrip))]
    [InlineData(nameof(LossCheck.OneWay))]
    [InlineData(nameof(LossCheck.Ledger))]
    public void A_dropped_field_whose_words_another_has_is_not_lost(string mode)
    {
        var converter = new Converter(new() { LossCheck = Enum.Parse<LossCheck>(mode) });
        var source = Records.Unimarc("210 ##$aCork$cFerry Books$d2020", "214 #0$aCork$cFerry Books$d2020");

        var finding = converter.Across(source).Findings.Single(finding => finding.Tag == "210");

        (finding.Kind, finding.Reason, finding.Target).ShouldBe((FindingKind.Moved, "duplicate", "264"));
    }

    [Fact]
    public void Each_of_hundreds_of_fields_that_merge_and_part_again_is_found()
    {
        var source = Records.Unimarc([.. Enumerable.Range(0, 500).Select(number => $"801 #2$bAgency{number}")]);

        Plain.Across(source).Findings.Where(finding => finding is { Tag: "801", Element: "$b" }).ShouldBeEmpty();
    }

    [Fact]
    public void An_inferred_article_is_a_repair_and_nothing_else() =>
        Plain.Across(Records.Unimarc("200 1#$aThe weir")).Findings.Brief().ShouldBe(["200 $a repaired non-sort"]);
}
