using System.Runtime.InteropServices;

namespace Crosswalk.Mapping.Rules;

/// <summary>Tells which of many texts have some words, without reading them again. Words are those of TextEquivalence.</summary>
internal sealed class WordIndex
{
    /// <summary>Up to this many characters, reading the texts costs less than an index.</summary>
    public const int MostCharactersWithout = 4000;

    // The numbers of the texts that have each word, in rising order.
    private readonly Dictionary<string, List<int>> _texts = new(StringComparer.OrdinalIgnoreCase);

    public int Count { get; private set; }

    /// <summary>The texts are numbered from 0.</summary>
    public void Add(string text)
    {
        foreach (var word in Words(text))
        {
            var numbers = CollectionsMarshal.GetValueRefOrAddDefault(_texts, word, out _) ??= [];
            if (numbers.Count == 0 || numbers[^1] != Count)
            {
                numbers.Add(Count);
            }
        }

        Count++;
    }

    /// <summary>The numbers of the texts that have every word of this one.</summary>
    public IEnumerable<int> Having(string text)
    {
        var lists = Words(text).Select(word => _texts.GetValueOrDefault(word) ?? []).ToList();
        return lists.MinBy(numbers => numbers.Count) is { } rarest
            ? rarest.Where(number => lists.TrueForAll(numbers => numbers.BinarySearch(number) >= 0))
            : Enumerable.Range(0, Count);
    }

    private static IEnumerable<string> Words(string text)
    {
        var start = 0;
        for (var at = 0; at <= text.Length; at++)
        {
            if (at == text.Length || !char.IsLetterOrDigit(text[at]))
            {
                if (at > start)
                {
                    yield return text[start..at];
                }

                start = at + 1;
            }
        }
    }
}
