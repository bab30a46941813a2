using System.Text.RegularExpressions;
using Crosswalk.Mapping.Tables;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Rules;

/// <summary>Finds a title in a list of titles, such as a contents note. Case, punctuation and an opening article are ignored.</summary>
internal sealed partial class ListedTitle
{
    private static readonly StringComparer IgnoringCase = StringComparer.OrdinalIgnoreCase;

    private readonly string[] _words;
    private readonly string[] _separators;
    private readonly ArticleTable _articles;

    public ListedTitle(string title, string[] separators, ArticleTable articles)
    {
        (_separators, _articles) = (separators, articles);
        string[] words = [.. Word().Matches(UnicodeForms.Nfc(title)).Select(word => word.Value)];
        _words = words is [var first, _, ..] && articles.IsArticleInAnyLanguage(first) ? words[1..] : words;
    }

    /// <summary>Those that a list must have.</summary>
    public string Words => string.Join(' ', _words);

    public bool IsIn(string list)
    {
        list = UnicodeForms.Nfc(list);
        if (_words.Length == 0 || !list.Contains(_words[0], StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        var words = Word().Matches(list).ToArray();
        for (var start = 0; start + _words.Length <= words.Length; start++)
        {
            var isHere = words.Skip(start).Take(_words.Length).Select(word => word.Value).SequenceEqual(_words, IgnoringCase);
            var opening = start > 0 && _articles.IsArticleInAnyLanguage(words[start - 1].ValueSpan) ? start - 1 : start;
            if (isHere && (Parts(list, words, start) || Parts(list, words, opening)) && Parts(list, words, start + _words.Length))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether one title may end, and another begin, before this word.</summary>
    private bool Parts(string list, Match[] words, int at)
    {
        if (at == 0 || at == words.Length)
        {
            return true;
        }

        var end = words[at - 1].Index + words[at - 1].Length;
        var gap = list.AsSpan(end..words[at].Index);
        return gap is not (" " or "'" or "’" or "-") || _separators.Any(separator =>
            list.AsSpan(end).StartsWith(separator) || list.AsSpan(..words[at].Index).EndsWith(separator));
    }

    [GeneratedRegex(@"[\p{L}\p{M}\p{N}]+")]
    private static partial Regex Word();
}
