namespace Crosswalk.Tests.Mapping;

/// <summary>A rule's word that text is elsewhere in the result is checked, in every mode.</summary>
public class OmissionTests
{
    private const string Overlay = """
        version: 1
        rules:
          - extend: cover-title
            about: The subtitle is in 245 already.
            subfields: [$e -> $b: { omit: true }]
        """;

    public static TheoryData<string> Modes => [.. Enum.GetNames<LossCheck>().Except([nameof(LossCheck.None)])];

    [Theory]
    [MemberData(nameof(Modes))]
    public void Omitted_text_that_the_result_lacks_is_dropped(string mode)
    {
        var result = Convert(mode, "200 1#$aHarbours", "512 1#$aPorts$ea guide");

        result.Findings.Brief("512").ShouldBe(["512 $e dropped dropped-by-rule"]);
        result.Findings.Single(finding => finding.Tag == "512").Message.ShouldContain("The subtitle is in 245 already.");
    }

    [Fact]
    public void Omitted_text_that_the_result_has_arrives() =>
        Convert(nameof(LossCheck.OneWay), "200 1#$aHarbours$ea guide", "512 1#$aPorts$ea guide").Findings.Brief("512").ShouldBeEmpty();

    [Fact]
    public void A_role_that_only_the_name_in_a_main_work_has_is_told()
    {
        var converter = new Converter(new() { LossCheck = LossCheck.OneWay });

        var result = converter.Across(Records.Unimarc("576 1#$1700#1$aRoe$bUna$4440$15061#$aWeir", "700 #1$aRoe$bUna"));

        result.Record.Lines("240").ShouldBe(["240 10$aWeir"]);
        result.Findings.Brief("576").ShouldContain("576 $4 dropped embedded-field");
    }

    [Fact]
    public void A_code_that_comes_back_past_the_end_of_short_coded_data_is_told()
    {
        var result = new Converter().Across(Records.Unimarc("100 ##$a20260101d2020####k##y0engy50"));

        result.Findings.Brief("100").ShouldContain("100 $a/34-35 changed coarser-code");
    }

    private static ConversionResult Convert(string mode, params string[] lines)
    {
        var options = new ConverterOptions { MappingTexts = [new("local.yaml", Overlay)], LossCheck = Enum.Parse<LossCheck>(mode) };
        return new Converter(options).Across(Records.Unimarc(lines));
    }
}
