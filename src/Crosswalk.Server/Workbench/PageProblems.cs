using System.Net;
using Crosswalk.Batch.Reports.Html;
using Crosswalk.Server.Hosting;

namespace Crosswalk.Server.Workbench;

/// <summary>Gives the page a mistake of the user's in HTML too, where the options that it names can become controls.</summary>
internal static class PageProblems
{
    public static async Task Catch(HttpContext context, RequestDelegate next)
    {
        try
        {
            await next(context);
        }
        catch (Exception failure) when (IsUsersMistake(failure) && IsPageWaiting(context))
        {
            await Problems.Write(context.Response, StatusCodes.Status400BadRequest, failure.Message, json =>
            {
                var words = (failure as RunException)?.Words;
                json.WriteString("html", words is null ? WebUtility.HtmlEncode(failure.Message) : Markup.Of(words));
                if (failure is MappingException inRules)
                {
                    Problems.WriteMistakes(json, inRules);
                }
            });
        }
    }

    private static bool IsPageWaiting(HttpContext context) =>
        context.Request.Path.StartsWithSegments("/workbench", StringComparison.Ordinal) && !context.Response.HasStarted;

    private static bool IsUsersMistake(Exception failure) =>
        failure is MappingException or RunException { InnerException: not (IOException or UnauthorizedAccessException) };
}
