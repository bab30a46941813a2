namespace Crosswalk.Mapping.Loading;

/// <summary>One of the three lists of rows that a rule can have.</summary>
/// <param name="Key">The rule's key for the list.</param>
/// <param name="Example">A row to show in messages.</param>
/// <param name="RowKeys">The keys that a row may have.</param>
/// <param name="EndKeys">The keys under a row's <c>unimarc</c> or <c>marc21</c>.</param>
internal sealed record RowKind(string Key, string Example, string[] RowKeys, string[] EndKeys)
{
    public static readonly RowKind Subfields = new("subfields", "$a <-> $b", LanguageKeys.SubfieldRow, LanguageKeys.SubfieldEnd);
    public static readonly RowKind Indicators = new("indicators", "ind1 <-> ind2", LanguageKeys.IndicatorRow, LanguageKeys.IndicatorEnd);
    public static readonly RowKind Positions = new("positions", "$a/08 <-> /06", LanguageKeys.PositionRow, LanguageKeys.PositionEnd);

    public bool Allows(Address address)
    {
        if (this == Indicators)
        {
            return !address.HasPositions && address.Code != Address.Data;
        }

        return !address.IsIndicator;
    }
}
