using Crosswalk.Server.Api;
using Crosswalk.Server.Rules;

namespace Crosswalk.Server.Workbench;

/// <summary>What the page asks about: an upload, with options in the query and overlays in a form, as the API takes them.</summary>
/// <param name="Upload">The one that the route names.</param>
/// <param name="Conversion">The compiled rules.</param>
/// <param name="Overlays">Those that were sent.</param>
/// <param name="Subject">What to look for, in a search or a count of values.</param>
internal sealed record PageRequest(Upload Upload, Conversion Conversion, List<MappingText> Overlays, string Subject)
{
    private const string SubjectKey = "for";

    public static async Task<PageRequest> Read(HttpContext context, KeptItems<Upload> uploads, ConversionCache conversions)
    {
        var upload = uploads.Get(context);
        var overlays = await SentRecords.Read(context.Request, records: null, context.RequestAborted);
        var options = context.Request.Query.Where(option => option.Key != SubjectKey);
        var conversion = conversions.Get([.. options], overlays, wantsFindings: true);
        return new PageRequest(upload, conversion, overlays, context.Request.Query[SubjectKey].ToString());
    }
}
