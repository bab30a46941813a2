using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Batch.Reports.Totals;

/// <summary>The one order of every report: by what a reader of the catalogue loses. Accepted rows come last.</summary>
internal static class Ranking
{
    /// <param name="tally">The totals.</param>
    /// <param name="source">Null if there was no record to tell the dialect by.</param>
    public static List<RankedRow> Of(Tally tally, FormatDefinition? source) => tally.Groups
        .Select(entry => new RankedRow(entry.Key, SeverityOf(entry.Key, source), entry.Value.Findings, entry.Value.Records))
        .OrderBy(row => row.Group.IsAccepted)
        .ThenBy(row => row.Severity.Tier())
        .ThenByDescending(row => row.Group.IsLost)
        .ThenByDescending(row => row.Findings)
        .ThenBy(row => row.Group.ToString(), StringComparer.Ordinal)
        .ToList();

    private static Severity SeverityOf(FindingGroup group, FormatDefinition? source) => group switch
    {
        { Kind: FindingKind.Rejected } or { Reason: Reasons.Skipped } => Severity.Rejected,
        _ when MayBeGarbled(group.Reason) => Severity.GarbledText,
        { Kind: FindingKind.Repaired, Reason: Reasons.UnknownCode } => OfCopiedCode(group, source),
        { Kind: FindingKind.Repaired } => Severity.Repair,
        { IsLost: true } or { Reason: Reasons.Inexact } => OfContent(ContentOf(group, source)),

        // The words are there, but a reader looks for them in the wrong place.
        { Reason: Reasons.NonSort } => Severity.AccessPoint,
        { Reason: Reasons.CoarserCode } => Severity.Code,
        _ => Severity.Kept,
    };

    private static bool MayBeGarbled(string reason) => reason
        is FileReasons.UncertainCharacterSet
        or FileReasons.UndecodableBytes
        or FileReasons.UnencodableCharacter
        or FileReasons.CutOff
        or FileReasons.Malformed;

    // A system refuses an item whose library or type it does not know.
    private static Severity OfCopiedCode(FindingGroup group, FormatDefinition? source) =>
        group.Tag is { } tag && source?.Items.Includes(tag) == true ? Severity.UnknownItemCode : Severity.Code;

    private static ContentKind ContentOf(FindingGroup group, FormatDefinition? source)
    {
        var address = Address.Parse(group.Element) ?? default;
        if (address.IsIndicator || group.Element.Contains('/'))
        {
            return ContentKind.Code;
        }

        if (source is null || group.Tag is not { } tag || !Tags.IsWellFormed(tag))
        {
            return ContentKind.Text;
        }

        return source.Ranks.Of(tag, address.Code, source.Items);
    }

    private static Severity OfContent(ContentKind content) => content switch
    {
        ContentKind.Text => Severity.Text,
        ContentKind.AccessPoint => Severity.AccessPoint,
        ContentKind.Item => Severity.Item,
        ContentKind.Number => Severity.Number,
        _ => Severity.Code,
    };
}
