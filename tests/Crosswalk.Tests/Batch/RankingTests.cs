namespace Crosswalk.Tests.Batch;

public class RankingTests : Workspace
{
    private const string Convert = "convert @in.mrc -o @out.mrc --one-way --summary @s.json";

    private const string Items = """
        version: 1
        formats: { marc21: { items: { 952: { item-type: $y } } } }
        tables: { types: types.csv }
        rules:
          - { id: item, unimarc: 995, marc21: 952, subfields: [$r <-> $y: { table: types, otherwise: report }] }
        """;

    [Fact]
    public void Text_comes_before_access_points_numbers_and_codes_however_rare_it_is()
    {
        string[] common = ["700 #1$3027$aMoss", "801 #0$aFR$bFrOld"];
        var rare = Records.Unimarc([.. common, "289 ##$aA review", "517 1#$aSaltways$qstray"]);
        Save("in.mrc", Records.Unimarc(common), Records.Unimarc(common), rare);

        var messages = Crosswalk(Convert).ShouldExit(0).Messages;

        Ranks().ShouldBe(["289 field text", "517 $q access-point", "700 $3 number", "801 $a code"]);
        messages.Split('\n')[2..6].Select(line => line.Split(' ')[0]).ShouldBe(["text", "access-point", "number", "code"]);
    }

    [Fact]
    public void Marc_21_has_its_own_ranks()
    {
        Save("in.mrc", Records.Marc21("049 ##$aMAIN", "069 ##$aQA76", "589 ##$aA note", "690 ##$aSalt"));

        Crosswalk($"{Convert} --drop-unmapped").ShouldExit(0);

        Ranks().Where(row => row.Contains("field"))
            .ShouldBe(["589 field text", "690 field access-point", "069 field number", "049 field code"]);
    }

    [Theory]
    [InlineData("{ codes: [289] }", "289 field code", "517 $q access-point")]
    [InlineData("{ numbers: 2XX, text: [517$q] }", "289 field number", "517 $q text")]
    [InlineData("{ codes: [5XX], access-points: [289], numbers: [28X] }", "289 field access-point", "517 $q code")]
    public void An_overlay_changes_a_rank_and_the_narrowest_entry_decides(string ranks, string field, string subfield)
    {
        Save("local.yaml", $"version: 1\nformats: {{ unimarc: {{ ranks: {ranks} }} }}");
        Save("in.mrc", Records.Unimarc("289 ##$aA review", "517 1#$aSaltways$qstray"));

        Crosswalk($"{Convert} --mapping @local.yaml").ShouldExit(0);

        Ranks().ShouldBe([field, subfield], ignoreOrder: true);
    }

    [Theory]
    [InlineData("{ notes: [289] }", "\"notes\" is not allowed here")]
    [InlineData("{ text: [008/07] }", "is not a field or a subfield")]
    public void A_mistake_in_the_ranks_is_refused_with_its_line(string ranks, string message)
    {
        Save("local.yaml", $"version: 1\nformats: {{ unimarc: {{ ranks: {ranks} }} }}");

        var said = Crosswalk("mappings check @local.yaml").ShouldExit(2).Messages;

        said.ShouldStartWith("local.yaml:2:");
        said.ShouldContain(message);
    }

    [Fact]
    public void Garbled_text_and_an_item_code_that_a_table_lacks_come_before_lost_text()
    {
        Save("local.yaml", Items);
        Save("types.csv", "unimarc,marc21\nLIV,BK\n");
        Save("in.mrc", Records.Unimarc("200 1#$aŁódź", "289 ##$aA review", "995 ##$rDVD$2lost"));

        Crosswalk($"{Convert} --mapping @local.yaml --output-encoding latin-1").ShouldExit(0);

        Ranks().ShouldBe(["200 $a garbled-text", "995 $r item-code", "289 field text", "995 $2 item"]);
    }

    private IEnumerable<string> Ranks() =>
        Json("s.json").GetProperty("findings").EnumerateArray().Select(row => row.Values("tag", "element", "rank"));
}
