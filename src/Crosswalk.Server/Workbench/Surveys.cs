using System.Text;
using Crosswalk.Batch.Browsing;
using Crosswalk.Batch.Inspecting;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Running;

namespace Crosswalk.Server.Workbench;

/// <summary>The jobs that read a whole upload, and write no file.</summary>
internal static class Surveys
{
    /// <summary>How many records a search, or a row of the report, leads to.</summary>
    public const int MostRecordsListed = 1000;

    private const int JsonVersion = 1;

    public static void Inspect(PageRequest request, Job job, Stream result)
    {
        using var reader = Open(request, job);
        var inspection = new InspectJob(request.Conversion.Settings.Reading, request.Conversion.Converter).Run(reader, job.Cancellation);
        JsonReport.Write(result, JsonVersion, json => json.WriteString("html", InspectionPage.Draw(inspection, subject: "").Content));
    }

    public static void Search(PageRequest request, Job job, Stream result) =>
        ListRecords(request, job, result, () => new FieldQuery(request.Subject).Matches);

    public static void SearchUntaken(PageRequest request, Job job, Stream result) => ListRecords(request, job, result, () =>
    {
        var query = new FieldQuery(request.Subject);
        var finder = new FateFinder(request.Conversion.Converter);
        return record => query.IsUntakenIn(record, finder);
    });

    public static void CountValues(PageRequest request, Job job, Stream result)
    {
        using var reader = Open(request, job);
        using var table = new MemoryStream();
        var list = new ValuesJob(request.Conversion.Settings.Reading, ValuePlace.Parse(request.Subject)).Run(reader, job.Cancellation);
        var sheet = new CodeSheet(list);
        sheet.Write(table);
        JsonReport.Write(result, JsonVersion, json =>
        {
            json.WriteString("csv", Encoding.UTF8.GetString(table.ToArray()));
            json.WriteStrings("notes", sheet.Notes);
        });
    }

    private static void ListRecords(PageRequest request, Job job, Stream result, Func<Predicate<MarcRecord>> newTest)
    {
        using var reader = Open(request, job);
        var found = new SearchJob(request.Conversion.Settings.Reading, newTest, MostRecordsListed).Run(reader, job.Cancellation);
        JsonReport.Write(result, JsonVersion, json =>
        {
            json.WriteNumbers("numbers", found.Select(request.Upload.Records.NumberOf));
            json.WriteBoolean("isPartial", found.Count == MostRecordsListed);
        });
    }

    private static ChunkReader Open(PageRequest request, Job job)
    {
        var reader = request.Upload.NewReader(request.Conversion.Settings.Reading);
        job.RecordsRead = () => reader.Progress.Records;
        return reader;
    }
}
