using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>One piece of a field on its way between the dialects, free of either's punctuation.</summary>
internal struct Element
{
    /// <summary>Null for a label or a default.</summary>
    public Row? Row;

    public ReadOnlyMemory<char> Text;

    /// <summary>The punctuation that preceded it in the source.</summary>
    public string Before;

    /// <summary>The subfield that it goes to.</summary>
    public char Code;

    /// <summary>Other punctuation followed its last stop in the source, so that stop is text.</summary>
    public bool OwnsStop;

    /// <summary>The index of the <see cref="PartMatch"/> that read it.</summary>
    public int Match;

    /// <summary>The index of the subfield that it was read from. It is set whenever its row repeats the field.</summary>
    public int Source;

    /// <summary>What it is being sorted by: first its rank, later the subfield of the result that it lands in.</summary>
    public int Key;

    /// <summary>It stands outside the punctuation.</summary>
    public bool IsPlain;
}
