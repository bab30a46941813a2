using System.Text;

namespace Crosswalk.Mapping;

/// <summary>
/// How a <see cref="Converter"/> works. What is left null is taken from the profiles and mapping files, and otherwise has its
/// default.
/// </summary>
public sealed record ConverterOptions
{
    /// <summary>Built-in overlays by name (such as <c>koha</c>), applied in order.</summary>
    public IReadOnlyList<string> Profiles { get; init; } = [];

    /// <summary>Paths of your own overlays (YAML, CSV, or a folder of them), applied in order after the profiles.</summary>
    public IReadOnlyList<string> MappingFiles { get; init; } = [];

    /// <summary>Your own overlays as texts, applied in order after the files.</summary>
    public IReadOnlyList<MappingText> MappingTexts { get; init; } = [];

    /// <summary>
    /// The owner of UNIMARC's authority numbers, so that <c>$3</c> can become <c>$0(OWNER)…</c>. By default they are dropped and
    /// reported.
    /// </summary>
    public string? AuthorityPrefix { get; init; }

    /// <summary>
    /// The code of the converting agency, which then signs each record: in MARC 21's 003 and 040, or UNIMARC's 801. By default none does.
    /// </summary>
    public string? Agency { get; init; }

    /// <summary>How MARC 21 output gives the role of a name. The default is codes.</summary>
    public RelatorStyle? Relators { get; init; }

    /// <summary>The punctuation of MARC 21 output. The default is ISBD.</summary>
    public Punctuation? Punctuation { get; init; }

    /// <summary>How MARC 21 output shows words that filing ignores. The default is indicators.</summary>
    public NonSortStyle? NonSort { get; init; }

    /// <summary>Whether a UNIMARC title's opening article is counted when it has no non-sort markers. By default it is.</summary>
    public ArticleRecognition? Articles { get; init; }

    /// <summary>The technique of UNIMARC links. By default each rule chooses.</summary>
    public LinkTechnique? Links { get; init; }

    /// <summary>Drop fields that have no counterpart, instead of carrying them in 886 or 986. The default is false.</summary>
    public bool? DropUnmapped { get; init; }

    /// <summary>Add an 886 or 986 field from which converting back gives the source exactly. The default is false.</summary>
    public bool? Lossless { get; init; }

    /// <summary>
    /// <see cref="NormalizationForm.FormC"/> or <see cref="NormalizationForm.FormD"/> for the result. By default text stays as it
    /// is.
    /// </summary>
    public NormalizationForm? Normalization { get; init; }

    /// <summary>
    /// Convert each result back, to find what moves or changes as well as what is dropped. It is on by default; turning it off more
    /// than doubles the speed.
    /// </summary>
    public bool CheckRoundTrip
    {
        get => LossCheck == LossCheck.RoundTrip;
        init => LossCheck = value ? LossCheck.RoundTrip : LossCheck.Ledger;
    }

    internal LossCheck LossCheck { get; init; }

    // The rest concern a run of whole files. The converter only keeps them, for jobs and reports to read.
    internal Dialect? To { get; init; }
    internal Dialect? From { get; init; }
    internal KindChoice? Kind { get; init; }
    internal MarcFormat? InputFormat { get; init; }
    internal MarcFormat? OutputFormat { get; init; }
    internal string? InputEncoding { get; init; }
    internal string? OutputEncoding { get; init; }
    internal int? Threads { get; init; }

    internal ConverterOptions Over(ConverterOptions defaults) => OptionTable.Conversion.Aggregate(
        this,
        (options, option) => option.Get(this) is [] && option.Get(defaults) is [var value] ? option.Set(options, value) : options);

    /// <summary>The options for a record that returns from a lossless trip: these, with those that it stored on its way out.</summary>
    internal ConverterOptions AsOnWayOut(ConverterOptions stored) => this with
    {
        AuthorityPrefix = stored.AuthorityPrefix ?? AuthorityPrefix,
        Punctuation = stored.Punctuation ?? Punctuation,
        NonSort = stored.NonSort ?? NonSort,
        Links = stored.Links ?? Links,
        Agency = null,
        Normalization = null,
    };
}

/// <summary>How far a conversion looks for its losses.</summary>
internal enum LossCheck
{
    /// <summary>Convert each result back, and compare.</summary>
    RoundTrip,

    /// <summary>Find all that the target lacks, coded data too, and count what arrives.</summary>
    OneWay,

    /// <summary>Tell what the ledger shows to be dropped.</summary>
    Ledger,

    /// <summary>The same, but findings need not quote a whole field, nor say which of its tag it is.</summary>
    Counts,

    /// <summary>Only the result is wanted, so no time is spent on findings.</summary>
    None,
}

internal enum KindChoice { Bibliographic, Authority, Any }

/// <summary>The punctuation of MARC 21 output.</summary>
public enum Punctuation
{
    /// <summary>ISBD and heading punctuation; leader/18 is <c>i</c>.</summary>
    Isbd,

    /// <summary>None at the edges of subfields; leader/18 is <c>c</c>.</summary>
    None,
}

/// <summary>How MARC 21 output shows words that filing ignores.</summary>
public enum NonSortStyle
{
    /// <summary>As a count in the field's indicator, where it has one.</summary>
    Indicators,

    /// <summary>Between U+0098 and U+009C, as in UNIMARC.</summary>
    Markers,
}

/// <summary>How the opening article of a UNIMARC title is known.</summary>
public enum ArticleRecognition
{
    /// <summary>By its markers, or else by a table of the articles of the record's language.</summary>
    Infer,

    /// <summary>By its markers alone.</summary>
    Marked,
}

/// <summary>How MARC 21 output gives the role of a name.</summary>
public enum RelatorStyle
{
    /// <summary>As a code in <c>$4</c>.</summary>
    Codes,

    /// <summary>As a term in <c>$e</c>, in the language of cataloguing. A role that has no term there keeps its code.</summary>
    Terms,

    /// <summary>As a term and a code.</summary>
    Both,
}

/// <summary>How a UNIMARC link or name/title entry holds its data.</summary>
public enum LinkTechnique
{
    /// <summary>In subfields of its own.</summary>
    Standard,

    /// <summary>In whole fields, each after a <c>$1</c>.</summary>
    Embedded,
}
