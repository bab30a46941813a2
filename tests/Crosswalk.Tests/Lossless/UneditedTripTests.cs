using System.Text;
using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Loading.Files;
using static Crosswalk.Tests.Lossless.Trips;

namespace Crosswalk.Tests.Lossless;

public class UneditedTripTests : Workspace
{
    [Fact]
    public void The_result_is_the_ordinary_record_plus_an_886()
    {
        Sent.Without("886").Lines().ShouldBe(Plain.Across(Source).Record.Lines());
        Sent.Lines("886").ShouldHaveSingleItem().ShouldStartWith("886 0#$2crosswalk/2$aLDR$b1.1 ");
    }

    [Fact]
    public void What_is_hidden_is_reported_as_carried_and_nothing_as_lost() =>
        Trips.Lossless.Across(Source).Findings.Brief("517", "606").ShouldBe(["606 $3 carried lossless", "606 $3 carried lossless"]);

    [Fact]
    public void Records_do_not_grow_over_repeated_trips() => Send(Send(Sent)).Lines().ShouldBe(Sent.Lines());

    [Fact]
    public void Trimmed_spaces_are_no_edit()
    {
        var source = Source.Plus("299 1#$a Shelf $b ").Without("100").Plus("100 ##$a########d2020####k##y0engy50######ba");

        var home = Plain.Across(Send(source).MapText(text => text.Trim()));

        home.Record.Content().ShouldBe(source.Content());
        home.Findings.ShouldBeEmpty();
    }

    [Fact]
    public void Trimming_that_shifts_the_declared_character_set_is_no_edit()
    {
        var source = Records.Marc21("008 ######s2020####xx#####f######000#0#eng#d");

        Plain.Across(Send(source).MapText(text => text.Trim())).Record.Content().ShouldBe(source.Content());
    }

    [Fact]
    public void An_886_that_was_wrapped_and_given_a_full_stop_is_still_read()
    {
        var text = ((DataField)Sent.GetFields("886").Single()).GetValue('b')!;

        var home = Plain.Across(Sent.Edited("886", text, $"{text[..80]} {text[80..]}."));

        home.Record.Content().ShouldBe(Source.Content());
    }

    [Theory]
    [InlineData(Dialect.Unimarc)]
    [InlineData(Dialect.Marc21)]
    public void Any_record_comes_home_whatever_rules_are_disabled_on_either_way(Dialect from)
    {
        var random = new Random(Seed: 12);
        var ids = Plain.Rulebook.Rules.Where(rule => rule.Sides[from].Tag != "LDR").Select(rule => rule.Id).ToList();
        Converter WithoutSomeRules(bool isLossless)
        {
            var entries = ids.Where(_ => random.Next(3) == 0).Select(id => $"  - {{ id: {id}, disabled: true }}\n");
            var text = $"version: 1\nrules:\n{string.Concat(entries)}";
            var file = new MappingFile("some.yaml", Encoding.UTF8.GetBytes(text), IsBuiltIn: false);
            return new Converter(RulebookLoader.Load([file], checksAll: false).Rulebook, new() { Lossless = isLossless });
        }

        for (var round = 0; round < 3; round++)
        {
            var (wayOut, wayHome) = (WithoutSomeRules(isLossless: true), WithoutSomeRules(isLossless: false));
            Generated.Catalogued(from).ForAll(150, source =>
                wayHome.Across(wayOut.Across(source).Record).Record.Content().ShouldBe(source.Content()));
        }
    }

    [Theory]
    [InlineData("urn:example:moss")]
    [InlineData("no address")]
    public void What_reading_repairs_is_no_edit(string address)
    {
        var source = Records.Marc21($"700 1#$aMoss, Ida.$1{address}");

        ThroughFile(source, "utf-8").Content().ShouldBe(source.Content());
    }

    [Theory]
    [InlineData("windows-1252", "Périodiques")]
    [InlineData("koi8-r", "In-8°")]
    [InlineData("marc-8", "t\uFE20s\uFE21 😀")]
    [InlineData("cp850", "Civilização")]
    [InlineData("macintosh", "Périodiques")]
    [InlineData("shift_jis", "日本の歴史")]
    public void The_character_set_need_not_be_named_on_the_way_home(string encoding, string text)
    {
        var source = Records.Unimarc($"606 ##$31$aDroit$x{text}");

        ThroughFile(source, encoding).Content().ShouldBe(source.Content());
    }

    [Theory]
    [InlineData("iso2709", "utf-8")]
    [InlineData("iso2709", "marc-8")]
    [InlineData("iso2709", "koi8-r")]
    [InlineData("marcxml", "utf-8")]
    [InlineData("mrk", "iso-5426")]
    [InlineData("json", "utf-8")]
    [InlineData("aleph", "utf-8")]
    public void It_holds_through_every_format_even_for_a_note_that_is_split(string format, string encoding)
    {
        var words = Enumerable.Range(0, 1200).Select(number => $"été  ${number} {{x}}");
        var source = Source.With(Source.Fields.Add(new DataField("330", ' ', ' ', [new('a', string.Join(' ', words)), new('z', "fre")])));
        Save("in.xml", Bytes.Write(MarcFormat.MarcXml, "utf-8", source));

        Crosswalk($"convert @in.xml --lossless -o @sent --output-format {format} --output-encoding {encoding}").ShouldExit(0);
        Crosswalk($"convert @sent --input-encoding {encoding} -o @home.xml").ShouldExit(0);

        Bytes.RecordsAt(At("home.xml")).Single().Content().ShouldBe(source.Content());
    }

    [Fact]
    public void References_that_a_partner_keeps_in_UTF_8_are_no_edit()
    {
        var source = Records.Unimarc("606 ##$aÉté Жук");
        Save("in.xml", Bytes.Write(MarcFormat.MarcXml, "utf-8", source));
        Crosswalk("convert @in.xml --lossless -o @sent.mrk --output-encoding windows-1252").ShouldExit(0);
        Save("saved.mrk", File.ReadAllText(At("sent.mrk"), System.Text.Encoding.Latin1));

        Crosswalk("convert @saved.mrk -o @home.xml").ShouldExit(0);

        Bytes.RecordsAt(At("home.xml")).Single().Content().ShouldBe(source.Content());
    }

    private MarcRecord ThroughFile(MarcRecord source, string encoding)
    {
        Save("in.xml", Bytes.Write(MarcFormat.MarcXml, "utf-8", source));
        Crosswalk($"convert @in.xml --lossless -o @sent.mrc --output-encoding {encoding}").ShouldExit(0);
        Crosswalk("convert @sent.mrc -o @home.xml").ShouldExit(0);
        return Bytes.RecordsAt(At("home.xml")).Single();
    }
}
