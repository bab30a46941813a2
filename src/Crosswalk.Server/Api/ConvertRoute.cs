using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Lists;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;
using Crosswalk.Marc.Charsets;
using Crosswalk.Server.Hosting;
using Crosswalk.Server.Rules;

namespace Crosswalk.Server.Api;

/// <summary>POST /api/v1/convert. The status depends on every record, so the whole answer is made before any of it is sent.</summary>
internal sealed class ConvertRoute(ServerSettings server, ConversionCache conversions, PrivateFolder folder, Slots jobs)
{
    /// <summary>A request of up to this size, once unpacked, is held in memory, and does not count as a job.</summary>
    public const int MostSmallBytes = 64 * 1024;

    public const int MostSmallRequests = 256;
    public const int MostRejectionsListed = 1000;

    private const string InputName = "request";

    private readonly Slots _small = new(MostSmallRequests, "small requests");

    public async Task Answer(HttpContext context)
    {
        var request = context.Request;
        var isShort = request.ContentLength <= MostSmallBytes;
        using var slot = (isShort ? _small : jobs).Take();
        await using var records = new Spool(folder);
        var overlays = await SentRecords.Read(request, records, context.RequestAborted);
        var isSmall = isShort && !UnpackedSize.Exceeds(records.Rewind(), MostSmallBytes, context.RequestAborted);
        using var slotOfUnpacked = isShort && !isSmall ? jobs.Take() : null;
        if (!isSmall)
        {
            await OnOwnThread(() => UnpackedSize.Check(records.Rewind(), server, context.RequestAborted));
        }

        var wantsJson = request.Headers.Accept.ToString().Contains(JsonAnswer.MediaType, StringComparison.OrdinalIgnoreCase);
        var conversion = conversions.Get([.. request.Query], overlays, wantsFindings: wantsJson);
        var settings = wantsJson ? conversion.Settings with { Format = MarcFormat.Json, Charset = Charset.Utf8 } : conversion.Settings;

        using var job = new ConvertJob(conversion.Converter, [Input.Borrowed(InputName, records.Rewind())], settings);
        await using var answer = new Spool(folder);
        await (wantsJson ? AnswerWithJson(context, job, answer, isSmall) : AnswerWithRecords(context, job, answer, isSmall));
    }

    private static string MediaTypeOf(MarcFormat format) => format switch
    {
        MarcFormat.Iso2709 => "application/marc",
        MarcFormat.MarcXml or MarcFormat.MarcXchange => "application/marcxml+xml",
        MarcFormat.Json => JsonAnswer.MediaType,
        MarcFormat.JsonLines => "application/jsonl",
        _ => "text/plain",
    };

    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    // A long run gets a thread of its own, so that short requests never wait behind it.
    private static Task<RunFacts> Run(ConvertJob job, Stream output, RunReports reports, bool isSmall, CancellationToken cancellation)
    {
        RunFacts Work() => job.Run(new LoadFiles(output, job.Formatter), reports, cancellation);
        return isSmall
            ? Task.FromResult(Work())
            : Task.Factory.StartNew(Work, cancellation, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    private static async Task Send(HttpContext context, string mediaType, Spool answer)
    {
        context.Response.ContentType = mediaType;
        context.Response.ContentLength = answer.Length;
        await answer.Rewind().CopyToAsync(context.Response.Body, context.RequestAborted);
    }

    private static async Task AnswerWithRecords(HttpContext context, ConvertJob job, Spool answer, bool isSmall)
    {
        var reports = new RunReports();
        var rejections = new JsonLinesList();
        var listed = 0;
        void ListIfRejected(RecordPlace place, IReadOnlyList<Finding> findings)
        {
            if (findings is [.., { Kind: FindingKind.Rejected } cause] && listed++ < MostRejectionsListed)
            {
                rejections.Add(place, [cause]);
            }
        }

        reports.AddList(() => new CallbackList(ListIfRejected), Stream.Null);
        await Run(job, answer, reports, isSmall, context.RequestAborted);
        if (reports.Tally is not { Rejections: [var first, ..] } tally)
        {
            await Send(context, MediaTypeOf(job.Format), answer);
            return;
        }

        using var lines = new MemoryStream();
        using var array = new MemoryStream();
        rejections.MoveTo(lines);
        CopyLinesAsArray(lines, array);
        var detail = $"{Figures.Count(tally.Rejected)} of {Figures.Count(tally.Read, "record")} could not be converted, so none is sent. "
            + $"To get the others, ask for application/json. The first cause is in the {first}";
        await Problems.Write(context.Response, StatusCodes.Status422UnprocessableEntity, detail, json =>
        {
            json.WritePropertyName("findings");
            json.WriteRawValue(array.ToArray());
        });
    }

    private async Task AnswerWithJson(HttpContext context, ConvertJob job, Spool answer, bool isSmall)
    {
        await using var findings = new Spool(folder);
        var reports = new RunReports();
        reports.AddList(() => new JsonLinesList(), findings);
        answer.Write("{\"records\":"u8);
        var facts = await Run(job, answer, reports, isSmall, context.RequestAborted);
        answer.Write(",\"findings\":"u8);
        CopyLinesAsArray(findings.Rewind(), answer);
        answer.Write(",\"summary\":"u8);
        JsonSummary.Write(answer, reports.Tally, facts);
        answer.Write("}\n"u8);
        await Send(context, JsonAnswer.MediaType, answer);
    }

    // JSON has no line break inside a text, so each one but the last stands between two values.
    private static void CopyLinesAsArray(Stream lines, Stream array)
    {
        Span<byte> block = stackalloc byte[16 * 1024];
        lines.Position = 0;
        array.Write("["u8);
        for (var left = lines.Length - 1; left > 0; left -= block.Length)
        {
            var part = block[..(int)Math.Min(left, block.Length)];
            lines.ReadExactly(part);
            part.Replace((byte)'\n', (byte)',');
            array.Write(part);
        }

        array.Write("]"u8);
    }
}
