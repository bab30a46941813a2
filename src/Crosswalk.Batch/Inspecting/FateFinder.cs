using Crosswalk.Batch.Running;
using Crosswalk.Mapping.Losses;

namespace Crosswalk.Batch.Inspecting;

/// <summary>Converts records only to see what the rules take. It belongs to one thread.</summary>
internal sealed class FateFinder(Converter converter)
{
    private readonly SurvivalCounts _survival = new();

    // Only the ledger is read.
    private readonly RecordConverter _converter = new Converter(
        converter.Rulebook,
        converter.Options with { LossCheck = LossCheck.None, Lossless = false }).TakeWorker();

    /// <summary>The fates are null for a record that is not converted by the rules.</summary>
    public (FateReader? Fates, bool IsSkipped) Find(MarcRecord record)
    {
        if (!KindFilter.Convertible.Contains(record.Kind))
        {
            return default;
        }

        var (converted, trace) = _converter.Convert(record, record.Dialect.Other(), findings: [], _survival);
        if (_converter.Skips(record, converted))
        {
            return (Fates: null, IsSkipped: true);
        }

        // The ledger of a record that comes home from a lossless trip is about other fields.
        var fates = trace is { } made && made.Ledger.Count == record.Fields.Length + 1 ? new FateReader(made) : null;
        return (fates, IsSkipped: false);
    }
}
