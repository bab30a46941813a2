namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>A subfield's text, or a stretch of it that is one element.</summary>
/// <param name="Index">The subfield's index in its field.</param>
/// <param name="Whole">The subfield as it stood, punctuation included; null for a stretch.</param>
/// <param name="Text">Without the punctuation at its edges, but for a last stop.</param>
/// <param name="Before">The punctuation that preceded it.</param>
/// <param name="OwnsStop">Other punctuation followed, so a last stop is text.</param>
internal readonly record struct Piece(int Index, string? Whole, ReadOnlyMemory<char> Text, string Before, bool OwnsStop);
