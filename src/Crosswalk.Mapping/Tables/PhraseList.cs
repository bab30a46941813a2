using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Tables;

/// <summary>The terms of a table's MARC 21 column, to be found in running text. An abbreviation counts only with its stop.</summary>
internal sealed class PhraseList
{
    private readonly Dictionary<string, string> _codes = [];
    private readonly int _mostWords;

    public PhraseList(CodeTable table)
    {
        foreach (var row in table.Rows)
        {
            if (row.Codes is { Unimarc: { } code, Marc21: { } phrase } && StatementWord.Split(phrase) is [_, ..] words)
            {
                _codes.TryAdd(Key(words, withStop: words[^1].HasStop), code);
                _mostWords = Math.Max(_mostWords, words.Length);
            }
        }
    }

    /// <summary>The longest phrase with which the words begin.</summary>
    public (int Length, string Code)? Opening(ReadOnlySpan<StatementWord> words)
    {
        for (var length = Math.Min(words.Length, _mostWords); length > 0; length--)
        {
            var phrase = words[..length];
            if ((phrase[^1].HasStop && _codes.TryGetValue(Key(phrase, withStop: true), out var code))
                || _codes.TryGetValue(Key(phrase, withStop: false), out code))
            {
                return (length, code);
            }
        }

        return null;
    }

    private static string Key(ReadOnlySpan<StatementWord> words, bool withStop)
    {
        var key = words[0].Letters;
        foreach (var word in words[1..])
        {
            key = $"{key} {word.Letters}";
        }

        return withStop ? $"{key}." : key;
    }
}
