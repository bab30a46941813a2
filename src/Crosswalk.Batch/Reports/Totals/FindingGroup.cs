namespace Crosswalk.Batch.Reports.Totals;

/// <summary>What findings are totalled by: one element of one tag, with one cause.</summary>
internal readonly record struct FindingGroup(string? Tag, string Element, FindingKind Kind, string Reason)
{
    /// <summary>Null unless the mapping files accept these findings.</summary>
    public string? AcceptedBecause { get; init; }

    public bool IsAccepted => AcceptedBecause is not null;

    /// <summary>No catalogue displays what is carried, so a reader loses that too.</summary>
    public bool IsLost => Kind is FindingKind.Dropped or FindingKind.Carried;

    /// <summary>As a cataloguer names it: "500 $3", "008/22", "039".</summary>
    public string Place => Element switch
    {
        _ when Tag is null => Element,
        Finding.WholeField => Tag,
        ['/', ..] => Tag + Element,
        _ => $"{Tag} {Element}",
    };

    public static FindingGroup Of(Finding finding) =>
        new(finding.Tag, finding.Element, finding.Kind, finding.Reason) { AcceptedBecause = finding.AcceptedBecause };

    // Reasons are long and mostly alike, and the rest tells nearly all groups apart.
    public override int GetHashCode()
    {
        var tagNumber = Tag is null ? 0 : Tags.Number(Tag);
        var placeHash = (tagNumber * 128) + Element[^1];
        var causeHash = (Reason.Length * 6) + (int)Kind;
        return (placeHash * 64) + causeHash;
    }
}
