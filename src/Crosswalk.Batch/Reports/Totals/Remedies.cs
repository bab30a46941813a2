using Crosswalk.Mapping.Model;

namespace Crosswalk.Batch.Reports.Totals;

/// <summary>The option that avoids each kind of finding.</summary>
internal static class Remedies
{
    /// <summary>Null if none does.</summary>
    public static Phrase? For(FindingGroup group, bool isOneWay) => (group.Kind, group.Reason) switch
    {
        (_, Reasons.AuthorityLink) => new("remedies.authority-prefix"),
        (not FindingKind.Repaired, Reasons.NonSort) => new("remedies.markers"),
        (FindingKind.Carried, Reasons.Unmapped) or (FindingKind.Repaired, Reasons.UnknownCode) => new("remedies.mapping"),
        (_, Reasons.Unmapped or Reasons.UnknownCode or Reasons.WrongForm) when isOneWay => new("remedies.mapping"),
        (_, Reasons.Unmapped or Reasons.UnknownCode or Reasons.WrongForm) => new("remedies.mapping-or-lossless"),
        (_, FileReasons.UnencodableCharacter) => new("remedies.utf-8"),
        (_, FileReasons.LongField) => new("remedies.xml"),
        (_, FileReasons.UncertainCharacterSet or FileReasons.UndecodableBytes) => new("remedies.input-encoding"),
        (_, Reasons.StaleOriginal or Reasons.Inexact) => null,
        _ => group.Kind.IsLoss() && !isOneWay ? new("remedies.lossless") : null,
    };
}
