namespace Crosswalk.Batch.Reports.Totals;

/// <summary>What a finding costs a reader of the catalogue, the gravest first.</summary>
internal enum Severity
{
    Rejected,
    GarbledText,
    UnknownItemCode,
    Text,
    AccessPoint,
    Item,
    Number,
    Code,

    /// <summary>It is in the output, in another place or form.</summary>
    Kept,
    Repair,
}
