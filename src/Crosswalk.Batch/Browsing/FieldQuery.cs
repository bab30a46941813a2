using System.Globalization;
using System.Text;
using Crosswalk.Batch.Inspecting;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Batch.Browsing;

/// <summary>
/// Words that one field must all have, whatever the case and the accents. "995$r DVD" looks only in that subfield, and "995$" in that
/// field. With no words, it is enough that the record has the place.
/// </summary>
internal sealed class FieldQuery
{
    private const int TagLength = 3;

    private readonly string? _tag;
    private readonly char? _code;
    private readonly string[] _words;

    public FieldQuery(string text)
    {
        if (text is [_, _, _, '$', .. var rest] && Tags.IsWellFormed(text.AsSpan(0, TagLength)))
        {
            _tag = text[..TagLength];
            _code = rest is [not ' ' and var code, ..] ? code : null;
            text = _code is null ? rest : rest[1..];
        }

        _words = Plain(text).Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    public bool Matches(MarcRecord record) => record.Fields.Any(Matches);

    /// <summary>Whether the record has the query's place, where no rule takes it.</summary>
    public bool IsUntakenIn(MarcRecord record, FateFinder finder)
    {
        if (!Matches(record) || finder.Find(record).Fates is not { } fates)
        {
            return false;
        }

        return record.Fields.Where((field, i) => field.Tag == _tag && IsUntaken(field, i, fates)).Any();
    }

    private bool IsUntaken(Field field, int index, FateReader fates) => _code is not null && field is DataField data
        ? data.Subfields.Where((subfield, i) => subfield.Code == _code && fates.OfSubfield(index, data, i) == Fate.NoRule).Any()
        : fates.OfField(index) is Fate.Carried or Fate.NoRule;

    private bool Matches(Field field)
    {
        if (_tag is not null && field.Tag != _tag)
        {
            return false;
        }

        if (_code is null)
        {
            return HasWords(ExampleLine.Spell(field));
        }

        return field is DataField data && data.Subfields.Any(subfield => subfield.Code == _code && HasWords(subfield.Value));
    }

    private static string Plain(string text) => Ascii.IsValid(text) ? text : string.Concat(UnicodeForms.Nfd(text).Where(IsSpacing));

    private static bool IsSpacing(char character) =>
        char.GetUnicodeCategory(character) is not (UnicodeCategory.NonSpacingMark or UnicodeCategory.Control or UnicodeCategory.Format);

    private bool HasWords(string text)
    {
        var plain = Plain(text);
        return Array.TrueForAll(_words, word => plain.Contains(word, StringComparison.OrdinalIgnoreCase));
    }
}
