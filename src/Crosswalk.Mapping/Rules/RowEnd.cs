namespace Crosswalk.Mapping.Rules;

/// <summary>What a row says of its element in one dialect.</summary>
internal sealed class RowEnd
{
    public required Address Address { get; init; }

    /// <summary>Tested when the element is read from this dialect.</summary>
    public Condition? When { get; init; }

    /// <summary>The punctuation before the element.</summary>
    public string? Mark { get; init; }

    /// <summary>The punctuation before it when it begins its subfield, if that is another.</summary>
    public string? OpeningMark { get; init; }

    /// <summary>The punctuation before it, by the UNIMARC code of the element that it follows.</summary>
    public (char Code, string Mark)[] MarksAfter { get; init; } = [];

    /// <summary>Two brackets. Neighbours with the same ones share a pair.</summary>
    public string? Brackets { get; init; }

    /// <summary>The element goes on in the subfield before it.</summary>
    public bool Joins { get; init; }

    /// <summary>The subfields inside which the element is recognised by its mark or brackets.</summary>
    public CodeSet SplitsFrom { get; init; }

    /// <summary>The stop of an initial or an abbreviation is not its mark.</summary>
    public bool SplitsAtSentences { get; init; }

    /// <summary>No space stands between its mark and the element that goes on in a subfield.</summary>
    public bool IsTight { get; init; }

    /// <summary>The element moves to the end of the field's opening run of these subfields.</summary>
    public CodeSet PlacedAfter { get; init; }

    /// <summary>Tests and changes the value when it is read.</summary>
    public Rewrite? Rewrite { get; init; }

    public bool DropsArticle { get; init; }

    /// <summary>The article that is dropped need not be marked.</summary>
    public bool InfersArticle { get; init; }

    /// <summary>Characters taken off both ends when it is read.</summary>
    public string? Trim { get; init; }

    /// <summary>Stands before the value in this dialect. A value without it is left to the next row.</summary>
    public string? Prefix { get; init; }

    /// <summary>Made when it is written.</summary>
    public (string Old, string New)[] Replacements { get; init; } = [];

    /// <summary>What stands for an unknown digit of a year.</summary>
    public char UnknownDigit { get; init; } = ' ';

    /// <summary>Whether the element can begin a subfield that follows this sign.</summary>
    public bool MayFollow(char sign)
    {
        foreach (var (_, mark) in MarksAfter)
        {
            if (mark.EndsWith(sign))
            {
                return true;
            }
        }

        return (OpeningMark ?? Mark) is not [.., var own] || own == sign;
    }

    public string? MarkAfter(char previousUnimarcCode, bool opensSubfield)
    {
        foreach (var (code, mark) in MarksAfter)
        {
            if (code == previousUnimarcCode)
            {
                return mark;
            }
        }

        return opensSubfield ? OpeningMark ?? Mark : Mark;
    }
}
