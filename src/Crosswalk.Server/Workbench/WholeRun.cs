using System.IO.Compression;
using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Html;
using Crosswalk.Batch.Reports.Lists;
using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Server.Workbench;

/// <summary>Converts a whole upload, and leaves in the job's folder all that the page offers to download.</summary>
internal sealed class WholeRun(ServerSettings server)
{
    private const int JsonVersion = 1;

    public void Work(PageRequest request, Job job, Stream result)
    {
        string At(string name) => Path.Combine(job.Folder, name);

        using var conversion = new ConvertJob(request.Conversion.Converter, [request.Upload.Input], request.Conversion.Settings);
        using var files = new OutputSet(inputs: [], job.Cancellation);
        var reports = new RunReports(files, [At("report.html"), At("findings.csv")], At("rejects"));
        var rowRecords = new RowRecords(request.Upload.Records);
        reports.AddList(() => new CallbackList(rowRecords.Add), Stream.Null);
        var tally = reports.Tally;
        job.RecordsRead = () => tally.Read;
        var facts = conversion.Run(new LoadFiles(files.Create(At("records")), conversion.Formatter), reports, job.Cancellation);

        var rows = Ranking.Of(tally, facts.SourceFormat);
        JsonReport.Write(files.Create(At("rows.json")), JsonVersion, json => rowRecords.Write(json, rows));
        files.Publish();
        WriteArchive(At("rules.zip"), request.Overlays);

        var report = new HtmlReport(tally, reports.Samples ?? new(), facts, isForWorkbench: true);
        var command = new NightlyCommand(request, server.MappingPaths, conversion.Format, facts.To);
        JsonReport.Write(result, JsonVersion, json =>
        {
            json.WriteString("verdict", report.Fill("verdict.html"));
            json.WriteString("openRows", report.Fill("open-rows.html"));
            json.WriteString("acceptedRows", report.Fill("accepted-rows.html"));
            json.WriteNumber("read", tally.Read);
            json.WriteNumber("written", tally.Written);
            json.WriteNumber("rejected", tally.Rejected);
            var kinds = request.Conversion.Settings.Kinds ?? [facts.Kind];
            json.WriteStrings("kinds", kinds.Select(kind => kind.ToString().ToLowerInvariant()));
            json.WriteBoolean("hasRejects", reports.HasRejectsFile);
            json.WriteStrings("overlays", request.Overlays.Select(overlay => overlay.Name));
            command.Write(json);
        });

        // The page keeps the job, which need not keep the totals.
        var read = tally.Read;
        job.RecordsRead = () => read;
    }

    private static void WriteArchive(string path, List<MappingText> overlays)
    {
        using var archive = ZipFile.Open(path, ZipArchiveMode.Create);
        foreach (var overlay in overlays)
        {
            using var entry = archive.CreateEntry(overlay.Name).Open();
            entry.Write(overlay.Bytes);
        }
    }
}
