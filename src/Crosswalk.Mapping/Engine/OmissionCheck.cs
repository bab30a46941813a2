using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Engine;

/// <summary>Looks in the result for the text that rules have omitted. What is not there is entered in the ledger as lost.</summary>
internal sealed class OmissionCheck(ConversionContext context)
{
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
    }

    private static string TextOf(MarcRecord record) => string.Join(' ', record.Fields.SelectMany(field =>
        field is DataField data ? data.Subfields.Select(subfield => subfield.Value) : [field.Body]));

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
