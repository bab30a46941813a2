namespace Crosswalk.Mapping.Loading.Files;

/// <summary>Says what to write instead of a word that is not known.</summary>
internal static class Suggestion
{
    private const int MostListed = 24;
    private const int LongestWord = 64;
    private const int LettersPerTypo = 3;
    private const int TyposInShortWord = 2;
    private const int FewestRightLetters = 2;

    public static string For(string word, IEnumerable<string> choices)
    {
        var all = choices.ToList();
        var typed = word[..Math.Min(word.Length, LongestWord)].ToLowerInvariant();
        var nearest = all.MinBy(choice => Distance(typed, choice));
        if (nearest is null)
        {
            return "";
        }

        if (Distance(typed, nearest) <= MostTypos(typed))
        {
            return $"Did you mean \"{nearest}\"?";
        }

        return all.Count <= MostListed ? $"Write one of: {string.Join(", ", all)}." : $"The nearest is \"{nearest}\".";
    }

    public static bool IsNear(string typed, string word) => typed.Length <= LongestWord && Distance(typed, word) <= MostTypos(typed);

    private static int MostTypos(string typed)
    {
        var inShortWord = Math.Min(TyposInShortWord, typed.Length - FewestRightLetters);
        return Math.Max(typed.Length / LettersPerTypo, inShortWord);
    }

    /// <summary>The Levenshtein distance, worked out in one row of its table.</summary>
    private static int Distance(string one, string other)
    {
        var row = Enumerable.Range(0, other.Length + 1).ToArray();
        foreach (var letter in one)
        {
            var diagonal = row[0];
            row[0]++;
            for (var j = 1; j <= other.Length; j++)
            {
                var above = row[j];
                var byInsertOrDelete = Math.Min(above, row[j - 1]) + 1;
                var byReplace = letter == other[j - 1] ? diagonal : diagonal + 1;
                row[j] = Math.Min(byInsertOrDelete, byReplace);
                diagonal = above;
            }
        }

        return row[^1];
    }
}
