using System.Runtime.CompilerServices;

namespace Crosswalk.Mapping.Model;

/// <summary>
/// A field as a rule sees it: a whole field of the record, or one that is embedded in it after a $1.
/// It is copied often, so it holds one reference only.
/// </summary>
internal readonly struct FieldView
{
    public const char EmbeddingCode = '1';

    private readonly Field _outer;

    public FieldView(Field field)
        : this(field, field.TagNumber)
    {
    }

    /// <summary>The field, read as if it had this tag.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FieldView(Field field, int tagNumber)
    {
        _outer = field;
        TagNumber = tagNumber;
        Head = -1;
        (Indicator1, Indicator2, End) = field is DataField data ? (data.Indicator1, data.Indicator2, data.Subfields.Length) : (' ', ' ', 0);
    }

    public string Tag => TagNumber == _outer.TagNumber ? _outer.Tag : Tags.Of(TagNumber);

    public int TagNumber { get; private init; }

    public char Indicator1 { get; private init; }

    public char Indicator2 { get; private init; }

    /// <summary>All of the outer field's; this view has those from <see cref="Start"/> up to <see cref="End"/>.</summary>
    public ReadOnlySpan<Subfield> Subfields
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _outer is DataField data ? data.Subfields.AsSpan() : default;
    }

    public int Start => Head + 1;

    public int End { get; init; }

    /// <summary>The index before <see cref="Start"/>: in an embedded field, that of its $1.</summary>
    public int Head { get; private init; }

    /// <summary>The text of a control field.</summary>
    public string? Data => Head < 0 ? (_outer as ControlField)?.Data : EmbeddedData;

    public ReadOnlySpan<Subfield> Own
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Subfields[Start..End];
    }

    private string? EmbeddedData => Tags.IsControl(TagNumber) ? Subfields[Head].Value[3..] : null;

    /// <summary>A $1 may also hold mere text, or an authority's URI.</summary>
    public static bool OpensEmbeddedField(Subfield subfield)
    {
        const int TagAndIndicators = 5;
        if (subfield is not { Code: EmbeddingCode, Value.Length: >= 3 })
        {
            return false;
        }

        var number = Tags.Number(subfield.Value);
        return number is > 0 and < Tags.Alphabetic
            && (Tags.IsControl(number) || subfield.Value.AsSpan().TrimEnd().Length <= TagAndIndicators);
    }

    public char Indicator(int index) => index == 0 ? Indicator1 : Indicator2;

    public int IndexOf(char code)
    {
        var own = Own;
        for (var i = 0; i < own.Length; i++)
        {
            if (own[i].Code == code)
            {
                return Start + i;
            }
        }

        return -1;
    }

    /// <summary>The index of the first $1 at or after <paramref name="from"/> that opens a field, or the number of subfields.</summary>
    public int NextEmbedded(int from)
    {
        var all = Subfields;
        while (from < all.Length && !OpensEmbeddedField(all[from]))
        {
            from++;
        }

        return from;
    }

    /// <summary>Some of the subfields, as a field of their own.</summary>
    public FieldView Stretch(int start, int end) => this with { Head = start - 1, End = end };

    public FieldView EmbeddedAt(int head)
    {
        var text = Subfields[head].Value;
        var isControl = Tags.IsControl(Tags.Number(text));
        return this with
        {
            TagNumber = Tags.Number(text),
            Head = head,
            End = NextEmbedded(head + 1),
            Indicator1 = isControl ? ' ' : IndicatorIn(text, 3),
            Indicator2 = isControl ? ' ' : IndicatorIn(text, 4),
        };
    }

    private static char IndicatorIn(string text, int at) => at < text.Length && !BlankPlaceholders.Contains(text[at]) ? text[at] : ' ';
}
