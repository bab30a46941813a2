using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Cli.Display;

/// <summary>Tells which records were not converted, and where they are now.</summary>
internal static class RejectionSummary
{
    /// <param name="messages">Standard error.</param>
    /// <param name="tally">The run's totals.</param>
    /// <param name="keptIn">The rejects file, if this run made one.</param>
    /// <param name="intended">Where it would have been.</param>
    public static void Write(TextWriter messages, Tally tally, string? keptIn, string? intended)
    {
        foreach (var rejection in tally.Rejections)
        {
            messages.WriteLine($"Rejected: {Printable.Of(rejection)}");
        }

        var unlisted = tally.Rejected - tally.Rejections.Count;
        if (unlisted > 0)
        {
            messages.WriteLine($"{Figures.Count(unlisted)} more were rejected. A .jsonl or .csv report lists them all.");
        }

        if (keptIn is not null)
        {
            messages.WriteLine($"The rejected records are in {Printable.Of(keptIn)}.");
        }
        else if (tally.Rejected > 0 && intended is null)
        {
            messages.WriteLine("To keep the rejected records, add --rejects FILE.");
        }
        else if (intended is not null && new FileInfo(intended) is { Exists: true, Length: > 0 })
        {
            messages.WriteLine($"{Printable.Of(intended)} is from an earlier run.");
        }
    }
}
