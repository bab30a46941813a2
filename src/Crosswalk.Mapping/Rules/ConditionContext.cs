using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Rules;

/// <summary>What conditions see beyond one field: the options, and both records as far as they are known.</summary>
internal sealed class ConditionContext(ConverterOptions options, RecordIndex source, RecordIndex result)
{
    // A bit for each condition that looks only at the leaders.
    private ulong _known;
    private ulong _holding;

    // A test that is made of each of a thousand fields must not gather the same texts a thousand times.
    private readonly Dictionary<Selector[], PlaceTexts> _sourceTexts = [];
    private readonly Dictionary<Selector[], PlaceTexts> _resultTexts = [];
    private readonly Dictionary<(string, CodeTable, CodeTable), Statement> _statements = [];

    public ConverterOptions Options { get; } = options;

    /// <summary>Reads the language of cataloguing.</summary>
    public Func<string> Language { get; init; } = () => "";

    public Dialect From { get; private set; }

    /// <summary>For each condition that counts fields, those that it has seen, and how many of them it found.</summary>
    public Dictionary<Condition, (RecordIndex.Extent Seen, int Found)> FieldCounts { get; } = [];

    /// <summary>For each condition that looks for a text among many, how many have failed it.</summary>
    public Dictionary<Condition, int> FailedTexts { get; } = [];

    public void BeginRecord(Dialect from)
    {
        From = from;
        _sourceTexts.Clear();
        _statements.Clear();
        ForgetLeaders();
    }

    /// <summary>Must be called whenever a leader changes.</summary>
    public void ForgetLeaders()
    {
        _known = 0;
        _holding = 0;
        _resultTexts.Clear();
        FieldCounts.Clear();
        FailedTexts.Clear();
    }

    public bool Remembered(ulong bit, Condition condition, in ConditionInput input)
    {
        if ((_known & bit) == 0)
        {
            if (condition.Holds(input))
            {
                _holding |= bit;
            }

            _known |= bit;
        }

        return (_holding & bit) != 0;
    }

    public PlaceTexts At(Dialect dialect, Selector[] selectors)
    {
        var known = dialect == From ? _sourceTexts : _resultTexts;
        if (known.TryGetValue(selectors, out var texts))
        {
            texts.ReadNewFields();
            return texts;
        }

        return known[selectors] = new PlaceTexts(Record(dialect), selectors);
    }

    public List<string> Texts(Dialect dialect, Selector[] selectors) => At(dialect, selectors).InOrder;

    public Statement Statement(string text, CodeTable words, CodeTable terms)
    {
        if (!_statements.TryGetValue((text, words, terms), out var statement))
        {
            statement = new Statement(text, words.For(Language()).Phrases, terms.For(Language()).Phrases);
            _statements[(text, words, terms)] = statement;
        }

        return statement;
    }

    public RecordIndex Record(Dialect dialect) => dialect == From ? source : result;
}
