using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Losses;
using Crosswalk.Mapping.Rules;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Lossless;
using Crosswalk.Marc.Writing;

namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>Stores the source in its converted record. It belongs to one thread.</summary>
internal sealed class LosslessWriter(Rulebook rulebook, ConverterOptions options, RecordEncoder? encoder)
{
    private readonly FieldFingerprint _fingerprint = new(rulebook.Kind);
    private readonly Packer _packer = new();

    /// <summary>Everything comes back now, so all that is left to tell is what the converted record does not show.</summary>
    public static void ReportDroppedAsCarried(List<Finding> findings, Range losses, SurvivalCounts survival)
    {
        var (start, count) = losses.GetOffsetAndLength(findings.Count);
        var end = start;
        for (var i = start; i < start + count; i++)
        {
            if (findings[i].Kind is not (FindingKind.Changed or FindingKind.Moved))
            {
                findings[end++] = findings[i].Kind == FindingKind.Dropped ? AsCarried(findings[i]) : findings[i];
            }
        }

        findings.RemoveRange(end, start + count - end);
        survival.ForgetLosses();
    }

    /// <summary>Null if the source is too large to be stored.</summary>
    /// <param name="source">The record that goes out.</param>
    /// <param name="trace">Its conversion.</param>
    /// <param name="fitted">The result as a reader of the output will see it.</param>
    public MarcRecord? AddSource(MarcRecord source, in ConversionTrace trace, MarcRecord fitted)
    {
        var stored = new StoredRecord(source, fitted.Leader, DescribeSent(trace, fitted), options);
        if (_packer.Pack(stored) is not { } packed)
        {
            return null;
        }

        var format = rulebook.Formats[fitted.Dialect];
        var carrier = Tags.Number(format.ForeignFieldTag);
        var place = fitted.Fields.Length;
        while (place > 0 && fitted.Fields[place - 1].TagNumber > carrier)
        {
            place--;
        }

        return fitted.With(fitted.Fields.InsertRange(place, StoredParts.Write(packed, format)));
    }

    private static Finding AsCarried(Finding dropped)
    {
        var kept = LossFindings.KeptByLossless;
        return dropped with { Kind = kept.Kind, Reason = kept.Reason, Words = kept.Words };
    }

    private SentField[] DescribeSent(in ConversionTrace trace, MarcRecord fitted)
    {
        var sent = new SentField[fitted.Fields.Length];
        var isAnySplit = fitted.Fields.Length != trace.Record.Fields.Length;
        var next = 0;
        foreach (var output in trace.Outputs)
        {
            var sources = SourcesOf(output, leader: trace.Ledger.Count - 1);
            var end = next + (isAnySplit ? CountParts(trace.Record.With([output.Field])) : 1);
            for (; next < end; next++)
            {
                var field = fitted.Fields[next];
                sent[next] = new SentField(field.Tag, _fingerprint.Of(field, fitted.Dialect), sources);
            }
        }

        return sent;
    }

    private static int[] SourcesOf(in OutputField output, int leader)
    {
        if (output.MoreOrigins is null)
        {
            return output.Origin.Source == leader ? [] : [output.Origin.Source];
        }

        return [.. output.Origins.Select(origin => origin.Source).Where(source => source != leader).Distinct()];
    }

    /// <summary>How many fields the only one of this record is written as. A long note becomes several.</summary>
    private int CountParts(MarcRecord record)
    {
        var normalized = options.Normalization is { } form ? UnicodeForms.Normalize(record, form) : record;
        return encoder?.Fit(normalized, []).Fields.Length ?? 1;
    }
}
