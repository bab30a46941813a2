namespace Crosswalk.Tests.Mapping;

public class SeveralSourcesTests
{
    [Fact]
    public void An_extension_removes_one_source_of_a_row_and_leaves_the_others()
    {
        const string Overlay = "version: 1\nrules: [{ extend: { template: conventional-title }, remove: [$m -> $g] }]";
        var converter = new Converter(new() { MappingTexts = [new("local.yaml", Overlay)] });

        var result = converter.Across(Records.Unimarc("503 1#$aExposition$mLyon$nHalle"));

        result.Record.Lines("730").ShouldBe(["730 0#$aExposition.$gHalle."]);
    }

    [Fact]
    public void A_row_for_both_ways_has_one_source()
    {
        const string Overlay = "version: 1\nrules: [{ extend: cover-title, subfields: [$j $n <-> $g] }]";

        var mistake = Should.Throw<MappingException>(() => new Converter(new() { MappingTexts = [new("local.yaml", Overlay)] }));

        mistake.Message.ShouldContain("only the source of a one-way row may be several subfields");
    }
}
