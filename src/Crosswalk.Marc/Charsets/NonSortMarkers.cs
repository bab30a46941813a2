using System.Buffers;
using System.Text;

namespace Crosswalk.Marc.Charsets;

/// <summary>The markers around words that filing ignores, in all their spellings.</summary>
internal static class NonSortMarkers
{
    private const char OldBegin = '\u0088', OldEnd = '\u0089';

    private static readonly SearchValues<char> Signs = SearchValues.Create([NonSort.Begin, NonSort.End, OldBegin, OldEnd, '<']);

    public static bool MayBeIn(ReadOnlySpan<char> text) => text.ContainsAny(Signs);

    public static string Normalize(string text)
    {
        text = text.Replace(OldBegin, NonSort.Begin).Replace(OldEnd, NonSort.End);
        var open = text.IndexOf("<<", StringComparison.Ordinal);
        while (open >= 0)
        {
            var close = text.IndexOf(">>", open + 2, StringComparison.Ordinal);
            if (close < 0)
            {
                break;
            }

            text = $"{text.AsSpan(0, open)}{NonSort.Begin}{text.AsSpan(open + 2, close - open - 2)}{NonSort.End}{text.AsSpan(close + 2)}";
            open = text.IndexOf("<<", open, StringComparison.Ordinal);
        }

        return text;
    }

    /// <summary>Parts the opening words that filing ignores from the rest, and takes all markers out. Null if there are none.</summary>
    public static (string Article, string Remainder, bool HasOthers)? Split(string text)
    {
        var begin = text.IndexOf(NonSort.Begin);
        var end = text.IndexOf(NonSort.End);
        if (begin < 0 && end < 0)
        {
            return null;
        }

        // Some systems write only the closing marker. A bracket or quote may precede the opening one.
        var opens = end > 0
            && (begin < 0 || begin > end || !text[..begin].Any(char.IsLetterOrDigit))
            && text[end..].Any(char.IsLetterOrDigit);
        var length = opens ? text.Length - text.AsSpan(end + 1).TrimStart(' ').Length : 0;
        var rest = Remove(text[length..]);
        return (Remove(text[..length]).TrimStart(), rest, rest.Length != text.Length - length);
    }

    /// <summary>The title begins with its first filing word, capitalised. An opening bracket or quote stays.</summary>
    public static string WithoutArticle(string article, string rest)
    {
        var opening = article.Length - article.AsSpan().TrimStart("[(\"«“„¿¡ ").Length;
        var first = rest.Length - rest.AsSpan().TrimStart("[(\"«“„ ").Length;
        if (first == rest.Length || !Rune.TryGetRuneAt(rest, first, out var letter))
        {
            return rest;
        }

        var tail = rest.AsSpan(first + letter.Utf16SequenceLength);
        return $"{article.AsSpan(0, opening)}{rest.AsSpan(0, first)}{Rune.ToUpperInvariant(letter)}{tail}";
    }

    public static string Remove(string text) =>
        text.Replace($"{NonSort.Begin}", "", StringComparison.Ordinal).Replace($"{NonSort.End}", "", StringComparison.Ordinal);
}
