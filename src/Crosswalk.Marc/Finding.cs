namespace Crosswalk.Marc;

/// <summary>What happened to one element of a source record.</summary>
public sealed record Finding
{
    internal const string WholeRecord = "record";
    internal const string WholeField = "field";

    private static readonly string[] SubfieldNames = [.. Enumerable.Range(0, 128).Select(code => $"${(char)code}")];

    internal Finding(FindingKind kind, string reason, Phrase words)
    {
        Kind = kind;
        Reason = reason;
        Words = words;
    }

    /// <summary>What became of the element.</summary>
    public FindingKind Kind { get; internal init; }

    /// <summary>A stable word for the cause, such as <c>authority-link</c> or <c>non-sort</c>.</summary>
    public string Reason { get; internal init; }

    /// <summary>What happened and what to do, for a librarian. The wording may change between releases.</summary>
    public string Message => Words.ToString();

    /// <summary>The source field's tag; <c>LDR</c> for the leader; null when the finding is about the whole record.</summary>
    public string? Tag { get; internal init; }

    /// <summary>Which field of that tag, from 1.</summary>
    public int? Occurrence { get; internal init; }

    /// <summary>The tag inside <c>$1</c>, when the element belongs to an embedded field.</summary>
    public string? Embedded { get; internal init; }

    /// <summary>
    /// <c>record</c>, <c>field</c>, <c>ind1</c>, <c>ind2</c>, a subfield as <c>$a</c>, or positions as <c>/18</c> or <c>$a/17-19</c>.
    /// </summary>
    public string Element { get; internal init; } = WholeRecord;

    /// <summary>The source's text, whole.</summary>
    public string? Value { get; internal init; }

    /// <summary>The tag that the field was converted to.</summary>
    public string? Target { get; internal init; }

    /// <summary>Whether an <c>accept</c> in a mapping file says that someone has agreed to this.</summary>
    public bool IsAccepted => AcceptedBecause is not null;

    internal string? AcceptedBecause { get; init; }

    internal Phrase Words { get; init; }

    /// <summary>What to say in a conversion that has no way back, if the words speak of one.</summary>
    internal Phrase? OneWayWords { get; init; }

    /// <summary>One line: where, what and why.</summary>
    public override string ToString()
    {
        var place = Tag is null ? Element : $"{Tag} {Element}";
        return $"{place}: {Kind.Key()} ({Reason}). {Message}";
    }

    internal static string SubfieldElement(char code) => code < SubfieldNames.Length ? SubfieldNames[code] : $"${code}";

    internal static string IndicatorElement(int index) => index == 0 ? "ind1" : "ind2";

    internal static Finding Repaired(string reason, Phrase words) => new(FindingKind.Repaired, reason, words);

    internal static Finding Rejected(string reason, Phrase words) => new(FindingKind.Rejected, reason, words);
}
