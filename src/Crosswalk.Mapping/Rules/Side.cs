using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Rules;

/// <summary>What a rule says of its field in one dialect. The same words test a field that is read, and shape one written.</summary>
internal sealed class Side
{
    private readonly IndicatorSet _first;
    private readonly IndicatorSet _second;

    public required Location Location { get; init; }

    /// <summary>All are read and the first is written. Empty in a part with no field, and in a rule that adds a constant.</summary>
    public TagPattern[] Tags
    {
        get;
        init
        {
            field = value;
            if (value is [var first, ..])
            {
                Tag = Marc.Tags.Shared(first.Text);
                TagNumber = first.Number;
            }
        }
    } = [];

    /// <summary>The tag that is written, which may be open.</summary>
    public string Tag { get; private init; } = "";

    /// <summary>-1 unless <see cref="Tag"/> is whole and numeric.</summary>
    public int TagNumber { get; private init; } = -1;

    /// <summary>For each indicator, the values that are read, of which the first is written; null if any.</summary>
    public string?[] Indicators
    {
        get;
        init
        {
            field = value;
            _first = new(value[0]);
            _second = new(value[1]);
        }
    } = [null, null];

    /// <summary>The index of the indicator that counts non-filing characters, or -1.</summary>
    public int NonFiling { get; init; } = -1;

    /// <summary>The index of an indicator in which some systems put such a count. It is read, and never written. Or -1.</summary>
    public int ReadsCountIn { get; init; } = -1;

    public Default[] Defaults { get; init; } = [];

    public Label? Label { get; init; }

    /// <summary>The subfield that holds only the label. Without one, the label begins the text.</summary>
    public char? LabelCode { get; init; }

    /// <summary>Tested when the field is read from this dialect.</summary>
    public Condition? When { get; init; }

    /// <summary>A part takes the subfields from the first with this code on.</summary>
    public char? From { get; init; }

    /// <summary>A part takes the subfields before the first with this code.</summary>
    public char? Until { get; init; }

    /// <summary>Added to every coded position, for a field that repeats another's layout elsewhere.</summary>
    public int Shift { get; init; }

    /// <summary>If the result has this field already, the subfields are added to it.</summary>
    public bool Merges { get; init; }

    /// <summary>The rule is passed over if the record lacks this field.</summary>
    public Borrowing? Borrows { get; init; }

    public bool HasField => Tags.Length > 0;

    /// <summary>Tests the tag and indicators; conditions are the caller's.</summary>
    public bool Fits(in FieldView field) => (!HasField || TagPattern.AnyMatches(Tags, field.Tag)) && FitsIndicators(field);

    public bool FitsIndicators(in FieldView field) => _first.Allows(field.Indicator1) && _second.Allows(field.Indicator2);

    /// <summary>'\0' if the side names no value.</summary>
    public char WrittenIndicator(int index) => index == 0 ? _first.First : _second.First;

    public char IndicatorOrBlank(int index) => Indicators[index]?[0] ?? ' ';
}
