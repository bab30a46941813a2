using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Tables;

/// <summary>The opening words that filing ignores, by language, and the phrases that only look as if they began with one.</summary>
internal sealed class ArticleTable
{
    private const string OpeningSigns = "[(\"«“„'‘¿¡ ";
    private const string AnyLanguage = "*";

    private readonly Dictionary<string, List<(string Words, bool IsArticle)>> _byLanguage = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _ofAnyLanguage = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, HashSet<string>> _otherWords = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Words of a language that are articles in another.</summary>
    public void AddOtherWords(string language, string[] words)
    {
        _otherWords.TryAdd(language, new(StringComparer.OrdinalIgnoreCase));
        _otherWords[language].UnionWith(words.Select(word => UnicodeForms.Nfc(word).TrimEnd('\'', '’')));
    }

    /// <summary>A later row for the same words takes the place of the earlier.</summary>
    public void Add(string language, string words, bool isArticle)
    {
        if (!_byLanguage.TryGetValue(language, out var rows))
        {
            rows = [];
            _byLanguage[language] = rows;
        }

        var composed = UnicodeForms.Nfc(words).Replace('’', '\'');
        string[] spellings = [composed, composed.Replace('\'', '’'), UnicodeForms.Nfd(composed)];
        rows.RemoveAll(row => spellings.Contains(row.Words, StringComparer.OrdinalIgnoreCase));
        rows.AddRange(spellings.Distinct().Select(spelling => (spelling, isArticle)));
        if (isArticle)
        {
            _ofAnyLanguage.Add(composed.TrimEnd('\'', '-'));
        }
    }

    /// <param name="word">Composed, and without the apostrophe of an elided article.</param>
    public bool IsArticleInAnyLanguage(ReadOnlySpan<char> word) => _ofAnyLanguage.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word);

    /// <summary>A quick test, which most titles fail.</summary>
    public bool MayOpen(ReadOnlySpan<char> title) => FirstWord(title) is var word && (IsArticleInAnyLanguage(word) || title is ['\'', ..]);

    /// <summary>An article of one of the languages, or of another one, that is no other word in any of them.</summary>
    public (int Start, int End)? Find(ReadOnlySpan<char> title, List<string> languages)
    {
        (int Start, int End)? found = null;
        var word = FirstWord(title).ToString();
        var areAllKnown = languages.Count > 0;
        foreach (var language in languages.Select(language => language.Trim()))
        {
            var own = Find(title, language);
            var otherWords = _otherWords.GetValueOrDefault(language);
            if (own is null && (otherWords?.Contains(word) == true || HasArticle(title, language)))
            {
                return null;
            }

            found ??= own;
            areAllKnown &= otherWords is not null;
        }

        return found ?? Find(title, AnyLanguage) ?? (areAllKnown ? FindForeign(title) : null);
    }

    /// <summary>
    /// Where the title's article begins, after any bracket or quote, and where its first filing word does. Null if it has none.
    /// </summary>
    public (int Start, int End)? Find(ReadOnlySpan<char> title, string language)
    {
        var start = title.Length - title.TrimStart(OpeningSigns).Length;
        var text = title[start..];
        var length = LongestOpening(text, language, isArticle: true);
        if (length == 0
            || LongestOpening(text, language, isArticle: false) > 0
            || LongestOpening(text, AnyLanguage, isArticle: false) > 0)
        {
            return null;
        }

        // The article is a word of its own, and a word follows it.
        var rest = text[length..].TrimStart(OpeningSigns);
        var isParted = text[length - 1] is '\'' or '’' || text[length..].StartsWith(' ');
        return isParted && rest is [var first, ..] && char.IsLetterOrDigit(first) ? (start, title.Length - rest.Length) : null;
    }

    private static ReadOnlySpan<char> FirstWord(ReadOnlySpan<char> title)
    {
        var text = title.TrimStart(OpeningSigns);
        return text.IndexOfAny(" '’-") is >= 0 and var end ? text[..end] : [];
    }

    private bool HasArticle(ReadOnlySpan<char> title, string language) =>
        LongestOpening(title.TrimStart(OpeningSigns), language, isArticle: true) > 0;

    /// <summary>Before a capital, another language's article is more often part of a name.</summary>
    private (int Start, int End)? FindForeign(ReadOnlySpan<char> title)
    {
        (int Start, int End)? found = null;
        foreach (var language in _byLanguage.Keys)
        {
            var own = Find(title, language);
            if (own is null && HasArticle(title, language))
            {
                return null;
            }

            found ??= own;
        }

        return found is var (_, end) && char.IsLower(title[end]) ? found : null;
    }

    private int LongestOpening(ReadOnlySpan<char> text, string language, bool isArticle)
    {
        var longest = 0;
        if (text.IsEmpty || !_byLanguage.TryGetValue(language, out var rows))
        {
            return longest;
        }

        foreach (var (words, kind) in rows)
        {
            if (kind == isArticle && words.Length > longest && text.StartsWith(words, StringComparison.OrdinalIgnoreCase))
            {
                var endsWord = text.Length == words.Length
                    || !char.IsLetterOrDigit(words[^1])
                    || !char.IsLetterOrDigit(text[words.Length]);
                longest = Math.Max(longest, endsWord ? words.Length : 0);
            }
        }

        return longest;
    }
}
