using System.Runtime.InteropServices;

namespace Crosswalk.Batch.Reports.Totals;

/// <summary>
/// Counts values in fixed room. When it is full, the rarer half is forgotten. A value that is more than one in
/// half of <paramref name="room"/> is never among them.
/// </summary>
internal sealed class FrequentValues(int room)
{
    private const int MostCharacters = 100;
    private const int FirstValuesKept = 10;

    private readonly Dictionary<string, (long Seen, long MayHaveMissed)> _counts = [];

    // They are never forgotten, so there are examples even where no value occurs twice.
    private readonly HashSet<string> _firstValues = [];

    // No value that was forgotten had occurred more often.
    private long _mostForgotten;
    private bool _hasCutValues;

    /// <summary>How many different values there are; null if they did not all fit, or some were cut short.</summary>
    public int? Distinct => _mostForgotten == 0 && !_hasCutValues ? _counts.Count : null;

    public void Add(string value)
    {
        _hasCutValues |= value.Length > MostCharacters;
        var key = ValueCount.Shortened(value, MostCharacters);
        if (_firstValues.Count < FirstValuesKept)
        {
            _firstValues.Add(key);
        }

        ref var count = ref CollectionsMarshal.GetValueRefOrAddDefault(_counts, key, out var isOld);
        count = (count.Seen + 1, isOld ? count.MayHaveMissed : _mostForgotten);
        if (_counts.Count > room)
        {
            ForgetRarerHalf();
        }
    }

    public List<ValueCount> Commonest(int most)
    {
        var all = _counts.Select(entry => new ValueCount(entry.Key, entry.Value.Seen, IsExact: entry.Value.MayHaveMissed == 0));

        // A value that was seen once since the last forgetting is there by chance.
        return [.. ValueCount.Ranked(all.Where(value => value.IsExact || value.Count > 1)).Take(most)];
    }

    private void ForgetRarerHalf()
    {
        long[] mostPossible = [.. _counts.Values.Select(count => count.Seen + count.MayHaveMissed)];
        Array.Sort(mostPossible);
        _mostForgotten = Math.Max(_mostForgotten, mostPossible[mostPossible.Length / 2]);

        foreach (var (value, count) in _counts)
        {
            if (count.Seen + count.MayHaveMissed <= _mostForgotten && !_firstValues.Contains(value))
            {
                _counts.Remove(value);
            }
        }
    }
}
