using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>Compares texts by their letters and digits, as a partner's system may change punctuation and case unasked.</summary>
internal static class Wording
{
    public static string Of(string text) => string.Concat(UnicodeForms.Nfc(text).Where(char.IsLetterOrDigit)).ToUpperInvariant();

    /// <summary>None for a control field.</summary>
    public static IEnumerable<Subfield> Of(Field? field) => field is DataField data
        ? data.Subfields.Select(subfield => subfield with { Value = Of(subfield.Value) }).Where(subfield => subfield.Value.Length > 0)
        : [];
}
