using Crosswalk.Mapping.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Rules;

/// <summary>The texts at some places of one record. Each field is read once, however often they are asked for while it grows.</summary>
internal sealed class PlaceTexts
{
    private readonly RecordIndex _record;
    private readonly Selector[] _selectors;
    private RecordIndex.Extent _read;
    private List<string>? _inOrder;
    private WordIndex? _words;
    private int _characters;

    public PlaceTexts(RecordIndex record, Selector[] selectors)
    {
        (_record, _selectors, _read) = (record, selectors, record.End);
        All = _inOrder = record.Texts(selectors);
        CountCharacters(from: 0);
    }

    /// <summary>Those of new fields come last.</summary>
    public List<string> All { get; }

    /// <summary>In the order of the selectors, and then of the record.</summary>
    public List<string> InOrder => _inOrder ??= _record.Texts(_selectors);

    private bool IsLong => _characters > WordIndex.MostCharactersWithout;

    public void ReadNewFields()
    {
        var known = All.Count;
        while (_record.Next(ref _read) is { } field)
        {
            foreach (var selector in _selectors)
            {
                if (selector.Tag.Matches(field.Tag))
                {
                    selector.Collect(field, All);
                }
            }
        }

        if (All.Count > known)
        {
            _inOrder = null;
            CountCharacters(known);
        }
    }

    /// <summary>Whether one text has all these words, which are in composed form.</summary>
    public bool HasWords(string words) =>
        IsLong ? Indexed().Having(words).Any() : All.Exists(text => TextEquivalence.WordsAreIn(words, UnicodeForms.Nfc(text)));

    /// <summary>The texts that are worth a closer look. None is left out that has all these words.</summary>
    public IEnumerable<string> Candidates(string words) =>
        IsLong ? Indexed().Having(UnicodeForms.Nfc(words)).Select(number => All[number]) : All;

    private void CountCharacters(int from)
    {
        for (var at = from; at < All.Count; at++)
        {
            _characters += All[at].Length + 1;
        }
    }

    private WordIndex Indexed()
    {
        _words ??= new WordIndex();
        while (_words.Count < All.Count)
        {
            _words.Add(UnicodeForms.Nfc(All[_words.Count]));
        }

        return _words;
    }
}
