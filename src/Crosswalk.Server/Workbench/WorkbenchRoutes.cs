using System.Globalization;
using System.Text.Json;
using Crosswalk.Batch.Browsing;
using Crosswalk.Server.Api;
using Crosswalk.Server.Hosting;
using Crosswalk.Server.Rules;

namespace Crosswalk.Server.Workbench;

/// <summary>The page, and the routes that only it calls. They are no stable API.</summary>
internal sealed class WorkbenchRoutes(ServerSettings server, PrivateFolder folder, Slots slots)
{
    private const int MostPreviews = 16;

    // Each key press makes rules that are soon outdated. They must not fill the memory, nor push out those of the API's callers.
    private const int MostRulesKept = 2;

    // A short job is then answered by the first question about it.
    private static readonly TimeSpan TimeToWait = TimeSpan.FromMilliseconds(300);

    private readonly ConversionCache _conversions = new(server, MostRulesKept);
    private readonly EarlyCollection _collection = new();
    private readonly Slots _previews = new(MostPreviews, "previews");
    private readonly KeptItems<Upload> _uploads = new(Upload.MostKept, "The server no longer has your file. Open it again.");
    private readonly KeptItems<Job> _jobs = new(Job.MostKept, "The server no longer has this result. Run it again.");

    public void Map(WebApplication application)
    {
        var stopping = application.Lifetime.ApplicationStopping;
        RequestDelegate Starting(Action<PageRequest, Job, Stream> work) => context => Start(context, work, stopping);

        application.MapGet("/", PageAssets.Send).WithMetadata(Access.Open);
        application.MapGet("/workbench/page/{**name}", PageAssets.Send).WithMetadata(Access.Open);
        application.MapGet("/workbench/setup", context => JsonAnswer.Write(context.Response, json => SetupJson.Write(json, server)));
        application.MapPost("/workbench/merge", Merge);
        application.MapPost("/workbench/uploads", Receive);
        application.MapGet("/workbench/uploads/{id}", context => Send(context, _uploads.Get(context).Input.Open()));
        application.MapDelete("/workbench/uploads/{id}", _uploads.Delete);
        application.MapPost("/workbench/uploads/{id}/records/{number}", context => Preview(context, PreviewJson.Write));
        application.MapPost("/workbench/uploads/{id}/records/{number}/tables", context => Preview(context, AwaitedTables.Write));
        application.MapPost("/workbench/uploads/{id}/inspect", Starting(Surveys.Inspect));
        application.MapPost("/workbench/uploads/{id}/search", Starting(Surveys.Search));
        application.MapPost("/workbench/uploads/{id}/untaken", Starting(Surveys.SearchUntaken));
        application.MapPost("/workbench/uploads/{id}/values", Starting(Surveys.CountValues));
        application.MapPost("/workbench/uploads/{id}/run", Starting(new WholeRun(server).Work));
        application.MapGet("/workbench/jobs/{id}", Tell);
        application.MapGet("/workbench/jobs/{id}/{name}", Download);
        application.MapDelete("/workbench/jobs/{id}", _jobs.Delete);
    }

    private static async Task Send(HttpContext context, Stream file)
    {
        await using var opened = file;
        context.Response.ContentType = "application/octet-stream";
        context.Response.Headers.ContentDisposition = "attachment";
        context.Response.ContentLength = file.Length;
        await file.CopyToAsync(context.Response.Body, context.RequestAborted);
    }

    private async Task Merge(HttpContext context)
    {
        using var slot = _previews.Take();
        var text = await SentRecords.Read(context.Request, records: null, context.RequestAborted) is [var overlay, var addition]
            ? OverlayMerge.Merge(overlay, addition)
            : throw new RunException("Send two parts named mapping: an overlay, and what to add to it.");
        await JsonAnswer.Write(context.Response, json => json.WriteString("text", text));
    }

    private async Task Receive(HttpContext context)
    {
        using var slot = slots.Take();
        var format = _conversions.Get(given: [], overlays: [], wantsFindings: false).Settings.Reading.Format;
        var upload = await Upload.Receive(context, format, folder, server);
        var id = _uploads.Add(upload);
        await JsonAnswer.Write(context.Response, json =>
        {
            json.WriteString("id", id);
            json.WriteString("name", upload.Input.Name);
            json.WriteNumber("records", upload.Records.Count);
        });
    }

    private async Task Preview(HttpContext context, Action<Utf8JsonWriter, RecordPreview, Converter> write)
    {
        using var slot = _previews.Take();
        var (upload, (converter, settings, _), _, _) = await PageRequest.Read(context, _uploads, _conversions);
        var asked = $"{context.Request.RouteValues["number"]}";
        if (!long.TryParse(asked, CultureInfo.InvariantCulture, out var number) || number < 1 || number > upload.Records.Count)
        {
            throw new RunException($"There is no record {asked}. Give a number from 1 to {upload.Records.Count}.");
        }

        using var preview = new RecordPreview(converter, settings, upload.Records, number);
        await JsonAnswer.Write(context.Response, json => write(json, preview, converter));
        await context.Response.CompleteAsync();
        _collection.CollectIfDue();
    }

    private async Task Start(HttpContext context, Action<PageRequest, Job, Stream> work, CancellationToken stopping)
    {
        var request = await PageRequest.Read(context, _uploads, _conversions);
        var id = _jobs.Add(new Job((job, result) => work(request, job, result), slots.Take(), folder.NewFolder(), stopping));
        await JsonAnswer.Write(context.Response, json => json.WriteString("id", id));
    }

    /// <summary>A job that failed is answered with its problem.</summary>
    private async Task Tell(HttpContext context)
    {
        var job = _jobs.Get(context);
        await Task.WhenAny(job.Result, Task.Delay(TimeToWait, context.RequestAborted));
        if (job.Cancellation.IsCancellationRequested)
        {
            throw new Refusal(StatusCodes.Status410Gone, "The job was cancelled.");
        }

        var result = job.Result.IsCompleted ? await job.Result : "null"u8.ToArray();
        await JsonAnswer.Write(context.Response, json =>
        {
            json.WriteNumber("read", job.RecordsRead());
            json.WritePropertyName("result");
            json.WriteRawValue(result, skipInputValidation: true);
        });
    }

    private Task Download(HttpContext context)
    {
        var job = _jobs.Get(context);
        var files = job.Result.IsCompletedSuccessfully ? Directory.GetFiles(job.Folder) : [];
        var path = Array.Find(files, file => Path.GetFileName(file).Equals(context.Request.RouteValues["name"]))
            ?? throw new Refusal(StatusCodes.Status410Gone, "The run has made no such file.");
        return Send(context, new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete));
    }
}
