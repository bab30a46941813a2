namespace Crosswalk.Batch.Reports.Totals;

/// <summary>A group of findings, with its totals and its weight.</summary>
internal sealed record RankedRow(FindingGroup Group, Severity Severity, long Findings, long Records);
