using System.Buffers;
using System.Text;

namespace Crosswalk.Mapping.Tables;

/// <summary>Tells a sign before the first filing word, as in "Le |phare", from a bar, an asterisk or an at sign that is text.</summary>
internal sealed class FilingMarks(ArticleTable articles)
{
    private const char Bar = '|', Asterisk = '*';
    private const string BeforeWord = " '’-[(\"«“„";
    private const string OpeningSigns = "[(\"«“„¿¡";
    private const int ShortWord = 3;

    private static readonly SearchValues<char> Signs = SearchValues.Create("|*@");
    private static readonly SearchValues<char> WordBreaks = SearchValues.Create(BeforeWord);

    public static bool MayBeIn(string text) => text.AsSpan().ContainsAny(Signs);

    /// <summary>Whether the text opens with a number in figures or in Roman numerals, as "6" and "IIIe" do.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text)
    {
        var word = text.TrimStart(OpeningSigns).TrimEnd();
        var ending = word.TrimStart("IVXL");
        return word.ContainsAnyInRange('0', '9') || (word.Length - ending.Length > 1 && ending is "" or "." or "e" or "me" or "ème");
    }

    /// <summary>The text with non-sort markers for the mark that opens a title, and without its other marks. Null if it has none.</summary>
    public string? Read(string text, TextKind kind)
    {
        var result = new StringBuilder(text.Length + 1);
        var hasMark = false;
        for (var i = 0; i < text.Length; i++)
        {
            if (!Signs.Contains(text[i]) || !IsMark(text, i, kind, followsMark: hasMark))
            {
                // Such a text has bars for its line ends.
                if (text[i] == Bar)
                {
                    return null;
                }

                result.Append(text[i]);
                continue;
            }

            if (!hasMark && kind == TextKind.Title && NeedsMarkers(text, i))
            {
                result.Insert(0, NonSort.Begin).Append(NonSort.End);
            }

            hasMark = true;
        }

        return hasMark ? result.ToString() : null;
    }

    private static ReadOnlySpan<char> LastWord(ReadOnlySpan<char> text)
    {
        var words = text.TrimEnd(BeforeWord);
        return words[(words.LastIndexOfAny(WordBreaks) + 1)..];
    }

    private bool IsMark(string text, int at, TextKind kind, bool followsMark)
    {
        var before = text.AsSpan(0, at);
        var after = text.AsSpan(at + 1).TrimStart(OpeningSigns);
        if (after.IsEmpty || !char.IsLetterOrDigit(after[0]) || (at > 0 && !BeforeWord.Contains(before[^1])))
        {
            return false;
        }

        var sign = text[at];
        if (kind == TextKind.Name || (followsMark && sign == Asterisk))
        {
            return true;
        }

        var word = LastWord(before);
        if (word is [] or [.., '.' or ':' or ';' or '/' or '='])
        {
            // No article stands before it, and "*batteries", "@home" and a footnote's asterisk are text.
            return sign == Bar || (kind == TextKind.Title && !char.IsLower(after[0]) && !(after.Length > 1 && char.IsUpper(after[1])));
        }

        if (sign == Bar)
        {
            return IsSkipped(word);
        }

        var opensTitle = char.IsUpper(word[0]) || before.TrimEnd(BeforeWord).TrimStart(BeforeWord).Length == word.Length;
        return opensTitle && (IsNumber(word) ? char.IsLetter(after[0]) : IsArticle(word));
    }

    private bool IsArticle(ReadOnlySpan<char> word) => articles.IsArticleInAnyLanguage(word);

    // Filing also skips partitives such as "Du", which the table lacks as they cannot be inferred.
    private bool IsSkipped(ReadOnlySpan<char> word) => word.Length <= ShortWord || IsArticle(word) || IsNumber(word);

    /// <summary>With nothing before the mark, the markers are empty, and say that "Le Havre" opens with no article.</summary>
    private bool NeedsMarkers(string text, int at)
    {
        var before = text.AsSpan(0, at).Trim(BeforeWord);
        if (before.IsEmpty)
        {
            return articles.MayOpen(text.AsSpan(at + 1));
        }

        foreach (var word in before.SplitAny(WordBreaks))
        {
            if (!IsSkipped(before[word]))
            {
                return false;
            }
        }

        return true;
    }
}
