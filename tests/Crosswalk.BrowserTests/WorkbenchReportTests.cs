namespace Crosswalk.BrowserTests;

/// <summary>The controls that the page adds to what the server draws.</summary>
public class WorkbenchReportTests : Workbench
{
    private const string Export = $"""
        =LDR  00000nam\\2200000\\\450\
        =001  one
        =100  \\$a20260101d2020    k  y0engy50      ba
        =200  1\$aSalt roads$q{ReportInBrowser.Markup}
        =700  \1$3028$aMoss$bAda

        """;

    private ILocator OpenPlaces => Page.Locator("#open tbody tr:visible th code");

    [Fact]
    public async Task The_inspection_unfolds_a_field_offers_a_table_and_leads_to_the_records()
    {
        await Open();
        await Drop("export.mrk", Export);
        await Expect(Page.Locator("#inspection .verdict")).ToBeVisibleAsync();
        await Expect(Page.Locator(".element-row:visible")).ToHaveCountAsync(0);

        await Page.Locator(".toggle", new() { HasText = "200" }).ClickAsync();
        await Expect(Page.Locator(".element-row:visible code")).ToHaveTextAsync(["200 ind1", "200 $a", "200 $q"]);
        await Expect(Page.Locator("main img")).ToHaveCountAsync(0);
        await Click("Code table of 200$q");
        await Expect(Page.Locator("#table-places")).ToHaveValueAsync("200$q");
        await Page.Keyboard.PressAsync("Escape");
        await Click("200 $q ×1");

        await Expect(Page.Locator("#trail-text")).ToHaveTextAsync("1 of 1 with “200$q” that no rule takes");
    }

    [Fact]
    public async Task A_remedy_leads_to_its_control_and_a_filter_outlasts_a_run()
    {
        await Run("version: 1\naccept: { tag: \"801\", why: a }");
        await Expect(Page.Locator("#open tr[data-tag='200'] bdi")).ToHaveTextAsync(ReportInBrowser.Markup);

        await Page.Keyboard.PressAsync("/");
        await Page.Keyboard.TypeAsync("700");
        await Expect(OpenPlaces).ToHaveTextAsync(["700 $3"]);
        await Page.Locator("tr[data-tag='700'] .remedy button").ClickAsync();
        await Expect(Page.Locator("[name=authority-prefix]")).ToBeFocusedAsync();

        await Page.GoBackAsync();
        await Page.GetByLabel("Accept 700 $3").CheckAsync();
        await Page.GetByLabel("Reason to accept 700 $3").FillAsync("Its own.");
        await Page.Locator("#accepting button").ClickAsync();
        await Expect(Page.Locator("#accepted .why")).ToHaveTextAsync("Its own.");
        await Expect(Page.Locator("#status")).ToHaveTextAsync("Filtered: 0 of 1 rows.");
    }

    [Fact]
    public async Task An_overlay_that_is_not_yaml_takes_no_acceptance_and_the_tick_stays()
    {
        const string Broken = "version: 1\nrules: a: b\n";
        await Run("version: 1\n");
        await GoTo("Edit the rules");
        await Editor.FillAsync(Broken);
        await Expect(Page.Locator("#preview-note button")).ToHaveTextAsync("your overlay");
        await GoTo("Run and review");

        await Page.GetByLabel("Accept 700 $3").CheckAsync();
        await Page.Locator("#why").FillAsync("Agreed.");
        await Page.Keyboard.PressAsync("Enter");

        await Expect(Page.Locator("#notice-text")).ToContainTextAsync("Nothing was added to your overlay. local.yaml");
        await Expect(Page.GetByRole(AriaRole.Checkbox, new() { Name = "Accept 700 $3" })).ToBeCheckedAsync();
        await Expect(Editor).ToHaveValueAsync(Broken);
    }

    private async Task Run(string overlay)
    {
        await Open();
        await Drop("export.mrk", Export);
        await GoTo("Edit the rules");
        await Expect(Result).ToBeVisibleAsync();
        await Editor.FillAsync(overlay);
        await GoTo("Run and review");
        await Click("Convert 1 record");
        await Expect(OpenPlaces).ToHaveTextAsync(["200 $q", "700 $3"]);
    }
}
