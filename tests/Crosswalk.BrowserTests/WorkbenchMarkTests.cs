using System.Text.RegularExpressions;

namespace Crosswalk.BrowserTests;

/// <summary>Which field the page marks, and how.</summary>
public class WorkbenchMarkTests : Workbench
{
    private const string Export = """
        =LDR  00000nam\\2200000\\\450\
        =001  one
        =100  \\$a20260101d2020    k  y0engy50      ba
        =200  1\$aSalt roads
        =702  \1$3028$aMoss$bAda
        =801  \0$bFrOld
        =801  \2$bFrNew

        """;

    [Fact]
    public async Task The_margin_has_the_colour_of_the_gravest_finding()
    {
        await OpenExport();
        await SourceLine("702").ClickAsync();

        await Expect(Page.Locator("#detail .kind.moved").First).ToBeVisibleAsync();
        await Expect(SourceLine("702")).ToHaveClassAsync(new Regex("has-finding dropped( cited)?$"));
    }

    [Fact]
    public async Task Left_returns_to_the_field_that_Right_came_from()
    {
        await OpenExport();
        await Page.Locator("#source-lines .line").Last.ClickAsync();

        await Page.Keyboard.PressAsync("ArrowRight");
        await Expect(Result.Locator("[aria-selected=true]")).ToContainTextAsync("040");
        await Page.Keyboard.PressAsync("ArrowLeft");

        await Expect(Page.Locator("#source-lines [aria-selected=true]")).ToContainTextAsync("FrNew");
    }

    [Fact]
    public async Task A_rule_is_extended_only_once()
    {
        await OpenExport();
        await SourceLine("200").ClickAsync();
        await ClickToInsert("Extend this rule");
        await Page.Keyboard.TypeAsync("$q -> $b");

        await SourceLine("200").ClickAsync();
        await Click("Extend this rule");

        (await Editor.InputValueAsync()).Split("extend: title").Length.ShouldBe(2);
    }

    private async Task OpenExport()
    {
        await Open();
        await Drop("export.mrk", Export);
        await GoTo("Compare");
    }
}
