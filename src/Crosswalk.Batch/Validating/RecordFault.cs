using System.Text.RegularExpressions;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;
using Crosswalk.Mapping.Checking;

namespace Crosswalk.Batch.Validating;

/// <summary>One fault of one record: a breach of its format, or damage that the reader met.</summary>
/// <param name="Record">Which record has it.</param>
/// <param name="Place">As in "650[2] $a"; null for the record as a whole.</param>
/// <param name="Problem">What is wrong in this record.</param>
/// <param name="Value">What the record has there, if that is known.</param>
internal sealed partial record RecordFault(RecordPlace Record, string? Place, string Problem, string? Value)
{
    /// <summary>The problem in words that fit every record that has it.</summary>
    public required string GeneralProblem { get; init; }

    /// <summary>That of the reader's finding; null for a breach of the format.</summary>
    public string? Reason { get; init; }

    /// <summary>False for a rejection, which names its record itself, and for what stands between records.</summary>
    public bool NeedsRecordLabel { get; init; } = true;

    public bool IsInRecord { get; init; } = true;

    /// <summary>The place, whichever field of its tag it is in.</summary>
    public string GeneralPlace => Place is null ? Finding.WholeRecord : Occurrence().Replace(Place, "");

    public static RecordFault Of(Fault fault, Outcome outcome) =>
        new(outcome.Place, fault.Place, fault.Problem, fault.Value) { GeneralProblem = fault.GeneralProblem };

    public static RecordFault Of(Finding finding, Outcome outcome)
    {
        var place = finding.Tag is null ? null : FindingGroup.Of(finding).Place;
        return new RecordFault(outcome.Place, place, finding.Message, finding.Value)
        {
            GeneralProblem = (outcome.RejectedBecause ?? finding.Words).ToString(),
            Reason = finding.Reason,
            NeedsRecordLabel = outcome.Frame.IsRecord && !outcome.IsRejected,
            IsInRecord = outcome.Frame.IsRecord,
        };
    }

    /// <summary>As a line of the listing.</summary>
    public override string ToString()
    {
        var id = Record.Id is null ? "" : $" ({Record.Id})";
        var label = NeedsRecordLabel ? $" record {Record.Number}{id}:" : "";
        var place = Place is null ? "" : $" {Place}:";
        return $"{Record.File}:{label}{place} {Problem}";
    }

    [GeneratedRegex(@"\[\d+\]")]
    private static partial Regex Occurrence();
}
