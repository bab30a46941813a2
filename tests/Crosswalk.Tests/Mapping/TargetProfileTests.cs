using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Tests.Mapping;

/// <summary>What each receiving system demands of a whole record.</summary>
public class TargetProfileTests : Workspace
{
    [Theory]
    [InlineData("$i98.00")]
    [InlineData("$52023-02-29")]
    [InlineData("$p12,50")]
    [InlineData("$w-1")]
    [InlineData("$o300")]
    public void Koha_reports_a_value_that_its_column_cannot_hold(string subfield)
    {
        Save("in.mrc", Records.Unimarc($"995 ##$f30001234{subfield}"));

        Crosswalk("convert @in.mrc --profile koha -o @out.mrk --report @r.jsonl").ShouldExit(0);

        File.ReadAllLines(At("out.mrk")).ShouldContain(@"=952  \\$p30001234");
        var finding = JsonLines("r.jsonl").Single(each => each.GetProperty("tag").GetString() == "995");
        finding.GetProperty("reason").GetString().ShouldBe("wrong-form");
        finding.GetProperty("value").GetString().ShouldBe(subfield[2..]);
    }

    [Fact]
    public void Koha_translates_codes_on_the_way_to_unimarc_too()
    {
        var sheet = Save("item-types.csv", "unimarc,marc21\nLIV,BK\n");

        var result = new Converter(new() { Profiles = ["koha"], MappingFiles = [sheet] }).Across(Records.Marc21("952 ##$p1$yBK"));

        result.Record.Lines("099", "942", "995").ShouldBe(["099 ##$tLIV", "942 ##$cLIV", "995 ##$f1$rLIV"]);
    }

    [Fact]
    public void Koha_carries_a_field_as_one_text_that_comes_back_even_without_the_profile()
    {
        var field = new DataField("589", '1', ' ', [new('a', "$5 or US$"), new('b', "two")]);
        var source = Records.Marc21();

        var result = With("koha").Across(new MarcRecord(source.Dialect, source.Leader, [.. source.Fields, field])).Record;

        var carrier = result.Fields.OfType<DataField>().Single(each => each.Tag == "886");
        carrier.Subfields.ShouldBe([new('2', "marc21"), new('a', "589"), new('b', "1#$a$$5 or US$$$btwo")]);
        With().Across(result).Record.Fields.ShouldContain(field);
    }

    [Theory]
    [InlineData("koha", "folio")]
    [InlineData("folio", "koha")]
    public void Folio_and_koha_combine_in_either_order(string first, string second)
    {
        var source = Records.Unimarc("001 7", "700 #1$9283$aMoss$bIda", "995 ##$941$f1", "999 ff$i0a1b");

        var result = With(first, second).Across(source);

        result.Record.Lines("003", "100", "952", "999").ShouldBe(["003 local", "100 1#$aMoss, Ida.", "952 ##$p1$941", "999 ##$c7"]);
    }

    [Theory]
    [InlineData("koha", "pmb")]
    [InlineData("pmb", "koha")]
    public void An_included_profile_applies_once_and_first(string first, string second)
    {
        var result = With(first, second).Across(Records.Unimarc("995 ##$f1$jADULT$m20190304"));

        result.Record.Lines("952").ShouldBe(["952 ##$cADULT$d2019-03-04$p1"]);
    }

    [Fact]
    public void An_unknown_included_profile_is_a_mistake_with_its_line()
    {
        Save("local.yaml", "version: 1\ninclude: [kohaa]\n");

        var messages = Crosswalk("mappings check @local.yaml").ShouldExit(2).Messages;

        messages.ShouldContain("local.yaml:2");
        messages.ShouldContain("Did you mean \"koha\"?");
    }

    [Fact]
    public void Classic_unimarc_writes_no_recent_tag_in_any_built_in_example()
    {
        string[] recent = [.. "033 146 181 182 183 203 214 231 251 283 338 346 371 506 507 560 576 577 617 631 632".Split(' ')];

        TagsWrittenUnder("classic-unimarc").Intersect(recent).ShouldBeEmpty();
    }

    [Fact]
    public void Pmb_gets_no_note_or_variant_title_that_it_does_not_read()
    {
        var tags = TagsWrittenUnder("pmb");

        tags.Where(tag => tag[0] == '3').ShouldBe(["300", "327", "330", "345"], ignoreOrder: true);
        tags.Where(tag => tag[..2] is "51" or "52" or "54" || tag is "073" or "214" or "604" or "608" or "896").ShouldBeEmpty();
    }

    private static Converter With(params string[] profiles) => new(new() { Profiles = profiles });

    private static HashSet<string> TagsWrittenUnder(string profile)
    {
        var converter = With(profile);
        var (rulebook, examples, _) = RulebookLoader.Load([.. BuiltInFiles.Current.Examples], checksAll: false);

        // A carried field comes back as it left.
        var sources = examples
            .Where(example => example.Runs.Marc21 && example.Lines.Marc21.All(line => line.Tag != "886"))
            .Select(example => ExampleRecord.Build(example.Lines.Marc21, rulebook.Formats.Marc21));
        return [.. sources.SelectMany(source => converter.Across(source).Record.Fields).Select(field => field.Tag)];
    }
}
