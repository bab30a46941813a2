using System.IO.Compression;
using Crosswalk.Server.Workbench;

namespace Crosswalk.Tests.Server;

public class WorkbenchJobTests : WorkbenchWorkspace
{
    private static readonly MarcRecord[] Books =
    [
        Records.Unimarc("001 one", "300 ##$aA DVD about Brest", "995 ##$bMAIN$rBOOK"),
        Records.Unimarc("001 two", "700 #1$3123$aÉluard$bPaul", "995 ##$bMAIN$rDVD"),
        Records.Unimarc("001 three", "700 #1$3124$aMoss"),
    ];

    [Fact]
    public void The_command_of_a_run_writes_the_bytes_of_its_downloads()
    {
        const string Name = "Ada's $export.mrc";
        Serve("--authority-prefix IdRef");
        Save(Name, [.. Bytes.Iso(Books), .. Bytes.Iso(Books[0])[..^30]]);
        Upload(Name);

        var (job, result) = Finish(
            "run?profile=koha&output-format=marcxchange",
            ("local.yaml", "version: 1\ntables: { branches: sites.csv }"),
            ("sites.csv", "unimarc,marc21\nMAIN,Central\n"),
            ("item-types.csv", "unimarc,marc21\nDVD,Film\n"));
        ZipFile.ExtractToDirectory(Save("rules.zip", Get($"{job}/rules.zip").Body), Folder);
        Typed($"{result.GetProperty("commands").GetProperty("sh")}");

        var output = At("Ada's $export-marc21.xml");
        Get($"{job}/records").Body.ShouldBe(File.ReadAllBytes(output));
        Get($"{job}/rejects").Body.ShouldBe(File.ReadAllBytes($"{output}.rejects"));
        File.ReadAllText(output).ShouldSatisfyAllConditions(
            text => text.ShouldContain(">Central<"),
            text => text.ShouldContain(">Film<"),
            text => text.ShouldContain(">(IdRef)123<"));
    }

    [Fact]
    public void A_row_of_the_report_leads_to_its_records_through_all_the_files_of_an_archive()
    {
        Serve();
        Save("parts/a.mrc", Books);
        Save("parts/b.mrc", Books);
        ZipFile.CreateFromDirectory(At("parts"), At("in.zip"));
        Upload("in.zip");

        var rows = Items(Get($"{Finish("run").Path}/rows.json").Json, "rows");

        Texts(rows.Single(row => row.GetProperty("reason").ValueEquals("authority-link")), "numbers").ShouldBe(["2", "3", "5", "6"]);
        Ask("records/5").Json.GetProperty("id").GetString().ShouldBe("two");
    }

    [Fact]
    public void A_search_ignores_case_and_accents_and_may_name_a_place()
    {
        Serve();
        Save("in.mrc", Books);
        Upload("in.mrc");
        string Found(string query) => string.Join(' ', Texts(Finish($"search?for={Uri.EscapeDataString(query)}").Result, "numbers"));

        Found("paul ELUARD").ShouldBe("2");
        Found("dvd").ShouldBe("1 2");
        Found("995$r dvd").ShouldBe("2");
        Found("995$b dvd").ShouldBe("");
        Found("700$").ShouldBe("2 3");
        Found("700$b").ShouldBe("2");
    }

    [Fact]
    public void A_place_that_no_rule_takes_leads_only_to_the_records_that_lose_it()
    {
        Serve();
        Save("in.mrc", [Records.Unimarc("700 #1$aMoss"), Records.Unimarc("700 #1$4070", "215 ##$a1 p.$wmap")]);
        Upload("in.mrc");
        string Found(string place) => string.Join(' ', Texts(Finish($"untaken?for={Uri.EscapeDataString(place)}").Result, "numbers"));

        Found("700$").ShouldBe("2");
        Found("215$w").ShouldBe("2");
        Found("215$a").ShouldBe("");
    }

    [Fact]
    public void The_inspection_and_the_values_are_those_of_the_command()
    {
        Serve();
        Save("in.mrc", Books);
        Upload("in.mrc");
        Crosswalk("inspect @in.mrc --report @inspection.html");

        var inspection = $"{Finish("inspect").Result.GetProperty("html")}";
        var values = Finish("values?for=995$b").Result;

        File.ReadAllText(At("inspection.html")).ShouldContain($"<main>\n{inspection}</main>");
        inspection.ShouldContain("The input holds 3 UNIMARC bibliographic records.");
        $"{values.GetProperty("csv")}".ShouldContain("\"MAIN\",\"MAIN\",2");
    }

    [Fact]
    public void What_is_cancelled_or_pushed_out_is_gone_and_says_so()
    {
        const int UploadsKept = 8;
        Serve();
        Save("in.mrc", Books);
        Upload("in.mrc");
        var first = UploadPath;
        var job = $"/workbench/jobs/{Ask("run").Json.GetProperty("id")}";

        Send(new HttpRequestMessage(HttpMethod.Delete, job)).Status.ShouldBe(204);
        for (var i = 0; i < UploadsKept; i++)
        {
            Upload("in.mrc");
        }

        Get(job).ShouldBeProblem(410, "Run it again.");
        Get($"{job}/records").ShouldBeProblem(410, "Run it again.");
        Get(first).ShouldBeProblem(410, "Open it again.");
        Get($"{Finish("run").Path}/rejects").ShouldBeProblem(410, "no such file");
    }

    [Fact]
    public void A_file_that_is_not_records_is_refused_and_leaves_nothing()
    {
        Serve();

        Post("/workbench/uploads?name=books.csv", "title;author\nSalt;Moss\n"u8.ToArray()).ShouldBeProblem(400, "books.csv");
        Post("/workbench/uploads?name=empty.mrc", []).ShouldBeProblem(400, "empty.mrc holds no record.");

        Directory.GetFiles(At("temp"), "upload", SearchOption.AllDirectories).ShouldBeEmpty();
    }

    [Fact]
    public void Each_shell_gets_its_own_quotes()
    {
        string[] words = ["convert", "Ada's 100% $x.mrc"];

        ShellWords.ForSh(words).ShouldBe(@"convert 'Ada'\''s 100% $x.mrc'");
        ShellWords.ForPowerShell(words).ShouldBe("convert 'Ada''s 100% $x.mrc'");
        ShellWords.ForBatchFile(words).ShouldBe("convert \"Ada's 100%% $x.mrc\"");
    }
}
