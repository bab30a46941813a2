using System.Runtime.InteropServices;

namespace Crosswalk.Mapping.Rules;

/// <summary>A record's fields by tag, so that no condition has to walk the record. It is reused for each record.</summary>
internal sealed class RecordIndex
{
    // For each tag, one more than its place in the entries, or 0. The table is small, so that it stays in the processor's cache.
    private readonly short[] _places = new short[Tags.Count];
    private Entry[] _entries = new Entry[32];
    private short _entryCount;

    // Each field after the first of its tag, with the index here of the one before it, or -1.
    private readonly List<(Field Field, int Previous)> _later = [];

    public char[] Leader { get; } = new char[Marc.Leader.Length];

    public Extent End => new(_entryCount, _later.Count);

    public void Clear()
    {
        _places.AsSpan().Clear();
        _entryCount = 0;
        _later.Clear();
        Leader.AsSpan().Clear();
    }

    public void Fill(MarcRecord record)
    {
        Clear();
        record.Leader.Text.CopyTo(Leader);
        foreach (var field in record.Fields)
        {
            Add(field);
        }
    }

    public void Add(Field field)
    {
        if (!Has(field.TagNumber))
        {
            if (_entryCount == _entries.Length)
            {
                Array.Resize(ref _entries, _entryCount * 2);
            }

            _entries[_entryCount++] = new Entry { First = field, Last = -1 };
            _places[field.TagNumber] = _entryCount;
            return;
        }

        ref var entry = ref EntryOf(field.TagNumber);
        _later.Add((field, entry.Last));
        entry.Last = _later.Count - 1;
        if (field is DataField data)
        {
            foreach (var subfield in data.Subfields)
            {
                entry.LaterCodes = entry.LaterCodes.With(subfield.Code);
            }
        }
    }

    /// <summary>A field that lies beyond the extent, which then takes it in. Null if there is none. They come in no set order.</summary>
    public Field? Next(ref Extent read)
    {
        if (read.First < _entryCount)
        {
            read = read with { First = read.First + 1 };
            return _entries[read.First - 1].First;
        }

        if (read.Later < _later.Count)
        {
            read = read with { Later = read.Later + 1 };
            return _later[read.Later - 1].Field;
        }

        return null;
    }

    public bool Has(int tagNumber) => _places[tagNumber] > 0;

    public bool Has(Place place)
    {
        if (place.TagNumber == Tags.Alphabetic)
        {
            return HasAlphabetic(place);
        }

        if (!Has(place.TagNumber))
        {
            return false;
        }

        ref readonly var entry = ref EntryOf(place.TagNumber);
        var code = place.Address.Code;
        return !place.Address.IsSubfield || entry.LaterCodes.Contains(code) || (entry.First as DataField)?.IndexOf(code) >= 0;
    }

    public bool Repeats(int tagNumber) => Has(tagNumber) && EntryOf(tagNumber).Last >= 0;

    /// <summary>All the texts that the selectors name, in their order and then in the record's.</summary>
    public List<string> Texts(ReadOnlySpan<Selector> selectors)
    {
        List<string> texts = [];
        foreach (var selector in selectors)
        {
            foreach (var number in selector.TagNumbers)
            {
                if (number == Tags.LeaderNumber)
                {
                    texts.Add(selector.Address.Slice(Leader).ToString());
                }
                else if (Has(number))
                {
                    Collect(selector, number, texts);
                }
            }
        }

        return texts;
    }

    /// <summary>In the order of the record. They are valid until a field is added.</summary>
    public ReadOnlySpan<Field> FieldsOf(int tagNumber)
    {
        if (!Has(tagNumber))
        {
            return [];
        }

        ref var entry = ref EntryOf(tagNumber);
        if (entry.Last < 0)
        {
            return new ReadOnlySpan<Field>(ref entry.First);
        }

        List<Field> fields = [];
        for (var at = entry.Last; at >= 0; at = _later[at].Previous)
        {
            fields.Add(_later[at].Field);
        }

        fields.Add(entry.First);
        fields.Reverse();
        return CollectionsMarshal.AsSpan(fields);
    }

    public ReadOnlySpan<char> Read(Place place)
    {
        if (place.TagNumber == Tags.LeaderNumber)
        {
            return place.Address.Slice(Leader);
        }

        if (place.TagNumber == Tags.Alphabetic)
        {
            return place.In(WithAlphabeticTag(place.Tag).FirstOrDefault());
        }

        return Has(place.TagNumber) ? place.In(EntryOf(place.TagNumber).First) : [];
    }

    private ref Entry EntryOf(int tagNumber) => ref _entries[_places[tagNumber] - 1];

    private bool HasAlphabetic(Place place) =>
        WithAlphabeticTag(place.Tag).Any(field => !place.Address.IsSubfield || !place.In(field).IsEmpty);

    // They all share one number.
    private IEnumerable<Field> WithAlphabeticTag(string tag)
    {
        var first = Has(Tags.Alphabetic) ? EntryOf(Tags.Alphabetic).First : null;
        return _later.Select(entry => entry.Field).Prepend(first).OfType<Field>().Where(field => field.Tag == tag);
    }

    private void Collect(Selector selector, int tagNumber, List<string> texts)
    {
        foreach (var field in FieldsOf(tagNumber))
        {
            if (selector.Tag.Matches(field.Tag))
            {
                selector.Collect(field, texts);
            }
        }
    }

    /// <summary>The fields that the record had at some time: so many that were the first of their tag, and so many later ones.</summary>
    internal readonly record struct Extent(int First, int Later);

    private struct Entry
    {
        public Field First;
        public CodeSet LaterCodes;
        public int Last;
    }
}
