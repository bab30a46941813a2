using System.IO.Compression;

namespace Crosswalk.BrowserTests;

public class WorkbenchMigrationTests : Workbench
{
    private const string Export = $"""
        =LDR  00000nam\\2200000\\\450\
        =001  one
        =100  \\$a20260101d2020    k  y0engy50      ba
        =200  1\$aSalt roads$q{ReportInBrowser.Markup}
        =215  \\$a212 p.$x1 map
        =995  \\$bMAIN$f3001

        =LDR  00000nam\\2200000\\\450\
        =001  two
        =100  \\$a20260101d2020    k  y0engy50      fa
        =200  1\$aمدينة الملح$eرواية
        =700  \1$3028$aمنيف
        =995  \\$bMAIN$cEAST$f3002

        =LDR  00000ny\\a2200000\\\4500
        =001  holdings
        =004  one
        =852  \\$bMAIN

        """;

    [Fact]
    public async Task A_dropped_file_ends_in_downloads_that_equal_those_of_the_command()
    {
        await Open();
        await ShouldPassAxeAndFit();
        await Drop("my export.mrk", Export);
        await Expect(Page.Locator("#inspection .verdict")).ToContainTextAsync("2 UNIMARC bibliographic records");
        await ShouldPassAxeAndFit();

        await Compare();
        await EditRules();
        await Page.ReloadAsync();
        await Expect(Result).ToContainTextAsync("$aCentral");
        await Expect(Result).ToContainTextAsync("$e1 map");
        await RunAndAccept();
        await Page.ReloadAsync();
        await DownloadAndRunTheCommand();
    }

    private async Task Compare()
    {
        await GoTo("Compare");
        await Page.GetByLabel("koha").CheckAsync();
        await Expect(Result).ToContainTextAsync("952 ## $aMAIN");
        await SourceLine("200").HoverAsync();
        await Expect(Result.Locator(".cited")).ToContainTextAsync("245 00 $aSalt roads");
        await Expect(Page.Locator("#detail .rule code")).ToHaveTextAsync("title");
        await Expect(Page.Locator("#detail .value")).ToHaveTextAsync(ReportInBrowser.Markup);
        await Expect(Page.Locator("main img")).ToHaveCountAsync(0);
        await ShouldPassAxeAndFit();
    }

    private async Task EditRules()
    {
        await SourceLine("215").ClickAsync();
        await ClickToInsert("Extend this rule");
        await Page.Keyboard.TypeAsync("$x ->");
        await Expect(Page.Locator("#editor-lines .faulty")).ToContainTextAsync("subfields: [$x ->]");
        await ShouldPassAxeAndFit();
        await Page.Keyboard.TypeAsync(" $e");
        await Expect(Result).ToContainTextAsync("$e1 map");

        await Click("Code table");
        await Click("branches");
        await ShouldPassAxeAndFit();
        await Click("List the values");
        await Expect(Page.Locator("#grid-rows tr")).ToHaveTextAsync(["MAIN2", "EAST1"]);
        await Page.GetByLabel("MAIN becomes").FillAsync("Central");
        await Expect(Result).ToContainTextAsync("$aCentral");
        await ShouldPassAxeAndFit();
    }

    private async Task RunAndAccept()
    {
        await GoTo("Run and review");
        await Click("Convert 3 records");
        await Expect(Page.Locator("#verdict")).ToContainTextAsync("1 record could not be converted.");
        await Click("Show 1 with 700 $3");
        await Expect(Page.Locator("#source-lines [aria-selected=true]")).ToContainTextAsync("منيف");
        await Expect(SourceLine("700").Locator("bdi").Last).ToHaveCSSAsync("direction", "rtl");

        await Page.GoBackAsync();
        await Page.GetByLabel("Accept 700 $3").CheckAsync();
        await ShouldPassAxeAndFit();
        await Page.GetByLabel("Why do you accept this row?").FillAsync("We \"relink\": later # soon");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#accepted .why")).ToHaveTextAsync("We \"relink\": later # soon");
    }

    private async Task DownloadAndRunTheCommand()
    {
        await GoTo("Download");
        ZipFile.ExtractToDirectory(await Download("my export-overlay.zip"), PathOf(""));
        await File.WriteAllTextAsync(PathOf("my export.mrk"), Export);
        await ShouldPassAxeAndFit();

        using var command = Start(await Page.GetByLabel("The command").InputValueAsync());
        var messages = await command.StandardError.ReadToEndAsync();

        messages.ShouldContain("3 records read, 2 written");
        foreach (var name in new[] { "my export-marc21.mrk", "my export-marc21.mrk.rejects", "my export-report.html" })
        {
            File.ReadAllBytes(await Download(name)).ShouldBe(File.ReadAllBytes(PathOf(name)), name);
        }

        File.ReadAllText(PathOf("my export-marc21.mrk")).ShouldContain("$aCentral$bEAST");
    }
}
