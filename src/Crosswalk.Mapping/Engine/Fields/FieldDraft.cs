using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Definitions;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>A field of the result while it is being filled.</summary>
internal sealed class FieldDraft
{
    public string Tag { get; private set; } = "";

    public FieldDefinition Definition { get; private set; } = FieldDefinition.Open;

    /// <summary>'\0' while unset.</summary>
    public char[] Indicators { get; } = new char[2];

    public CodeSet Used { get; set; }

    /// <summary>The field that these subfields will be added to, if any.</summary>
    public MergedField? Existing { get; set; }

    /// <summary>The indicator that waits for the non-filing count of the first title, or -1.</summary>
    public int NonFiling { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Open(string tag, FieldDefinition definition)
    {
        Tag = tag;
        Definition = definition;
        Used = default;
        NonFiling = -1;
        Existing = null;
        Indicators[0] = Indicators[1] = '\0';
    }

    /// <summary>Whether the indicator is set, or the subfield written.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(Address address) => address.IsIndicator ? Indicators[address.IndicatorIndex] != '\0' : Used.Contains(address.Code);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasRoomFor(char code) => Definition.Repeats(code) || !Used.Contains(code);

    /// <summary>The first value offered that the format allows stands.</summary>
    public bool Offer(int indicator, char value)
    {
        if (Indicators[indicator] != '\0' || !Definition.AllowsIndicator(indicator, value))
        {
            return false;
        }

        Indicators[indicator] = value;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public char Indicator(int index) => Indicators[index] != '\0' ? Indicators[index] : Definition.UsualIndicator(index);
}
