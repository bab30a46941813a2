using System.Globalization;

namespace Crosswalk.Mapping.Text;

/// <summary>Tells the stop that closes a field or an element from that of an initial, an abbreviation or an ellipsis.</summary>
/// <param name="abbreviations">Words without their stop.</param>
internal sealed class FinalStop(HashSet<string> abbreviations)
{
    // A stop after a shorter word may well end an abbreviation that the table lacks.
    private const int LongWord = 5;
    private const char FirstIdeograph = '\u2E80';

    // How much of the text before the last word belongs to its shape.
    private const int LookBack = 5;

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> _abbreviations =
        abbreviations.GetAlternateLookup<ReadOnlySpan<char>>();

    /// <param name="text">Ends in a stop.</param>
    /// <param name="isExpected">The source's conventions call for a stop here.</param>
    /// <param name="mayBeInitial">A capital that stands alone may be a forename's, and not as in "Series B".</param>
    /// <param name="shapes">What else looks like an abbreviation.</param>
    public bool IsPunctuation(ReadOnlySpan<char> text, bool isExpected, bool mayBeInitial, TextPattern? shapes)
    {
        text = text[..^1];
        var (start, letters) = LastWord(text);
        return ClosesWord(text, start, letters, isExpected, mayBeInitial)
            && (letters is 0 or > LongWord || shapes?.Regex.IsMatch(text[Math.Max(start - LookBack, 0)..]) != true);
    }

    private bool ClosesWord(ReadOnlySpan<char> text, int start, int letters, bool isExpected, bool mayBeInitial)
    {
        var before = start > 0 ? text[start - 1] : ' ';
        if (letters == 0 || char.IsAsciiDigit(before) || text[^1] >= FirstIdeograph)
        {
            return before != '.' || letters > 0;
        }

        var isInitial = letters == 1
            && before is not ('\'' or '’')
            && (mayBeInitial || !char.IsUpper(text[start]) || text[..start].TrimEnd() is [.., '.' or '-']);
        var isDotted = before == '.' && letters <= 2;
        if (isInitial || isDotted || _abbreviations.Contains(text[start..]))
        {
            return false;
        }

        return isExpected || (letters >= LongWord && !text.Contains(". ", StringComparison.Ordinal));
    }

    private static (int Start, int Letters) LastWord(ReadOnlySpan<char> text)
    {
        var start = text.Length;
        var letters = 0;
        while (start > 0 && (char.IsLetter(text[start - 1]) || char.GetUnicodeCategory(text[start - 1]) == UnicodeCategory.NonSpacingMark))
        {
            start--;
            letters += char.IsLetter(text[start]) ? 1 : 0;
        }

        return (start, letters);
    }
}
