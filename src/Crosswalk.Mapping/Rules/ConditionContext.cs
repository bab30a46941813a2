using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Rules;

/// <summary>What conditions see beyond one field: the options, and both records as far as they are known.</summary>
internal sealed class ConditionContext(ConverterOptions options, RecordIndex source, RecordIndex result)
{
    // A bit for each condition that looks only at the leaders.
    private ulong _known;
    private ulong _holding;

    // A test that is made of each of a thousand fields must not gather the same texts a thousand times.
    private readonly Dictionary<Selector[], List<string>> _sourceTexts = [];
    private readonly Dictionary<Condition, bool> _sourceAnswers = [];
    private readonly Dictionary<(string, CodeTable, CodeTable), Statement> _statements = [];

    public ConverterOptions Options { get; } = options;

    /// <summary>Reads the language of cataloguing.</summary>
    public Func<string> Language { get; init; } = () => "";

    public Dialect From { get; private set; }

    public void BeginRecord(Dialect from)
    {
        From = from;
        _sourceTexts.Clear();
        _sourceAnswers.Clear();
        _statements.Clear();
        ForgetLeaders();
    }

    /// <summary>Must be called whenever a leader changes.</summary>
    public void ForgetLeaders()
    {
        _known = 0;
        _holding = 0;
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

    /// <summary>For a condition that looks only at the source.</summary>
    public bool Remembered(Condition condition, Func<ConditionContext, bool> test)
    {
        if (!_sourceAnswers.TryGetValue(condition, out var holds))
        {
            holds = test(this);
            _sourceAnswers[condition] = holds;
        }

        return holds;
    }

    public List<string> Texts(Dialect dialect, Selector[] selectors)
    {
        if (dialect != From)
        {
            return result.Texts(selectors);
        }

        if (!_sourceTexts.TryGetValue(selectors, out var texts))
        {
            texts = source.Texts(selectors);
            _sourceTexts[selectors] = texts;
        }

        return texts;
    }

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
