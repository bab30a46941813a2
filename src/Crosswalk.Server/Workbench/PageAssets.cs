using System.Text;
using Crosswalk.Batch.Reports.Html;
using Crosswalk.Server.Hosting;

namespace Crosswalk.Server.Workbench;

/// <summary>The embedded files of the page, and those that it shares with the HTML report.</summary>
internal static class PageAssets
{
    private static readonly string[] Shared =
        ["report.css", "record-view.css", "loss-report.css", "page.css", "record-view.js", "row-filter.js", "accept-panel.js"];

    // A build on Windows names the folders of a resource with backslashes.
    private static readonly Dictionary<string, string> Resources =
        typeof(PageAssets).Assembly.GetManifestResourceNames().ToDictionary(name => name.Replace('\\', '/'));

    public static async Task Send(HttpContext context)
    {
        var name = context.Request.RouteValues["name"] as string ?? "index.html";
        await using var file = Open(name) ?? throw new Refusal(StatusCodes.Status404NotFound, "The page has no such file.");
        context.Response.ContentType = MediaTypeOf(name) + "; charset=utf-8";
        context.Response.ContentLength = file.Length;
        await file.CopyToAsync(context.Response.Body, context.RequestAborted);
    }

    private static Stream? Open(string name) => Resources.TryGetValue($"page/{name}", out var resource)
        ? typeof(PageAssets).Assembly.GetManifestResourceStream(resource)
        : OpenShared(name);

    private static MemoryStream? OpenShared(string name) =>
        Shared.Contains(name) ? new(Encoding.UTF8.GetBytes(PageFiles.Read(name))) : null;

    private static string MediaTypeOf(string name) => Path.GetExtension(name) switch
    {
        ".html" => "text/html",
        ".css" => "text/css",
        ".js" => "text/javascript",
        ".svg" => "image/svg+xml",
        _ => "text/plain",
    };
}
