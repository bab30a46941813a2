namespace Crosswalk.Mapping.Rules;

/// <summary>The rows of one rule that read subfields with one code.</summary>
internal sealed class SubfieldRows
{
    public SubfieldRows(Row[] opening, Row[] splitting, Dialect from)
    {
        Opening = opening;
        Splitting = splitting;
        if (opening is [var only] && splitting.Length == 0 && OnlyCopies(only, from))
        {
            Direct = only;
            DirectCode = only.Codes[from.Other()];
        }
    }

    /// <summary>Those that can take the subfield, in the order to try them.</summary>
    public Row[] Opening { get; }

    /// <summary>Those whose element may stand inside the subfield.</summary>
    public Row[] Splitting { get; }

    /// <summary>The row, if it is the only one, and does nothing to a value but move it.</summary>
    public Row? Direct { get; }

    /// <summary>The subfield that <see cref="Direct"/> writes.</summary>
    public char DirectCode { get; }

    private static bool OnlyCopies(Row row, Dialect from) =>
        row is { Form: null, Table: null, Labels: null, Each: 0, Operation: Operation.None, IsUnique: false, Omits: false }
        && !row.RepeatsField
        && row.Ends[from] is { When: null, Prefix: null, Trim: null, Brackets: null, Rewrite: null, Address.HasPositions: false }
        && row.Ends[from.Other()] is { Prefix: null, Brackets: null, Replacements: [], InfersArticle: false, Address.IsSubfield: true };
}
