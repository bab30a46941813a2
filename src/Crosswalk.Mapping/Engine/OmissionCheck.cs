using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Engine;

/// <summary>Looks in the result for the text that rules have omitted or dropped, and enters in the ledger whether it is there.</summary>
internal sealed class OmissionCheck(ConversionContext context)
{
    // Each is looked for in the whole result, so a record with thousands would be slow.
    private const int MostDropsLookedFor = 50;

    private readonly Dictionary<(Dialect, int Tag, char Code), bool> _isCoded = [];
    private string? _written;
    private WordIndex? _words;

    public void Run(MarcRecord result)
    {
        var ledger = context.Ledger;
        (_written, _words) = (null, null);
        foreach (var (index, at, _) in ledger.Omissions)
        {
            if (ledger.Fields[index] is DataField field
                && at < field.Subfields.Length
                && ledger[index, at] == ElementOutcome.Taken
                && IsText(field, field.Subfields[at])
                && !IsWritten(field.Subfields[at].Value, result))
            {
                ledger[index, at] = ElementOutcome.Omitted;
            }
        }

        if (ledger.Dropped.Count is > 0 and <= MostDropsLookedFor)
        {
            FindRepeats(ledger, result);
        }
    }

    private void FindRepeats(Ledger ledger, MarcRecord result)
    {
        foreach (var index in ledger.Dropped)
        {
            if (ledger[index] == FieldOutcome.DroppedByRule
                && ledger.Fields[index] is DataField field
                && Repeated(field, result) is { } other)
            {
                ledger.EnterTarget(index, other.Tag);
            }
        }
    }

    /// <summary>The field of the result that has all the words of this one. Null also for a field that is only codes or numbers.</summary>
    private Field? Repeated(DataField field, MarcRecord result)
    {
        if (Tags.IsLocal(field.Tag) || context.SourceFormat.Ranks.Of(field.Tag, 'a', context.SourceFormat.Items) == ContentKind.Code)
        {
            return null;
        }

        var said = field.Subfields.Where(subfield => char.IsAsciiLetter(subfield.Code));
        var text = string.Join(' ', said.Select(subfield => subfield.Value));
        var shown = result.Fields.Where(other => other.Tag != context.Ledger.CarrierTag);
        return text.Any(char.IsLetter) ? shown.FirstOrDefault(other => TextEquivalence.WordsAreIn(text, TextOf(other))) : null;
    }

    private static string TextOf(MarcRecord record) => string.Join(' ', record.Fields.Select(TextOf));

    private static string TextOf(Field field) =>
        field is DataField data ? string.Join(' ', data.Subfields.Select(subfield => subfield.Value)) : field.Body;

    private bool IsWritten(string text, MarcRecord result)
    {
        if (_written is null)
        {
            _written = TextOf(result);
            _words = _written.Length > WordIndex.MostCharactersWithout ? new WordIndex() : null;
            _words?.Add(_written);
        }

        return _words?.Having(text).Any() ?? TextEquivalence.WordsAreIn(text, _written);
    }

    /// <summary>A code cannot be looked for, as the result says the same by another. Zeros say nothing.</summary>
    private bool IsText(DataField field, Subfield subfield)
    {
        var key = (context.From, field.TagNumber, subfield.Code);
        if (!_isCoded.TryGetValue(key, out var isCoded))
        {
            isCoded = context.SourceFormat.Ranks.Of(field.Tag, subfield.Code, context.SourceFormat.Items) == ContentKind.Code;
            _isCoded[key] = isCoded;
        }

        var value = subfield.Value.AsSpan().Trim();
        return value.ContainsAnyExcept('0') && (!isCoded || value.Contains(' '));
    }
}
