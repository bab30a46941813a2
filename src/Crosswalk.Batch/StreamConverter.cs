using System.Runtime.ExceptionServices;
using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Lists;

namespace Crosswalk.Batch;

/// <summary>Converts a whole stream of records on every core, in flat memory.</summary>
public static class StreamConverter
{
    /// <summary>
    /// Writes the bytes that <c>crosswalk convert</c> writes. A bad record never stops the run. Both streams are left open.
    /// </summary>
    /// <param name="converter">Has the rules and their options.</param>
    /// <param name="input">Records in any format, plain or in gzip, zip or tar.</param>
    /// <param name="output">Takes the converted records, in the order of the input.</param>
    /// <param name="options">By default, the other dialect is written, in the input's format and in UTF-8.</param>
    /// <param name="progress">Is told the totals so far, after every few dozen records.</param>
    /// <param name="cancellation">Stops the run, and leaves the output unfinished.</param>
    /// <exception cref="MarcFormatException">The input is not MARC at all.</exception>
    /// <exception cref="ArgumentException">An option has a value that it cannot have.</exception>
    /// <exception cref="InvalidOperationException">The input has both dialects, and the options name none to write.</exception>
    public static StreamTotals Convert(
        Converter converter,
        Stream input,
        Stream output,
        StreamOptions? options = null,
        IProgress<StreamTotals>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(converter);
        ArgumentNullException.ThrowIfNull(input);
        ArgumentNullException.ThrowIfNull(output);
        options ??= new();
        try
        {
            using var job = new ConvertJob(converter, [Input.Borrowed("the input", input)], options.ToSettings());
            using var files = new OutputSet(inputs: [], CancellationToken.None);
            var reports = ReportsFor(options, files);
            reports.AfterCommit = () => progress?.Report(new StreamTotals(reports.Tally));
            job.Run(new LoadFiles(output, job.Formatter), reports, cancellation);
            reports.WriteRejects();
            return new StreamTotals(reports.Tally);
        }
        catch (RunException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerException ?? new InvalidOperationException(failure.Message));
            throw;
        }
    }

    private static RunReports ReportsFor(StreamOptions options, OutputSet files)
    {
        var reports = new RunReports(files, reports: []);
        if (options.OnFindings is { } receive)
        {
            reports.AddList(() => new CallbackList((place, findings) => receive(place.Number, place.Id, findings)), Stream.Null);
        }

        if (options.Rejects is { } rejects)
        {
            reports.KeepRejectsIn(rejects);
        }

        return reports;
    }
}
