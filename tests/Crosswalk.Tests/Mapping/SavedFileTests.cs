using System.Text;

namespace Crosswalk.Tests.Mapping;

/// <summary>Mapping files as Excel and Notepad save them.</summary>
public class SavedFileTests : Workspace
{
    private static readonly string Yaml = """
        version: 1
        rules:
          - id: isbn
            unimarc: 010
            marc21: { tag: 020, defaults: { $q: relié } }
            subfields: [$a <-> $a]

        """.ReplaceLineEndings("\r\n");

    public static TheoryData<byte[]> Tables =>
    [
        Encoding.UTF8.GetBytes("unimarc,marc21\n070,rédacteur\n"),
        Encoding.UTF8.GetBytes("\uFEFFunimarc;marc21\r\n70;rédacteur\r\n;\r\n\r\n"),
        Encoding.Latin1.GetBytes("sep=;\r\nUnimarc;Marc21;\r\n\"70\";\"rédacteur\";\r\n"),
        Encoding.Unicode.GetBytes("\uFEFFunimarc\tmarc21\r\n70\trédacteur\r\n"),
    ];

    public static TheoryData<byte[]> Documents =>
    [
        Encoding.UTF8.GetBytes("\uFEFF" + Yaml),
        Encoding.Latin1.GetBytes(Yaml),
        Encoding.Unicode.GetBytes("\uFEFF" + Yaml),
        Encoding.BigEndianUnicode.GetBytes(Yaml),
    ];

    [Theory]
    [MemberData(nameof(Tables))]
    public void A_table_means_the_same_however_it_was_saved(byte[] file)
    {
        var converter = new Converter(new() { MappingFiles = [Save("relator-terms.csv", file)] });

        var result = converter.Across(Records.Marc21("700 1#$aMoss, Ida,$erédacteur."));

        result.Record.Lines("701").ShouldBe(["701 #1$aMoss$bIda$4070"]);
    }

    [Theory]
    [InlineData("fre", "702 #1$aMoss$bIda$4730")]
    [InlineData("ger", "702 #1$aMoss$bIda$4440")]
    [InlineData("hun", "702 #1$aMoss$bIda$4730")]
    public void A_sheet_of_terms_is_read_in_the_language_of_cataloguing_first(string language, string expected)
    {
        var sheet = Encoding.UTF8.GetBytes("Code;fre;ger\r\n440;;passeur\r\n730;truchement|passeur;\r\n");
        var converter = new Converter(new() { MappingFiles = [Save("relator-terms.csv", sheet)] });

        var result = converter.Across(Records.Marc21($"040 ##$aXx$b{language}", "700 1#$aMoss, Ida,$epasseur."));

        result.Record.Lines("702").ShouldBe([expected]);
    }

    [Theory]
    [MemberData(nameof(Documents))]
    public void Yaml_means_the_same_however_it_was_saved(byte[] file)
    {
        var converter = new Converter(new() { MappingFiles = [Save("local.yaml", file)] });

        var result = converter.Across(Records.Unimarc("010 ##$a0306406152"));

        result.Record.Lines("020").ShouldBe(["020 ##$a0306406152$qrelié"]);
    }

    [Theory]
    [InlineData("unimarc,meaning\n070,author", "relators.csv:1:1: the column \"marc21\" is missing.")]
    [InlineData("unimarc,marc12\n070,aut", "relators.csv:1:2: \"marc12\" is not a column of this table. Did you mean \"marc21\"?")]
    [InlineData("unimarc,marc21\n070,aut\n340,edt,editor", "relators.csv:3:3: the row has 3 cells, and the header 2.")]
    [InlineData("unimarc,marc21\n070,\"aut", "relators.csv:2:1: a quotation mark")]
    [InlineData("PK\u0003\u0004", "relators.csv:1:1: this is a workbook")]
    public void A_table_that_cannot_be_read_names_the_cause(string text, string message)
    {
        Save("relators.csv", text);

        Crosswalk("mappings check @relators.csv").ShouldExit(2).Messages.ShouldStartWith(message);
    }
}
