using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading.Checks;

/// <summary>Checks that a row's ends and keys make sense together.</summary>
internal static class RowShape
{
    private const int ShortestDate = 2;

    public static string? Problem(Row row, RowKind kind)
    {
        var unimarc = row.Ends.Unimarc.Address;
        var marc21 = row.Ends.Marc21.Address;
        if (kind == RowKind.Indicators && !unimarc.IsIndicator && !marc21.IsIndicator)
        {
            return "neither side is an indicator. Move the row under \"subfields\".";
        }

        if (kind == RowKind.Positions && !unimarc.HasPositions && !marc21.HasPositions)
        {
            return "neither side has positions. Move the row under \"subfields\".";
        }

        if (kind == RowKind.Positions && (IsWholeControlField(unimarc) || IsWholeControlField(marc21)))
        {
            return "a control field needs its positions here, as in /00-05.";
        }

        if (row.Operation == Operation.Terms && (!unimarc.HasPositions || !unimarc.IsSubfield || marc21.HasPositions))
        {
            return "terms go from UNIMARC positions to a whole subfield, as in $a/00-03 <-> $a.";
        }

        var isDate = row.Operation is Operation.Date or Operation.Year;
        if (isDate && (unimarc.Length < ShortestDate || marc21.Length < ShortestDate))
        {
            return "a date needs two or more positions on both sides.";
        }

        var writesPositions = (row.Runs.Unimarc && marc21.HasPositions) || (row.Runs.Marc21 && unimarc.HasPositions);
        if (kind == RowKind.Subfields && writesPositions)
        {
            return "this row would write positions. Move it under \"positions\".";
        }

        if (SplitsWithoutSign(row.Ends.Unimarc) || SplitsWithoutSign(row.Ends.Marc21))
        {
            return "\"split\" needs a \"mark\" or \"brackets\" to know the element by.";
        }

        if (row.KeepsUnknown && row.Table is null)
        {
            return "\"otherwise\" needs a \"table\".";
        }

        return null;
    }

    private static bool IsWholeControlField(Address address) => address == new Address(Address.Data);

    private static bool SplitsWithoutSign(RowEnd end) => end is { SplitsFrom.IsEmpty: false, Mark: null, Brackets: null };
}
