using System.Buffers;
using System.Globalization;
using System.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Text;

/// <summary>A word of a name or of a statement of responsibility.</summary>
/// <param name="Letters">In lower case, without accents.</param>
/// <param name="IsCapitalized">Whether it began with a capital.</param>
/// <param name="Signs">What stands between it and the next word, without spaces.</param>
internal readonly record struct StatementWord(string Letters, bool IsCapitalized, string Signs)
{
    private static readonly SearchValues<char> SettingOff = SearchValues.Create(",;:()[]");

    public bool HasStop => Signs.StartsWith('.');

    /// <summary>Whether a comma, a bracket or the like follows.</summary>
    public bool IsSetOff => Signs.AsSpan().ContainsAny(SettingOff);

    public static StatementWord[] Split(string text)
    {
        text = UnicodeForms.Nfd(text);
        List<StatementWord> words = [];
        var letters = new StringBuilder();
        for (var at = NextWord(text, 0); at < text.Length;)
        {
            var isCapitalized = char.IsUpper(text[at]);
            for (letters.Clear(); at < text.Length && (char.IsLetterOrDigit(text[at]) || IsAccent(text[at])); at++)
            {
                if (!IsAccent(text[at]))
                {
                    letters.Append(char.ToLowerInvariant(text[at]));
                }
            }

            var next = NextWord(text, at);
            words.Add(new StatementWord(letters.ToString(), isCapitalized, text.AsSpan(at..next).Trim().ToString()));
            at = next;
        }

        return [.. words];
    }

    private static bool IsAccent(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    private static int NextWord(string text, int at)
    {
        while (at < text.Length && !char.IsLetterOrDigit(text[at]))
        {
            at++;
        }

        return at;
    }
}
