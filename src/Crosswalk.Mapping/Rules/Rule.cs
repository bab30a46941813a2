using System.Runtime.CompilerServices;

namespace Crosswalk.Mapping.Rules;

/// <summary>
/// How a field of one dialect becomes a field of the other, and back. A part of a heading or link is a rule too, with no id of its own.
/// </summary>
internal sealed class Rule
{
    private RowIndex? _fromUnimarc;
    private RowIndex? _fromMarc21;

    public required string Id { get; init; }

    public required Location Location { get; init; }

    public required PerDialect<Side> Sides { get; init; }

    /// <summary>From which dialects the rule runs.</summary>
    public required PerDialect<bool> Runs { get; init; }

    public string? About { get; init; }

    /// <summary>Those that it names under <c>use</c>. They are looked up only when a rule is described.</summary>
    public IEnumerable<Template> Templates { get; init; } = [];

    /// <summary>Reported whenever the rule is used, because it rests on an inference.</summary>
    public Finding? Inference { get; init; }

    public RuleAction Action { get; init; }

    public Continuation Continuation { get; init; }

    /// <summary>As a part, it takes every embedded field that fits, not only the first.</summary>
    public bool Repeats { get; init; }

    public Row[] Subfields { get; init; } = [];

    public Row[] Indicators { get; init; } = [];

    public Row[] Positions
    {
        get;
        init
        {
            field = value;
            SpellsCodes = value is [{ Operation: Operation.Terms }, ..];
        }
    } = [];

    public bool SpellsCodes { get; private init; }

    /// <summary>Groups of alternative parts, for a field in standard subfields.</summary>
    public PartGroup[] Standard { get; init; } = [];

    /// <summary>Groups of alternative parts, for a field that embeds others.</summary>
    public PartGroup[] Embedded { get; init; } = [];

    public LinkTechnique Technique { get; init; }

    /// <summary>The punctuation that closes the MARC 21 field.</summary>
    public string? End { get; init; }

    /// <summary>Last characters after which <see cref="End"/> is left out.</summary>
    public string EndUnless { get; init; } = "";

    /// <summary>MARC 21 subfield codes in the order to write them; null keeps the source's.</summary>
    public string? Order { get; init; }

    /// <summary>The MARC 21 field reads as one sentence: an element that cannot open its subfield goes on in the last.</summary>
    public bool IsRunningText { get; init; }

    /// <summary>In running text, the subfield after which no other opens.</summary>
    public char? Last { get; init; }

    public IEnumerable<Rule> Parts => Standard.Concat(Embedded).SelectMany(group => group.Alternatives);

    /// <summary>Built on first use, as most runs need few of the rules. Two threads may each build one; they are alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RowIndex Rows(Dialect from) => (from == Dialect.Unimarc ? _fromUnimarc : _fromMarc21) ?? IndexRows(from);

    /// <summary>Whether the rule, run from this dialect, looks at other fields of its own result.</summary>
    public bool ConsultsResult(Dialect from)
    {
        var to = from.Other();
        return (Sides[from].When?.Consults(to) ?? false)
            || Sides[to].Defaults.Any(value => value.Consults(to))
            || Parts.Any(part => part.ConsultsResult(from))
            || Subfields.Concat(Indicators).Concat(Positions).Any(row => row.Ends[from].When?.Consults(to) ?? false);
    }

    private RowIndex IndexRows(Dialect from)
    {
        ref var index = ref from == Dialect.Unimarc ? ref _fromUnimarc : ref _fromMarc21;
        index = new RowIndex(this, from);
        return index;
    }
}
