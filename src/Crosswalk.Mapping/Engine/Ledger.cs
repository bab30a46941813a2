using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Engine.Coded;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine;

/// <summary>The account of one source record, element by element. The leader counts as its last field.</summary>
/// <param name="keepsSpans">Whether to keep <see cref="Spans"/>, which only a comparison needs.</param>
internal sealed class Ledger(bool keepsSpans)
{
    /// <summary>An element is a subfield's index, 0 for a control field's text, or one of these.</summary>
    public const int Indicator1 = -2, Indicator2 = -1;

    /// <summary>The field of a repair that concerns the record as a whole.</summary>
    public const int NoField = -1;

    private readonly List<(int Field, CodedSpan Span)> _spans = [];
    private readonly Dictionary<int, Rule> _drops = [];
    private ILookup<int, Finding>? _repairsByField;
    private Field[] _fields = [];
    private int[] _starts = [];
    private FieldOutcome[] _fieldOutcomes = [];
    private (string? Target, bool MayEmbed)[] _targets = [];
    private ElementOutcome[] _outcomes = [];

    public int Count { get; private set; }

    public ReadOnlySpan<Field> Fields => _fields.AsSpan(0, Count);

    /// <summary>The record as it was before the fixes, which leave each field in its place. Null if none changed it.</summary>
    public MarcRecord? Unfixed { get; set; }

    /// <summary>The target's field for what no rule converts.</summary>
    public string CarrierTag { get; private set; } = Tags.ForeignData;

    public bool KeepsSpans { get; } = keepsSpans;

    public IReadOnlyList<(int Field, CodedSpan Span)> Spans => _spans;

    /// <summary>Faults of the source that conversion made good.</summary>
    public List<(int Field, Finding Finding)> Repairs { get; } = [];

    /// <summary>Subfields that a rule has left out, on its word that the result has them elsewhere.</summary>
    public List<(int Field, int Subfield, Rule Rule)> Omissions { get; } = [];

    public ref FieldOutcome this[int field] => ref _fieldOutcomes[field];

    public ref ElementOutcome this[int field, int element] => ref _outcomes[_starts[field] + element];

    /// <summary>Those of all the field's elements, from its first indicator on.</summary>
    public Span<ElementOutcome> OutcomesOf(int field) =>
        _outcomes.AsSpan(_starts[field] + Indicator1, _starts[field + 1] - _starts[field]);

    public bool IsWhollyTaken(int field)
    {
        foreach (var outcome in OutcomesOf(field)[-Indicator1..])
        {
            if (outcome is < ElementOutcome.Taken or ElementOutcome.TakenWithoutMarkers)
            {
                return false;
            }
        }

        return true;
    }

    public void Open(MarcRecord record, string carrierTag)
    {
        CarrierTag = carrierTag;
        Unfixed = null;
        Count = record.Fields.Length + 1;
        if (_fields.Length <= Count)
        {
            _fields = new Field[Count * 2];
            _starts = new int[Count * 2];
            _fieldOutcomes = new FieldOutcome[Count * 2];
            _targets = new (string?, bool)[Count * 2];
        }

        record.Fields.AsSpan().CopyTo(_fields);
        _fields[Count - 1] = new ControlField(Tags.Leader, record.Leader.Text);
        var elements = 0;
        for (var i = 0; i < Count; i++)
        {
            _starts[i] = elements - Indicator1;
            elements = _starts[i] + (_fields[i] is DataField data ? data.Subfields.Length : 1);
        }

        _starts[Count] = elements - Indicator1;
        if (_outcomes.Length < elements)
        {
            _outcomes = new ElementOutcome[elements * 2];
        }

        _outcomes.AsSpan(0, elements).Clear();
        _fieldOutcomes.AsSpan(0, Count).Clear();
        _targets.AsSpan(0, Count).Clear();
        _spans.Clear();
        _drops.Clear();
        Omissions.Clear();
        Repairs.Clear();
        _repairsByField = null;
    }

    /// <summary>The tag that the field became. Of several, it is the last, as notes and other by-products come first.</summary>
    public string? TargetOf(int field) => _targets[field].Target;

    /// <summary>Whether a $1 in this field opens an embedded one. Elsewhere it is a subfield like any other.</summary>
    public bool Embeds(int field) => _targets[field].MayEmbed;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EnterTarget(int field, string tag, bool mayEmbed = false) =>
        _targets[field] = (tag, mayEmbed || _targets[field].MayEmbed);

    /// <summary>Of two accounts of one element, the one that says more stands.</summary>
    public void Enter(int field, int element, ElementOutcome outcome)
    {
        ref var entry = ref this[field, element];
        if (outcome > entry)
        {
            entry = outcome;
        }
    }

    /// <summary>Two rules that read one field may find the same fault.</summary>
    public void EnterRepair(int field, Finding repair)
    {
        for (var i = Repairs.Count - 1; i >= 0 && Repairs[i].Field == field; i--)
        {
            if (Repairs[i].Finding == repair)
            {
                return;
            }
        }

        Repairs.Add((field, repair));
    }

    /// <summary>To be asked when the conversion is done.</summary>
    public IEnumerable<Finding> RepairsOf(int field) =>
        Repairs.Count == 0 ? [] : (_repairsByField ??= Repairs.ToLookup(entry => entry.Field, entry => entry.Finding))[field];

    /// <summary>The first rule to drop a field speaks for it, unless another has taken something of it.</summary>
    public void EnterDrop(int field, Rule rule)
    {
        if (this[field] == FieldOutcome.NoRule)
        {
            this[field] = FieldOutcome.DroppedByRule;
            _drops[field] = rule;
        }
    }

    public Dictionary<int, Rule>.KeyCollection Dropped => _drops.Keys;

    /// <summary>A rule has dropped the field, but another in the result has all its words. That one is its target.</summary>
    public bool IsSaidElsewhere(int field) => this[field] == FieldOutcome.DroppedByRule && TargetOf(field) is not null;

    public Rule DroppingRuleOf(int field) => _drops[field];

    public void EnterWhole(int field)
    {
        this[field] = FieldOutcome.Converted;
        OutcomesOf(field).Fill(ElementOutcome.Taken);
    }

    public void Enter(int field, CodedSpan span) => _spans.Add((field, span));
}
