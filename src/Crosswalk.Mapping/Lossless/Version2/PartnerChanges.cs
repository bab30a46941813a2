using Crosswalk.Marc.Lossless;

namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>Which fields of a returned record are as they were sent, and which the partner has edited, added or deleted.</summary>
internal sealed class PartnerChanges
{
    private const int None = -1;

    private readonly SentField[] _sent;

    // For each returned field, the index of the sent one that it is, or that it is taken to be an edit of.
    private readonly int[] _sentIndexes;
    private readonly bool[] _isIntact;
    private readonly Change[] _changes;

    public PartnerChanges(MarcRecord returned, SentField[] sent, FieldFingerprint fingerprint)
    {
        _sent = sent;
        _sentIndexes = new int[returned.Fields.Length];
        _changes = new Change[sent.Length];
        Array.Fill(_sentIndexes, None);
        Pair(returned, Change.None, each => each.Fingerprint, field => fingerprint.Of(field, returned.Dialect));

        // Trimming shifts the declaration of the character set, which must then be left alone.
        Pair(returned, Change.None, each => each.Fingerprint, fingerprint.AsDeclared);
        _isIntact = Array.ConvertAll(_sentIndexes, index => index != None);
        IntactCount = _isIntact.Count(isIntact => isIntact);
        Pair(returned, Change.Edited, each => each.Tag, field => field.Tag);
    }

    public enum Change { Deleted, Edited, None }

    public int IntactCount { get; }

    public bool IsAny => IntactCount < _sent.Length || IntactCount < _isIntact.Length;

    /// <summary>The sent fields that did not return as they were.</summary>
    public IEnumerable<(SentField Field, Change Change)> Changed => _sent.Zip(_changes).Where(entry => entry.Second != Change.None);

    public bool IsChanged(int sent) => _changes[sent] != Change.None;

    public bool IsIntact(int returned) => _isIntact[returned];

    public bool IsAdded(int returned) => _sentIndexes[returned] == None;

    /// <summary>The indexes of the source fields that a returned field came from.</summary>
    public int[] SourcesOf(int returned) => IsAdded(returned) ? [] : _sent[_sentIndexes[returned]].Sources;

    /// <summary>Pairs, in their order, the fields that are still free and have the same key.</summary>
    private void Pair<TKey>(MarcRecord returned, Change change, Func<SentField, TKey> keyOfSent, Func<Field, TKey> keyOfReturned)
        where TKey : notnull
    {
        var unpaired = Enumerable.Range(0, _sent.Length).Where(i => _changes[i] == Change.Deleted);
        var free = new IndexQueues<TKey>(unpaired, i => keyOfSent(_sent[i]));
        for (var i = 0; i < _sentIndexes.Length; i++)
        {
            if (_sentIndexes[i] == None && free.Take(keyOfReturned(returned.Fields[i])) is { } sent)
            {
                _sentIndexes[i] = sent;
                _changes[sent] = change;
            }
        }
    }
}
