using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Definitions;

/// <summary>One dialect: its fields, from mappings/fields, and its conventions, from mappings/formats.yaml.</summary>
internal sealed class FormatDefinition(Dialect dialect, RecordKind kind)
{
    private readonly FieldDefinition?[] _fields = new FieldDefinition[Tags.Count];

    public Dialect Dialect { get; } = dialect;

    public RecordKind Kind { get; } = kind;

    /// <summary>A record must have one of these fields, if there are any.</summary>
    public TagPattern[] Headings { get; set; } = [];

    public IEnumerable<FieldDefinition> Fields => _fields.OfType<FieldDefinition>();

    /// <summary>Subfields that open a field, in this order.</summary>
    public string First
    {
        get;
        set
        {
            field = value;
            FirstCodes = CodeSet.Of(value);
        }
    } = "";

    public CodeSet FirstCodes { get; private set; }

    /// <summary>Fields in which a letter of <see cref="First"/> is a subfield like any other.</summary>
    public string[] FirstExcept { get; set; } = [];

    /// <summary>Subfields that close a field, after its punctuation.</summary>
    public CodeSet Last { get; set; }

    /// <summary>The main entries, of which a record has one at most.</summary>
    public int[] MainEntries { get; set; } = [];

    /// <summary>Local and obsolete tags that are read as another.</summary>
    public Dictionary<int, int> ReadAs { get; } = [];

    /// <summary>By tag: whether a repeated $a begins another heading.</summary>
    public bool[] HasOneHeading { get; } = new bool[Tags.Count];

    /// <summary>Tags that the receiving system lacks, and what a rule writes in their place.</summary>
    public Dictionary<string, string> WriteAs { get; } = [];

    /// <summary>Where the language of cataloguing is.</summary>
    public Place? Language { get; set; }

    /// <summary>The field that holds what has no counterpart.</summary>
    public string ForeignFieldTag { get; set; } = "";

    /// <summary>A carried field is written as one text, for systems that would discard its subfields.</summary>
    public bool CarriesAsText { get; set; }

    /// <summary>Lengths, addresses and the declared character set.</summary>
    public Place[] NotCompared { get; set; } = [];

    public ScriptLinking Scripts { get; set; } = new(default, default, -1, -1, []);

    public HeadingLinks Links { get; set; } = new();

    public ItemFields Items { get; } = new();

    public ContentRanks Ranks { get; } = new();

    public EdgeConventions Edges { get; set; } = new();

    /// <summary>Whether a field holds titles, names or a note, by the number of its tag.</summary>
    public TextKind[] TextKinds { get; } = new TextKind[Tags.Count];

    public bool HasFilingMarks { get; set; }

    /// <summary>A field with no text is neither carried nor copied.</summary>
    public bool DropsBlankFields { get; set; }

    /// <summary>Null if articles are known only by their markers.</summary>
    public ArticleSources? Articles { get; set; }

    /// <summary>Of two equal fields that rules write, only the first is kept.</summary>
    public bool HasUniqueFields { get; set; }

    /// <summary>
    /// The languages of cataloguing in which a note gets an English label if there is none in that language. Null for all.
    /// </summary>
    public string[]? EnglishLabelsFor { get; set; }

    /// <summary>Local and undefined tags get <see cref="FieldDefinition.Open"/>.</summary>
    public FieldDefinition this[int tagNumber] => _fields[tagNumber] ?? FieldDefinition.Open;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string TagToWrite(string tag) => WriteAs.Count == 0 ? tag : WriteAs.GetValueOrDefault(tag, tag);

    public FieldDefinition? Find(string tag) => Tags.IsWellFormed(tag) ? _fields[Tags.Number(tag)] : null;

    public bool IsHeading(Field field) => TagPattern.AnyMatches(Headings, field.Tag) && !Tags.IsLocal(field.Tag);

    public bool LacksHeading(MarcRecord record) => Headings.Length > 0 && !record.Fields.Any(IsHeading);

    public FieldDefinition Add(string tag) => _fields[Tags.Number(tag)] ??= new FieldDefinition(tag);
}
