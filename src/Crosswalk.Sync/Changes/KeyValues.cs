using Crosswalk.Mapping.Text;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Changes;

/// <summary>
/// Knows a record by any value of a key that repeats, such as 035. Two records are one if the first value of one is the other's key, or if
/// they share any value and their 001. Sharing a later value is not enough, as two editions may have one number in a union catalogue.
/// </summary>
internal sealed class KeyValues(KnownRecords records, KeyTable keys, RecordKey recordKey)
{
    private readonly Dictionary<string, string> _keysByFirstValue = [];
    private readonly HashSet<ulong> _liveValues = [];

    /// <summary>The key under which the state has, or will have, the record with these values.</summary>
    public string Resolve(string[] values, string? id, bool isLive)
    {
        if (recordKey.IsIdentifier)
        {
            return values[0];
        }

        var key = IsKnown(values[0]) ? values[0] : FormerKey(values, id) ?? values[0];
        if (key != values[0])
        {
            _keysByFirstValue[values[0]] = key;
        }

        foreach (var value in values.Where(value => value != key))
        {
            records.RememberOtherValue(value, key);
        }

        if (isLive)
        {
            _liveValues.UnionWith(values.Select(ShortHash.Number));
        }

        return key;
    }

    /// <summary>Once the scan is over, any thread may ask.</summary>
    public string? KeyOf(MarcRecord record) =>
        recordKey.In(record) is { } first ? _keysByFirstValue.GetValueOrDefault(first, first) : null;

    /// <summary>Whether a record that the source still has shares this one's key value.</summary>
    public bool HasLiveValue(MarcRecord deleted) => recordKey.In(deleted) is { } value && _liveValues.Contains(ShortHash.Number(value));

    private bool IsKnown(string key) => keys.Find(key) is not { Stored.Kind: VersionKind.None, Found.Kind: VersionKind.None };

    private string? FormerKey(string[] values, string? id) => values
        .SelectMany(value => records.KeysWithOtherValue(value).Prepend(value))
        .FirstOrDefault(key => records.Find(key) is { } known && BriefRecord.ReadAsDeleted(known.Brief).Id == id);
}
