using System.Text;
using CsCheck;

namespace Crosswalk.Tests.Marc;

public class CharsetEvidenceTests
{
    [Theory]
    [InlineData("gre", "windows-1253", "Η ιστορία των ποταμών")]
    [InlineData("per", "windows-1256", "تاريخ رودخانه هاي ايران")]
    [InlineData("heb", "windows-1255", "תולדות הספרות העברית")]
    [InlineData("tur", "windows-1254", "Işık ve gölge, dağların kışı")]
    [InlineData("ukr", "koi8-u", "Історія української літератури")]
    [InlineData("ukr", "windows-1251", "Київ")]
    [InlineData("lit", "windows-1257", "Lietuvių kalbos žodynėlis")]
    [InlineData("por", "windows-1252", "Composição nº 1")]
    [InlineData("fre", "cp850", "Été à la forêt")]
    [InlineData("pol", "cp852", "Pieśń o Śląsku")]
    [InlineData("cze", "iso-8859-2", "Plukovník Švec")]
    [InlineData("slo", "iso-8859-2", "Otázky pre každého žiaka")]
    [InlineData("eng", "windows-1252", "Tides ©2019")]
    [InlineData("gre", "windows-1251", "История греческой литературы")]
    public void The_language_is_evidence_for_a_code_page(string language, string encoding, string title)
    {
        var file = Bytes.Write(MarcFormat.Iso2709, encoding, Records.Marc21($"041 0#$a{language}", $"245 00$a{title}"));

        var read = Bytes.Read(file).Single();

        read.Record!.Lines("245").ShouldBe([$"245 00$a{title}"]);
        read.Findings.Brief().ShouldBe(["record repaired character-set"]);
    }

    [Theory]
    [InlineData("0103", "Jean Dupont (\u00A6 1900)", "Jean Dupont († 1900)")]
    [InlineData("0103", "La citt\u000EA\u000Fa", "La città")]
    [InlineData("0105", "\u00D0\u00F2\u00F3\u00A2\u00EA", "Νοπή")]
    [InlineData("0102", "\u00ED\u00C9\u00D2 \u000EmIR\u000F", "Мир Мир")]
    [InlineData("01030205", "\enmIR\u000F \eoabd\u000F \u00C2e", "Мир αβγ é")]
    [InlineData("01030204", "\e}\u00EB\u00C9\eOG\u00D7", "Київ")]
    [InlineData("0204", "iSTORIQ MIRA", "История мира")]
    [InlineData("0204", "History of the world", "History of the world")]
    public void The_declared_iso_sets_are_read_with_their_shifts(string sets, string bytes, string title)
    {
        var read = ReadUnimarc(sets, $"200 1#$a{bytes}");

        read.Record!.Lines("200").ShouldBe([$"200 1#$a{title}"]);
        read.Findings.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("Gen\u00C1eve$eM\u00C3\u00A9diath\u00C3\u00A8que", "Genève$eMédiathèque")]
    [InlineData("L\u0092hiver \u0096 \u0093r\u00C2ecit\u0094", "L’hiver – “récit”")]
    [InlineData("Maps \u0095 charts", "Maps • charts")]
    public void Text_from_another_set_is_read_and_reported(string bytes, string title)
    {
        var read = ReadUnimarc("0103", $"200 1#$a{bytes}");

        read.Record!.Lines("200").ShouldBe([$"200 1#$a{title}"]);
        read.Findings.Brief().ShouldBe(["record repaired character-set"]);
    }

    [Theory]
    [InlineData("und", "iso-8859-5", "Кобзар")]
    [InlineData("ukr", "cp866", "Тўнў забутих предкўв")]
    [InlineData("por", "windows-1250", "Relľgio didßctico")]
    public void A_guess_from_one_word_or_with_foreign_letters_is_doubted(string language, string encoding, string title)
    {
        var file = Bytes.Write(MarcFormat.Iso2709, encoding, Records.Marc21($"041 0#$a{language}", $"245 00$a{title}"));

        Bytes.Read(file).Single().Findings.Brief().ShouldBe(["record repaired uncertain-character-set"]);
    }

