using System.Diagnostics;
using Deque.AxeCore.Playwright;

namespace Crosswalk.BrowserTests;

/// <summary>The real executable serving on a free port, and its page in the machine's own Chromium, on a laptop's screen.</summary>
public abstract class Workbench : IAsyncLifetime
{
    private const int PatienceMilliseconds = 30_000;

    private static readonly string? Chromium = (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, "chromium"))
        .FirstOrDefault(File.Exists);

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("crosswalk-test-");
    private readonly List<string> _trouble = [];
    private Process? _server;
    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IPage? _page;

    protected IPage Page => _page ?? throw new InvalidOperationException("The page is not open.");

    protected ILocator Result => Page.Locator("#result-lines");

    protected ILocator Editor => Page.Locator("#editor-text");

    public ValueTask InitializeAsync() => ValueTask.CompletedTask;

    public async ValueTask DisposeAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
        _server?.Kill();
        await (_server?.WaitForExitAsync() ?? Task.CompletedTask);
        _server?.Dispose();
        _folder.Delete(recursive: true);
        GC.SuppressFinalize(this);
        _trouble.ShouldBeEmpty();
    }

    protected static ILocatorAssertions Expect(ILocator locator) => Assertions.Expect(locator);

    protected string PathOf(string name) => Path.Combine(_folder.FullName, name);

    /// <summary>A script error, a dialog, a breach of the content policy or a request to another address then fails the test.</summary>
    protected async Task Open(string options = "")
    {
        var isRequired = OperatingSystem.IsLinux() && Environment.GetEnvironmentVariable("CI") == "true";
        Assert.False(Chromium is null && isRequired, "CI needs chromium.");
        Assert.SkipWhen(Chromium is null, "chromium is not installed.");
        _server = Start($"exec crosswalk serve --port 0 --no-browser {options}");
        var address = await _server.StandardOutput.ReadLineAsync() ?? throw new IOException(await _server.StandardError.ReadToEndAsync());
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium });
        _page = await _browser.NewPageAsync(new() { ViewportSize = new() { Width = 1366, Height = 768 } });
        Assertions.SetDefaultExpectTimeout(PatienceMilliseconds);
        Page.PageError += (_, error) => _trouble.Add(error);
        Page.Console += (_, message) => NoteIf(message.Text.Contains("Content Security Policy", StringComparison.Ordinal), message.Text);
        Page.Request += (_, request) => NoteIf(!request.Url.Contains(address, StringComparison.Ordinal), request.Url);
        Page.Dialog += async (_, dialog) =>
        {
            _trouble.Add(dialog.Message);
            await dialog.DismissAsync();
        };
        await Page.GotoAsync(address);
    }

    /// <summary>Runs a command in the test's folder, as a user would type it.</summary>
    protected Process Start(string command) => Process.Start(new ProcessStartInfo("sh", ["-c", command])
    {
        WorkingDirectory = _folder.FullName,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
        Environment =
        {
            ["PATH"] = AppContext.BaseDirectory + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"),
            ["TMPDIR"] = _folder.FullName,
        },
    })!;

    protected async Task Drop(string name, string text)
    {
        const string Carry = "([name, text]) => { const data = new DataTransfer(); data.items.add(new File([text], name)); return data; }";
        await Expect(Page.Locator("#size-limit")).Not.ToBeEmptyAsync();
        var dataTransfer = await Page.EvaluateHandleAsync(Carry, new[] { name, text });
        await Page.DispatchEventAsync("#drop-zone", "drop", new { dataTransfer });
        await Expect(Page.Locator("#open-file")).ToContainTextAsync(name);
    }

    protected async Task OpenSample(string title)
    {
        await Expect(Page.Locator("#size-limit")).Not.ToBeEmptyAsync();
        await Click(title);
        await Expect(Page.Locator("#inspection .verdict")).ToBeVisibleAsync();
    }

    protected Task GoTo(string step) => Page.Locator("#steps").GetByText(step).ClickAsync();

    protected Task Click(string button) => Page.GetByRole(AriaRole.Button, new() { Name = button }).ClickAsync();

    /// <summary>For a button that has the server add lines to the overlay. The editor then has the focus.</summary>
    protected async Task ClickToInsert(string button)
    {
        await Page.RunAndWaitForResponseAsync(() => Click(button), "**/merge");
        await Expect(Editor).ToBeFocusedAsync();
    }

    protected ILocator SourceLine(string tag) => Page.Locator($"#source-lines .line:has(b:text-is('{tag}'))").First;

    /// <summary>Returns the path of the saved file.</summary>
    protected async Task<string> Download(string name)
    {
        var button = Page.GetByRole(AriaRole.Button, new() { Name = $"Download {name}", Exact = true });
        var download = await Page.RunAndWaitForDownloadAsync(() => button.ClickAsync());
        download.SuggestedFilename.ShouldBe(name);
        await download.SaveAsAsync(PathOf($"downloads/{name}"));
        return PathOf($"downloads/{name}");
    }

    protected async Task ShouldPassAxeAndFit()
    {
        const string Overflows = "document.documentElement.scrollWidth > innerWidth || document.documentElement.scrollHeight > innerHeight";
        var violations = (await Page.RunAxe()).Violations;
        violations.SelectMany(violation => violation.Nodes, (violation, node) => $"{violation.Id}: {node.Html}").ShouldBeEmpty();
        (await Page.EvaluateAsync<bool>(Overflows)).ShouldBeFalse();
    }

    private void NoteIf(bool isTrouble, string text)
    {
        if (isTrouble)
        {
            _trouble.Add(text);
        }
    }
}
