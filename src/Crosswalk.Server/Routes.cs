using Crosswalk.Batch.Reports;
using Crosswalk.Server.Api;
using Crosswalk.Server.Hosting;
using Crosswalk.Server.Rules;
using Crosswalk.Server.Workbench;

namespace Crosswalk.Server;

/// <summary>What the server answers, and the checks that every request passes first.</summary>
internal static class Routes
{
    public static void Map(WebApplication application, ServerSettings settings, ConversionCache conversions, PrivateFolder folder)
    {
        var jobs = new Slots(settings.MostJobs, "large jobs");
        application.Use((context, next) => WatchedBody.Watch(context, next, settings.LongestWait));
        application.Use(new Problems(settings).Catch);
        application.Use(PageProblems.Catch);
        application.UseRouting();
        application.Use(new Access(settings).Check);

        var description = new Lazy<byte[]>(() => ApiDescription.Write(settings));
        application.MapGet("/health", Health).WithMetadata(Access.Open);
        application.MapGet("/api/v1/openapi.json", context => SendJson(context.Response, description.Value)).WithMetadata(Access.Open);
        application.MapPost("/api/v1/convert", new ConvertRoute(settings, conversions, folder, jobs).Answer);
        new WorkbenchRoutes(settings, folder, jobs).Map(application);
    }

    private static Task Health(HttpContext context) => JsonAnswer.Write(context.Response, json =>
    {
        json.WriteString("status", "ok");
        json.WriteString("version", RunFacts.Version);
    });

    private static Task SendJson(HttpResponse response, byte[] bytes)
    {
        response.ContentType = JsonAnswer.MediaType;
        return response.Body.WriteAsync(bytes).AsTask();
    }
}
