using System.Globalization;

namespace Crosswalk.Marc.Charsets;

/// <summary>Tells whether text read as MARC-8 or ISO 5426 is well formed, however rare its letters are.</summary>
internal static class LatinFit
{
    /// <summary>MARC-8 has these where ISO 5426 has its commonest diacritics.</summary>
    public const string NeverBeforeLetter = "ℓ℗€";

    public const string Ties = "\u0360\u0361";

    private const int LongestRun = 4;
    private const string SignsInWords = "·‘’′″\u0098\u009C\u200C\u200D";

    // Romanisation needs these letters, which Unicode has only as a letter and a mark.
    private static readonly string[] Uncomposed = ["r\u0325", "m\u0310", "n\u0310", "ẹ\u0301", "ẹ\u0300", "ọ\u0301", "ọ\u0300"];

    public static bool Holds(string text)
    {
        var run = 0;
        for (var i = 0; i < text.Length; i++)
        {
            run = char.IsLetter(text[i]) && !char.IsAscii(text[i]) ? run + 1 : 0;
            var before = i > 0 ? text[i - 1] : ' ';
            var after = i + 1 < text.Length ? text[i + 1] : ' ';
            if (run > LongestRun || !Fits(text[i], before, after))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Where these signs stand so, the byte is another set's letter, or the "©" that MARC-8 reads as a flat.</summary>
    public static bool IsMisplaced(char sign, char before, char after) => sign switch
    {
        '„' or '¡' or '¿' or '§' => char.IsLetter(before),
        '©' or '®' => char.IsLower(after),
        '♭' => !char.IsLetter(before) && char.IsAsciiDigit(after),
        _ => false,
    };

    private static bool Fits(char c, char before, char after) => char.GetUnicodeCategory(c) switch
    {
        _ when char.IsAscii(c) => true,
        _ when c == Charset.Undecodable || (c == '♭' && IsMisplaced(c, before, after)) => false,
        _ when NeverBeforeLetter.Contains(c) && char.IsLetter(after) => false,
        UnicodeCategory.NonSpacingMark when Ties.Contains(c) => char.IsLetter(before) && char.IsLetter(after),
        UnicodeCategory.NonSpacingMark => Uncomposed.Contains($"{char.ToLowerInvariant(before)}{c}"),
        UnicodeCategory.UppercaseLetter => !char.IsLower(before),
        _ when char.IsLetter(c) || SignsInWords.Contains(c) => true,
        _ => !char.IsLetter(before) || !char.IsLetter(after),
    };
}
