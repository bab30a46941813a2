using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Rules;

/// <summary>
/// One line of a rule, such as <c>$e &lt;-&gt; $b</c>: an element of UNIMARC, its twin in MARC 21, and what happens between them.
/// </summary>
internal sealed class Row
{
    public static readonly Dictionary<string, Label> NoTerms = [];

    public required Location Location { get; init; }

    public required PerDialect<RowEnd> Ends
    {
        get;
        init
        {
            field = value;
            Codes = new(value.Unimarc.Address.Code, value.Marc21.Address.Code);
        }
    }

    /// <summary>The subfield at each end.</summary>
    public PerDialect<char> Codes { get; private init; }

    /// <summary>From which dialects the row runs.</summary>
    public required PerDialect<bool> Runs { get; init; }

    /// <summary>What a value must be like, in either direction. Any other is reported as of the wrong form.</summary>
    public Condition? Form { get; init; }

    public CodeTable? Table { get; init; }

    /// <summary>A value that the table lacks is copied, instead of being left to the next row.</summary>
    public bool KeepsUnknown { get; init; }

    /// <summary>Such a value is also reported.</summary>
    public bool ReportsUnknown { get; init; }

    /// <summary>For each value, the label that is written for it. Null if the row writes no labels.</summary>
    public Dictionary<string, Label>? Labels { get; init; }

    /// <summary>The value is a run of codes of this width; 0 if it is one.</summary>
    public int Each { get; init; }

    public Operation Operation { get; init; }

    /// <summary>For <see cref="Operation.Terms"/>: the labels that the table names.</summary>
    public Dictionary<string, Label> Terms { get; init; } = NoTerms;

    /// <summary>The first two-digit year that belongs to the 1900s.</summary>
    public int CenturyPivot { get; init; }

    /// <summary>A code, number or address: it is copied as it is, and stands outside the punctuation.</summary>
    public bool IsPlain { get; init; }

    /// <summary>A last capital with a stop may be an initial, whose stop is text.</summary>
    public bool HasInitials { get; init; }

    /// <summary>Before another element, a last stop is text only after an initial or a listed abbreviation.</summary>
    public bool HasListedAbbreviationsOnly { get; init; }

    /// <summary>A value that the field already holds is not written again.</summary>
    public bool IsUnique { get; init; }

    /// <summary>Each further value starts a field of its own.</summary>
    public bool RepeatsField { get; init; }

    /// <summary>With <see cref="RepeatsField"/>: the value starts no field, and goes in the one that its subfield starts.</summary>
    public bool JoinsRepeatedField { get; init; }

    /// <summary>The rows after this one get the same element too.</summary>
    public bool Continues { get; init; }

    /// <summary>What parts the terms of a value that holds several.</summary>
    public string[] Separators { get; init; } = [];

    /// <summary>The element is taken and not written, as the result says it elsewhere.</summary>
    public bool Omits { get; init; }

    /// <summary>Whether its element is reason enough to write a field, as a control subfield is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool GivesContent(Dialect from) => !char.IsAsciiDigit(Codes[from.Other()]) || (!char.IsAsciiDigit(Codes[from]) && Table is null);
}