    [Theory]
    [InlineData("100 ##$a20260101d2020    k  y0pory        ba", "windows-1252", "Canções")]
    [InlineData("102 ##$aCZ", "windows-1250", "Dvě věže")]
    [InlineData("801 #0$aHU", "windows-1250", "Erdő")]
    public void The_language_of_cataloguing_and_the_country_are_evidence_too(string line, string encoding, string title)
    {
        var text = $"=LDR  00000nam0 2200000   450 \n=001  1\n={line[..3]}  {line[4..].Replace('#', '\\')}\n=200  1\\$a{title}\n";
        var bytes = CodePagesEncodingProvider.Instance.GetEncoding(encoding).ShouldNotBeNull().GetBytes(text);

        var read = Bytes.Read(bytes).Single();

        read.Record.ShouldNotBeNull().Lines("200").ShouldBe([$"200 1#$a{title}"]);
        read.Findings.Brief().ShouldBe(["record repaired character-set"]);
    }

    [Theory]
    [InlineData("História", "História")]
    [InlineData("Terceira ediþÒo, JosÚ", "Terceira edição, José")]
    public void A_reading_that_rests_on_one_letter_or_undoes_damage_is_doubted(string bytes, string title)
    {
        var read = ReadUnimarc("0103", $"200 1#$a{bytes}", "por");

        read.Record.ShouldNotBeNull().Lines("200").ShouldBe([$"200 1#$a{title}"]);
        read.Findings.Brief().ShouldBe(["record repaired uncertain-character-set"]);
    }

    [Fact]
    public void A_set_that_cannot_be_read_is_rejected_by_name()
    {
        var finding = ReadUnimarc("0107", "200 1#$a\u00C1\u00C2\u00C3").Findings.Single();

        finding.Reason.ShouldBe("unsupported-character-set");
        finding.Message.ShouldContain("iso-10586");
    }

    [Theory]
    [InlineData("marc-8", "245")]
    [InlineData("iso-5426", "200")]
    public void A_few_accents_are_read_back_in_the_set_that_was_written(string encoding, string tag)
    {
        var letters = Gen.Char["àáâãäåçèéêëìíîïñòóôõöùúûüýāăąćčďēėęěğīįķĺľńňőŕřśşšţťūůűųźżžǧḥṣṭæœøłđþðßı"];
        var stems = OneOf("a", "r", "Kov", "Pl", "de", "n", "sk", "ion");
        var words = Gen.Select(stems, letters, OneOf("", "a", "r", "ko", "e"), (stem, letter, end) => $"{stem}{letter}{end}");
        var languages = OneOf("eng", "fre", "cze", "pol", "tur", "lit", "rus");

        Gen.Select(words.Array[1, 3], languages).ForAll(2000, sample =>
        {
            var line = $"{tag} 10$a{string.Join(' ', sample.Item1)}";
            var record = tag == "245" ? Records.Marc21($"041 0#$a{sample.Item2}", line) : Records.Unimarc($"101 0#$a{sample.Item2}", line);

            var read = Bytes.Read(Bytes.Write(MarcFormat.Iso2709, encoding, record)).Single();

            // A language with Latin letters of its own may outweigh the declaration, but never in silence.
            if (sample.Item2 is "eng" or "rus" || !read.Findings.Any(finding => finding.Reason == "uncertain-character-set"))
            {
                read.Record.ShouldNotBeNull().Lines(tag).ShouldBe([line]);
            }
        });
    }

    [Theory]
    [InlineData("Kerdžalai kaukė")]
    [InlineData("Liêu")]
    public void Marc8_is_read_back_from_unimarc_which_has_no_code_for_it(string title)
    {
        var file = Bytes.Write(MarcFormat.Iso2709, "marc-8", Records.Unimarc($"200 1#$a{title}"));

        Bytes.Read(file).Single().Record!.Lines("200").ShouldBe([$"200 1#$a{title}"]);
    }

    private static Gen<string> OneOf(params string[] choices) => Gen.Int[0, choices.Length - 1].Select(at => choices[at]);

    /// <summary>Each character of the line stands for one byte.</summary>
    private static ReadResult ReadUnimarc(string sets, string line, string language = "eng")
    {
        var general = $"20260101d2020    k  y0{language}y{sets,-8}ba";
        var lines = $"=LDR  00000nam0 2200000   450 \n=001  1\n=100  \\\\$a{general}\n={line[..3]}  1\\{line[6..]}\n";
        return Bytes.Read(Encoding.Latin1.GetBytes(lines)).Single();
    }
}
