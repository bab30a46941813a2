namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>
/// Decides which source fields the partner's changes have outdated. A field is in doubt if one that it became was edited or deleted.
/// It is spared if the rules still give for it what they would have given anyway, as for a 105 when only the date in 008 was edited.
/// It is never spared if it would bring back what the partner removed.
/// </summary>
internal sealed class StaleSources
{
    private readonly MarcRecord _source;
    private readonly UneditedReturn _unedited;
    private readonly HashSet<int> _stale = [];

    // For each converted field, the index of the equal one in the unedited return, if there is one.
    private readonly int?[] _uneditedIndexes;
    private readonly HashSet<int> _counterpartsOfStale;

    /// <param name="source">The stored source.</param>
    /// <param name="changes">What the partner did.</param>
    /// <param name="converted">What the rules make of the returned record.</param>
    /// <param name="unedited">What they would have made of it without the changes.</param>
    /// <param name="removals">What the partner took out.</param>
    public StaleSources(
        MarcRecord source, PartnerChanges changes, List<ConvertedField> converted, UneditedReturn unedited, Removals removals)
    {
        _source = source;
        _unedited = unedited;
        var doubted = changes.Changed.SelectMany(entry => entry.Field.Sources).ToHashSet();
        _uneditedIndexes = FindUnedited(changes, converted, doubted);
        var unchanged = _uneditedIndexes.OfType<int>().ToHashSet();
        var changedTags = converted.Where((_, i) => _uneditedIndexes[i] is null).Select(each => each.Field.Tag).ToHashSet();
        var directlyChanged = changes.Changed
            .Where(entry => entry.Change == PartnerChanges.Change.Deleted || entry.Field.Sources.Length == 1)
            .SelectMany(entry => entry.Field.Sources)
            .ToHashSet();
        foreach (var index in doubted)
        {
            var counterparts = unedited.Counterparts(index).ToList();
            var isSpared = counterparts.Count > 0
                ? counterparts.TrueForAll(unchanged.Contains)
                : !directlyChanged.Contains(index) && !changedTags.Contains(source.Fields[index].Tag);
            if (!isSpared || removals.Sources.Contains(index))
            {
                _stale.Add(index);
            }
        }

        AddThoseThatReturnTogether();
        var kept = Enumerable.Range(0, source.Fields.Length).Except(_stale);
        _counterpartsOfStale = [.. _stale.SelectMany(unedited.Counterparts).Except(kept.SelectMany(unedited.Counterparts))];
    }

    public bool Contains(int source) => _stale.Contains(source);

    /// <summary>Whether a converted field only says again what a source field that stays says better.</summary>
    public bool IsCovered(int converted) => _uneditedIndexes[converted] is { } index && !_counterpartsOfStale.Contains(index);

    private int?[] FindUnedited(PartnerChanges changes, List<ConvertedField> converted, HashSet<int> doubted)
    {
        var ofDoubted = doubted.SelectMany(_unedited.Counterparts).ToHashSet();
        var inDoubt = ByText(ofDoubted.Order());
        var others = ByText(Enumerable.Range(0, _unedited.Fields.Length).Except(ofDoubted));
        var touchesDoubted = converted.ConvertAll(each =>
            each.Origins.Any(origin => !changes.IsIntact(origin) || changes.SourcesOf(origin).Any(doubted.Contains)));

        // Of two equal fields, the one that was left alone must not vouch for the one that was deleted.
        var found = new int?[converted.Count];
        foreach (var i in Enumerable.Range(0, converted.Count).OrderBy(i => touchesDoubted[i]))
        {
            var text = converted[i].Field.ToString();
            if (!touchesDoubted[i])
            {
                found[i] = others.Take(text);
            }
            else
            {
                var isAdded = converted[i].Origins.All(changes.IsAdded);
                found[i] = inDoubt.Take(text) ?? (isAdded ? null : others.Take(text));
            }
        }

        return found;
    }

    private IndexQueues<string> ByText(IEnumerable<int> indexes) => new(indexes, index => _unedited.Fields[index].ToString());

    /// <summary>Fields of one tag that became one field cannot be told apart on the way back, so they stand or fall together.</summary>
    private void AddThoseThatReturnTogether()
    {
        var replaced = _stale.SelectMany(_unedited.WithOwnTag).ToHashSet();
        _stale.UnionWith(Enumerable.Range(0, _source.Fields.Length).Where(index => _unedited.WithOwnTag(index).Any(replaced.Contains)));
    }
}
