using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>What one rule has made of one field so far. Nothing of it counts until the rule is known to succeed.</summary>
internal sealed class RuleAttempt
{
    // Past this many elements, comparing each with each costs more than a table.
    private const int MostComparedInPairs = 64;

    private readonly List<PartMatch> _matches = [];
    private readonly List<FieldDraft> _embeddedDrafts = [];
    private Element[] _elements = new Element[16];
    private int _elementCount;
    private int _draftsInUse;
    private readonly HashSet<(FieldDraft, char Code, string Text)> _listed = [];
    private int _listedCount;

    // For each element of the source field: what this rule did with it, and whether an earlier rule has kept it from later ones.
    private ElementOutcome[] _outcomes = [];
    private bool[] _isSpent = [];
    private bool _isAnySpent;
    private int _sourceSize;

    /// <summary>The rule's own field, in which others may be embedded.</summary>
    public FieldDraft Host { get; } = new();

    public int MatchCount { get; private set; }

    public Span<Element> Elements => _elements.AsSpan(0, _elementCount);

    /// <summary>Whether any element is more than a control subfield, label or default.</summary>
    public bool HasContent { get; set; }

    /// <summary>How many elements could each start a field of their own.</summary>
    public int FieldStarters { get; private set; }

    public List<Finding> Repairs { get; } = [];

    /// <summary>The subfields that rows have taken and not written.</summary>
    public List<int> Omitted { get; } = [];

    /// <summary>The row of the last element that was read.</summary>
    public Row? LastRow => _elementCount > 0 ? _elements[_elementCount - 1].Row : null;

    /// <summary>The subfield that begins with the rule's label, and the label's length.</summary>
    public (int Subfield, int Length) LabelPrefix { get; set; }

    /// <summary>The source's indicator that counts non-filing characters, until the title has been read; then -1.</summary>
    public int UnreadNonFiling { get; set; }

    public PartMatch this[int match] => _matches[match];

    /// <summary>Turns to another source field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Begin(in FieldView field)
    {
        _sourceSize = Math.Max(field.Subfields.Length, 1) - Ledger.Indicator1;
        if (_outcomes.Length < _sourceSize)
        {
            _outcomes = new ElementOutcome[_sourceSize * 2];
            _isSpent = new bool[_sourceSize * 2];
        }

        if (_isAnySpent)
        {
            Array.Clear(_isSpent);
            _isAnySpent = false;
        }
    }

    /// <summary>For subfields that are borrowed from another field. The ledger never learns of them.</summary>
    public void MakeRoomFor(in FieldView field)
    {
        var size = field.Subfields.Length - Ledger.Indicator1;
        if (_outcomes.Length < size)
        {
            Array.Resize(ref _outcomes, size);
            Array.Resize(ref _isSpent, size);
        }

        _outcomes.AsSpan(_sourceSize..size).Clear();
    }

    /// <summary>Turns to another rule.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Reset(Side source)
    {
        MatchCount = 0;
        FieldStarters = 0;
        HasContent = false;
        Repairs.Clear();
        Omitted.Clear();
        LabelPrefix = (-1, 0);
        UnreadNonFiling = Math.Max(source.NonFiling, source.ReadsCountIn);
        _draftsInUse = 0;
        _elementCount = 0;
        _listedCount = 0;
        _outcomes.AsSpan(0, _sourceSize).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public PartMatch AddMatch(Rule rule, in FieldView source, FieldDraft draft)
    {
        if (MatchCount == _matches.Count)
        {
            _matches.Add(new PartMatch(rule) { Index = MatchCount });
        }

        var match = _matches[MatchCount++];
        match.Rule = rule;
        match.Source = source;

        // It is nearly always the same, and storing a reference costs more than comparing one.
        if (match.Draft != draft)
        {
            match.Draft = draft;
        }

        return match;
    }

    public FieldDraft NewEmbeddedDraft()
    {
        if (_draftsInUse == _embeddedDrafts.Count)
        {
            _embeddedDrafts.Add(new FieldDraft());
        }

        return _embeddedDrafts[_draftsInUse++];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(PartMatch match, char code, ReadOnlyMemory<char> text, Row? row = null, string before = "", bool ownsStop = false)
    {
        if (_elementCount == _elements.Length)
        {
            Array.Resize(ref _elements, _elementCount * 2);
        }

        ref var element = ref _elements[_elementCount++];
        element.Code = code;
        element.Match = match.Index;
        element.OwnsStop = ownsStop;
        element.IsPlain = row?.IsPlain ?? true;
        element.Row = row;
        element.Text = text;
        element.Before = before;
        FieldStarters += row is { RepeatsField: true } ? 1 : 0;
        match.Draft.Used = match.Draft.Used.With(code);
    }

    /// <summary>Whether the field being written has this very subfield.</summary>
    public bool HasAlready(PartMatch match, char code, ReadOnlySpan<char> text)
    {
        if (!match.Draft.Used.Contains(code))
        {
            return false;
        }

        if (_elementCount > MostComparedInPairs && Listed().Contains((match.Draft, code, text.ToString())))
        {
            return true;
        }

        foreach (ref var element in Elements[_listedCount..])
        {
            if (element.Code == code && this[element.Match].Draft == match.Draft && element.Text.Span.SequenceEqual(text))
            {
                return true;
            }
        }

        return match.Draft.Existing?.Has(new Subfield(code, text.ToString())) == true;
    }

    /// <summary>Whether this rule has not taken the element, nor an earlier one that left it only the rest.</summary>
    public bool IsFree(int element) =>
        _outcomes[element - Ledger.Indicator1] < ElementOutcome.Taken && !_isSpent[element - Ledger.Indicator1];

    public void Enter(int element, ElementOutcome outcome)
    {
        ref var entry = ref _outcomes[element - Ledger.Indicator1];
        if (outcome > entry)
        {
            entry = outcome;
        }
    }

    public void Commit(Ledger ledger, int field, Rule rule)
    {
        var spends = rule.Continuation == Continuation.Rest;
        ledger[field] = FieldOutcome.Converted;
        var entered = ledger.OutcomesOf(field);
        var outcomes = _outcomes.AsSpan(0, entered.Length);
        for (var i = 0; i < entered.Length; i++)
        {
            entered[i] = (ElementOutcome)Math.Max((int)outcomes[i], (int)entered[i]);
        }

        _isAnySpent |= spends;
        for (var i = 0; spends && i < outcomes.Length; i++)
        {
            _isSpent[i] |= outcomes[i] >= ElementOutcome.Taken;
        }

        foreach (var subfield in Omitted)
        {
            ledger.Omissions.Add((field, subfield, rule));
        }

        foreach (var repair in Repairs)
        {
            ledger.EnterRepair(field, repair);
        }
    }

    private HashSet<(FieldDraft, char Code, string Text)> Listed()
    {
        if (_listedCount == 0)
        {
            _listed.Clear();
        }

        foreach (ref var element in Elements[_listedCount..])
        {
            _listed.Add((this[element.Match].Draft, element.Code, element.Text.ToString()));
        }

        _listedCount = _elementCount;
        return _listed;
    }
}
