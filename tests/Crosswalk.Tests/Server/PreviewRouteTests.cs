using System.Text.Json;

namespace Crosswalk.Tests.Server;

public class PreviewRouteTests : WorkbenchWorkspace
{
    private const string Person = """
        =LDR  00000nx\\a2200000\\\450\
        =001  283
        =100  \\$a20190304afrey50      ba0
        =200  \1$aMorvan$bIda


        """;

    private const string Holdings = """
        =LDR  00000ny\\a2200000\\\4500
        =001  h1
        =004  one
        =852  \\$bMAIN


        """;

    [Fact]
    public void A_field_is_linked_to_its_counterpart_its_rule_and_its_findings()
    {
        Serve();
        Save("in.mrc", Records.Unimarc("001 one"), Records.Unimarc("001 two", "700 #1$3123$aMoss"));
        Upload("in.mrc").GetProperty("records").GetInt32().ShouldBe(2);

        var preview = Ask("records/2").Json;

        var line = LineOf(preview, "source", "700");
        var link = Items(preview, "links").Single(link => link.GetProperty("source").GetInt32() == line);
        link.GetProperty("result").GetInt32().ShouldBe(LineOf(preview, "result", "100"));
        Items(preview, "rules")[link.GetProperty("rules")[0].GetInt32()].GetProperty("id").GetString().ShouldBe("main-person");
        var finding = Items(preview, "findings").Single(finding => finding.GetProperty("line").GetInt32() == line);
        finding.GetProperty("reason").GetString().ShouldBe("authority-link");
        Ask("records/2?authority-prefix=IdRef").Text.ShouldContain("0(IdRef)123");
        Ask("records/3").ShouldBeProblem(400, "Give a number from 1 to 2.");
    }

    [Fact]
    public void Fields_that_a_fix_has_changed_keep_their_own_counterparts()
    {
        const string Fix = "version: 1\nfix: [{ at: unimarc 300$a, match: Old, with: New }]";
        Serve();
        Save("in.mrc", Records.Unimarc("300 ##$aOld note", "300 ##$aNew note"));
        Upload("in.mrc");

        var preview = Ask("records/1", ("local.yaml", Fix)).Json;

        var (source, result) = (LineOf(preview, "source", "300"), LineOf(preview, "result", "500"));
        var links = Items(preview, "links").Select(link => (link.GetProperty("source").GetInt32(), link.GetProperty("result").GetInt32()));
        links.Where(link => link.Item2 == result || link.Item2 == result + 1).ShouldBe([(source, result), (source + 1, result + 1)]);
    }

    [Fact]
    public void A_refusal_comes_as_html_too_with_the_users_text_encoded()
    {
        Serve();
        Save("in.mrc", Records.Unimarc("001 one"));
        Upload("in.mrc");

        var html = $"{Ask("records/1?relators=%3Cb%3E").Json.GetProperty("html")}";

        html.ShouldStartWith("--relators cannot be &quot;&lt;b&gt;&quot;.");
    }

    [Fact]
    public void An_authority_record_has_its_own_names_and_takes_only_overlays_of_its_kind()
    {
        const string Rules = "version: 1\nrules: [{ id: stamp, marc21: { tag: 690, defaults: { $a: Stamped } } }]\n";
        Serve();
        Save("in.mrk", Person);
        Upload("in.mrk");

        var preview = Ask("records/1", ("local.yaml", Rules)).Json;

        preview.GetProperty("kind").GetString().ShouldBe("authority");
        Texts(preview.GetProperty("source"), "names")[LineOf(preview, "source", "200")].ShouldContain("personal name", Case.Insensitive);
        LineOf(preview, "result", "100").ShouldBePositive();
        LineOf(preview, "result", "690").ShouldBe(-1);
        LineOf(Ask("records/1", ("local.yaml", $"{Rules}kind: authority")).Json, "result", "690").ShouldBePositive();
        Texts(Finish("run").Result, "kinds").ShouldBe(["authority"]);
    }

    [Fact]
    public void A_record_of_another_kind_than_the_first_is_shown_and_rejected_as_in_a_run()
    {
        Serve();
        Save("in.mrc", Records.Unimarc("001 book"));
        Save("in.mrk", Holdings + Crosswalk("convert @in.mrc --to unimarc --output-format mrk").Text + Person);
        Upload("in.mrk");

        foreach (var (number, tag) in new[] { (1, "852"), (3, "200") })
        {
            var preview = Ask($"records/{number}").Json;

            LineOf(preview, "source", tag).ShouldBePositive();
            Items(preview.GetProperty("result"), "lines").ShouldBeEmpty();
            Items(preview, "findings").ShouldHaveSingleItem().GetProperty("kind").GetString().ShouldBe("rejected");
        }

        LineOf(Ask("records/3?kind=any").Json, "result", "100").ShouldBePositive();
    }

    [Fact]
    public void A_record_that_cannot_be_read_is_shown_as_it_is_in_the_file()
    {
        var book = Bytes.Iso(Records.Unimarc("300 ##$aA note that is cut off before its end"));
        Serve();
        Save("in.mrc", [.. book, .. book[..^15]]);
        Upload("in.mrc");

        var preview = Ask("records/2").Json;

        $"{preview.GetProperty("unreadable")}".ShouldContain("A note that is cut");
        Items(preview, "findings").ShouldHaveSingleItem().GetProperty("reason").GetString().ShouldBe("cut-off");
    }

    [Fact]
    public void A_mistake_has_its_file_and_line_and_a_profile_names_the_tables_that_it_waits_for()
    {
        Serve();
        Save("in.mrc", Records.Unimarc("995 ##$bMAIN"));
        Upload("in.mrc");

        var mistake = Ask("records/1", ("local.yaml", "version: 1\nrulez: []")).Json.GetProperty("mistakes")[0];
        var tables = Items(Ask("records/1/tables?profile=koha").Json, "tables");

        (mistake.GetProperty("file").GetString(), mistake.GetProperty("line").GetInt32()).ShouldBe(("local.yaml", 2));
        Texts(tables.Single(table => table.GetProperty("name").ValueEquals("branches")), "places").ShouldBe(["995$b", "995$c"]);
    }

    private static int LineOf(JsonElement preview, string side, string tag) =>
        Items(preview.GetProperty(side), "lines").FindIndex(line => line[0].ValueEquals(tag));
}
