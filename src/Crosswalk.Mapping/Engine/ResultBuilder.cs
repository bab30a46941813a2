using System.Runtime.InteropServices;
using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine;

/// <summary>Gathers the converted fields, knows which there is still room for, and puts them in order.</summary>
internal sealed class ResultBuilder
{
    private readonly List<OutputField> _sorted = [];
    private readonly DuplicateFields _duplicates = new();
    private readonly List<MergedField> _merged = [];
    private OutputField[] _outputs = new OutputField[64];
    private int _outputCount;
    private long[] _keys = [];
    private int _builtCount;

    public RecordIndex Index { get; } = new();

    public FormatDefinition Format { get; private set; } = new(default, default);

    public List<Rule> LeaderRules { get; } = [];

    /// <summary>In the order of writing. A field lacks what is merged into it until <see cref="FinishMerges"/>.</summary>
    public Span<OutputField> Outputs => _outputs.AsSpan(0, _outputCount);

    public void Open(FormatDefinition format)
    {
        Format = format;
        Outputs.Clear();
        _outputCount = 0;
        _sorted.Clear();
        _merged.Clear();
        LeaderRules.Clear();
        Index.Clear();
    }

    public bool HasRoomFor(int tagNumber)
    {
        if (Format[tagNumber].IsRepeatable)
        {
            return true;
        }

        if (!Format.MainEntries.AsSpan().Contains(tagNumber))
        {
            return !Index.Has(tagNumber);
        }

        foreach (var rival in Format.MainEntries)
        {
            if (Index.Has(rival))
            {
                return false;
            }
        }

        return true;
    }

    /// <param name="field">A field of the result.</param>
    /// <param name="origin">Where it came from.</param>
    /// <param name="isOtherScript">The field only repeats another, and takes up no room.</param>
    public ref OutputField Add(Field field, Origin origin, bool isOtherScript = false)
    {
        if (!isOtherScript)
        {
            Index.Add(field);
        }

        if (_outputCount == _outputs.Length)
        {
            Array.Resize(ref _outputs, _outputCount * 2);
        }

        ref var output = ref _outputs[_outputCount++];
        output.Field = field;
        output.Origin = origin;
        return ref output;
    }

    public bool Contains(Field field)
    {
        FinishMerges(first: 0);
        foreach (var output in Outputs)
        {
            if (output.Field.Equals(field))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The field to merge into, or null.</summary>
    public MergedField? Existing(string tag)
    {
        foreach (var merged in _merged)
        {
            if (merged.Tag == tag)
            {
                return merged;
            }
        }

        if (Index.Has(Tags.Number(tag)) && Find(tag) is >= 0 and var at && Outputs[at].Field is DataField first)
        {
            _merged.Add(new MergedField(first, at));
            return _merged[^1];
        }

        return null;
    }

    public void Merge(MergedField existing, DataField addition, Origin origin, string? order)
    {
        existing.Add(addition, order);
        (Outputs[existing.Place].MoreOrigins ??= []).Add(origin);
        Index.Add(addition);
    }

    /// <summary>Makes the outputs from this one on whole, so that they can be read or changed.</summary>
    public void FinishMerges(int first)
    {
        for (var i = _merged.Count - 1; i >= 0; i--)
        {
            if (_merged[i].Place >= first)
            {
                Outputs[_merged[i].Place].Field = _merged[i].Build();
                _merged.RemoveAt(i);
            }
        }
    }

    /// <summary>Fields go in tag order, and within a tag in the order of their sources.</summary>
    public MarcRecord Build(ReadOnlySpan<Field> sources)
    {
        FinishMerges(first: 0);
        var outputs = Outputs;
        if (_keys.Length < outputs.Length)
        {
            _keys = new long[outputs.Length * 2];
        }

        const int Bits = 24;
        var keys = _keys.AsSpan(0, outputs.Length);
        for (var i = 0; i < keys.Length; i++)
        {
            keys[i] = ((long)outputs[i].Field.TagNumber << (2 * Bits)) | ((long)outputs[i].Origin.Source << Bits) | (uint)i;
        }

        Sort(keys);
        foreach (ref var key in keys)
        {
            key &= (1 << Bits) - 1;
        }

        _builtCount = Format.HasUniqueFields ? _duplicates.Remove(outputs, keys, Format, sources) : keys.Length;
        var fields = new Field[_builtCount];
        var slots = fields.AsSpan();
        for (var i = 0; i < slots.Length; i++)
        {
            slots[i] = outputs[(int)keys[i]].Field;
        }

        Index.Leader.AsSpan().Replace('\0', ' ');
        var leader = new Leader(new string(Index.Leader));
        return new MarcRecord(Format.Dialect, leader, ImmutableCollectionsMarshal.AsImmutableArray(fields)) { KnownKind = Format.Kind };
    }

    /// <summary>After <see cref="Build"/>, in the order of the record. Few callers need this, so it is sorted on demand.</summary>
    public ReadOnlySpan<OutputField> Built
    {
        get
        {
            for (var i = _sorted.Count; i < _builtCount; i++)
            {
                _sorted.Add(_outputs[(int)_keys[i]]);
            }

            return CollectionsMarshal.AsSpan(_sorted);
        }
    }

    // The general sort calls a comparer for each pair, which shows at the size of a record.
    private static void Sort(Span<long> keys)
    {
        const int MostForInsertion = 96;
        if (keys.Length > MostForInsertion)
        {
            keys.Sort();
            return;
        }

        for (var i = 1; i < keys.Length; i++)
        {
            var key = keys[i];
            var at = i;
            for (; at > 0 && keys[at - 1] > key; at--)
            {
                keys[at] = keys[at - 1];
            }

            keys[at] = key;
        }
    }

    private int Find(string tag)
    {
        var outputs = Outputs;
        var number = Tags.Number(tag);
        for (var at = 0; at < outputs.Length; at++)
        {
            if (outputs[at].Field.TagNumber == number && outputs[at].Field.Tag == tag)
            {
                return at;
            }
        }

        return -1;
    }
}
