namespace Crosswalk.BrowserTests;

public class WorkbenchUseTests : Workbench
{
    private const string ChosenLine = "#pair [aria-selected=true]";

    [Fact]
    public async Task The_keyboard_moves_between_fields_their_counterparts_and_the_records_found()
    {
        await Open();
        await OpenSample("MARC 21 books");
        await GoTo("Compare");
        await Page.GetByLabel("Search the records").FillAsync("100$a mahfuz");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#trail-text")).ToHaveTextAsync("1 of 1 with “100$a mahfuz”");

        await Press("Tab", "Tab");
        await Expect(Page.Locator(ChosenLine)).ToContainTextAsync("100 1#");
        await Press("ArrowDown", "ArrowRight");
        await Expect(Result).ToBeFocusedAsync();
        await Expect(Page.Locator(ChosenLine)).ToContainTextAsync("200 1#");

        await Click("Show all");
        await Press("PageDown");
        await Expect(Result).ToContainTextAsync("mark on the wall");
    }

    [Fact]
    public async Task All_the_recipes_go_into_one_overlay_without_a_mistake()
    {
        await Open();
        await OpenSample("UNIMARC books and items");
        await GoTo("Edit the rules");
        await Editor.FillAsync("version: 1\nskip: [{ unimarc 001: 'a, [b' }] # mine\nrules:\n- { id: mine, unimarc: 299, drop: true }");
        await Click("Recipes");
        await Expect(Page.Locator("#recipe h3")).ToBeVisibleAsync();
        await ShouldPassAxeAndFit();
        var titles = await Page.Locator("#recipe-list option").AllTextContentsAsync();
        await Press("Escape");

        foreach (var title in titles)
        {
            await Click("Recipes");
            await Page.Locator("#recipe-list").SelectOptionAsync(title);
            await ClickToInsert("Insert");
        }

        await GoTo("Run and review");
        await Click("Convert 4 records");
        await Expect(Page.Locator("#verdict")).ToContainTextAsync("Skipped1");
        await GoTo("Edit the rules");
        await Expect(Result).ToContainTextAsync("Migrated from UNIMARC.");
        (await Editor.InputValueAsync()).ShouldContain("skip:\n  - { unimarc 001: 'a, [b' } # mine\n  - { unimarc 942$c: PEB }\n");
    }

    [Fact]
    public async Task Rules_and_acceptances_for_authority_records_go_to_a_file_of_that_kind()
    {
        await Open();
        await OpenSample("UNIMARC authorities");
        await GoTo("Edit the rules");
        await SourceLine("340").ClickAsync();
        await ClickToInsert("Write a rule for 340");
        await Page.Keyboard.TypeAsync("690");
        await Expect(Result).ToContainTextAsync("690 ## $aRomancier");

        await GoTo("Run and review");
        await Click("Convert 3 records");
        await Page.GetByLabel("Accept every row that is shown").CheckAsync();
        await Page.Locator("#why").FillAsync("Agreed.");
        await Press("Enter");
        await Expect(Page.Locator("#verdict")).ToContainTextAsync("Nothing is left unaccepted.");
        await GoTo("Download");
        (await Page.GetByLabel("The command").InputValueAsync()).ShouldContain("--mapping authorities.yaml -o");
    }

    [Fact]
    public async Task A_run_can_be_cancelled_and_the_server_is_told()
    {
        await Open();
        await OpenSample("UNIMARC books and items");
        await GoTo("Run and review");

        // A run of four records would end before anyone could cancel it.
        await Page.RouteAsync("**/jobs/*", route => route.Request.Method == "GET" ? Task.CompletedTask : route.ContinueAsync());
        await Click("Convert 4 records");
        await Expect(Page.Locator("#run-progress")).ToContainTextAsync("0 of 4 records");
        var answer = await Page.RunAndWaitForResponseAsync(() => Click("Cancel"), response => response.Request.Method == "DELETE");

        answer.Status.ShouldBe(204);
        await Expect(Page.Locator("#run-status")).ToHaveTextAsync("The run was cancelled.");
    }

    [Fact]
    public async Task A_server_with_a_token_asks_for_it_and_takes_a_pasted_record()
    {
        const string Token = "a-token-for-this-test";
        await File.WriteAllTextAsync(PathOf("token.txt"), Token, TestContext.Current.CancellationToken);
        await Open("--token-file token.txt");
        await Page.Locator("#token").FillAsync(Token);
        await Press("Enter");
        await Expect(Page.Locator("#size-limit")).Not.ToBeEmptyAsync();

        await Page.Locator("#pasted").FillAsync("title;author\nSalt roads;Moss");
        await Click("Open the pasted record");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToContainTextAsync("pasted.txt");
        await Page.Locator("#pasted").FillAsync(await Page.Locator("#pasted").GetAttributeAsync("placeholder") ?? "");
        await Click("Open the pasted record");
        await Expect(Page.Locator("#open-file")).ToContainTextAsync("1 record");
        await GoTo("Run and review");
        await Click("Convert 1 record");
        await Page.GetByText("Go to the downloads").ClickAsync();

        File.ReadAllText(await Download("pasted-marc21.mrk")).ShouldContain("$aSalt roads /$cAda Moss.");
    }

    private async Task Press(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }
    }
}
