using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Validating;

namespace Crosswalk.Cli.Display;

/// <summary>Grouped faults, each with its counts and, below it, values and records to look at.</summary>
internal static class FaultListing
{
    private const int MostValueCharacters = 30;

    public static void Write(TextWriter writer, FaultGroups faults)
    {
        foreach (var group in faults.Ranked)
        {
            var values = group.Values.ConvertAll(value => value.Shortened(MostValueCharacters));
            var found = values.Count > 0 ? $" Found: {ValueCount.Listed(values)}." : "";
            var records = group.Records > 0 ? $" in {Figures.Count(group.Records, "record")}" : "";
            var examples = group.NamedExamples(faults.SpanFiles);
            writer.WriteLine(Printable.Of($"{group.Place}: {group.Problem}{found}"));
            writer.WriteLine(Printable.Of($"  {Figures.Count(group.Count, "time")}{records}. See record {examples}"));
        }
    }
}
