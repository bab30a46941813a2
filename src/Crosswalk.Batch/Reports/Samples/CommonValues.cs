namespace Crosswalk.Batch.Reports.Samples;

/// <summary>
/// Finds the commonest values of one row with a fixed number of counters, by the method of Misra and Gries.
/// No value is missed that makes up more than one in <see cref="MostCounters"/>.
/// </summary>
internal sealed class CommonValues
{
    private const int MostCounters = 64;

    private readonly Dictionary<ShortValue, Counter> _counters = [];
    private long _added;
    private bool _hasForgotten;

    public void Add(ShortValue value)
    {
        _added++;
        if (_counters.TryGetValue(value, out var counter))
        {
            counter.Times++;
            counter.Weight++;
            return;
        }

        if (_counters.Count == MostCounters)
        {
            ForgetRarest();
        }

        if (_counters.Count < MostCounters)
        {
            _counters[value] = new Counter(_added, IsExact: !_hasForgotten);
        }
    }

    /// <summary>Of equally common values, the earlier comes first. A count that is not exact is too low, never too high.</summary>
    public IEnumerable<(string Text, long Times, bool IsExact)> Commonest(int count) => _counters
        .OrderByDescending(entry => entry.Value.Times)
        .ThenBy(entry => entry.Value.Since)
        .Take(count)
        .Select(entry => (entry.Key.Text, entry.Value.Times, entry.Value.IsExact));

    private void ForgetRarest()
    {
        _hasForgotten = true;
        foreach (var (value, counter) in _counters)
        {
            if (--counter.Weight == 0)
            {
                _counters.Remove(value);
            }
        }
    }

    private sealed record Counter(long Since, bool IsExact)
    {
        public long Times { get; set; } = 1;

        public long Weight { get; set; } = 1;
    }
}
