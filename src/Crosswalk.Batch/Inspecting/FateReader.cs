using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Batch.Inspecting;

/// <summary>Reads from a conversion's ledger what became of each field and subfield. It is valid as long as the trace is.</summary>
internal sealed class FateReader
{
    private readonly Ledger _ledger;
    private readonly bool[] _isConvertedByRows;
    private readonly bool[] _isCopied;

    public FateReader(ConversionTrace trace)
    {
        _ledger = trace.Ledger;
        _isConvertedByRows = new bool[_ledger.Count];
        _isCopied = new bool[_ledger.Count];
        foreach (var output in trace.Outputs)
        {
            Note(output.Origin);
            output.MoreOrigins?.ForEach(Note);
        }
    }

    public string? TargetOf(int field) => _ledger[field] == FieldOutcome.Converted ? _ledger.TargetOf(field) : null;

    public Fate OfField(int field) => _ledger[field] switch
    {
        FieldOutcome.Converted => _isCopied[field] && !_isConvertedByRows[field] ? Fate.Copied : Fate.Converted,
        FieldOutcome.Carried or FieldOutcome.CarriedUnfit => Fate.Carried,
        FieldOutcome.DroppedByRule => Fate.DroppedByRule,
        _ => Fate.NoRule,
    };

    /// <summary>Null for a blank subfield that was left out, as nothing was lost.</summary>
    public Fate? OfSubfield(int field, DataField source, int subfield)
    {
        if (OfField(field) is not Fate.Converted and var whole)
        {
            return whole;
        }

        return _ledger[field, IndexAfterFixes(field, source, subfield)] switch
        {
            >= ElementOutcome.Taken => Fate.Converted,
            _ when TextEquivalence.IsBlank(source.Subfields[subfield].Value) => null,
            ElementOutcome.NoRule => Fate.NoRule,
            ElementOutcome.Omitted => Fate.DroppedByRule,
            ElementOutcome.AuthorityLink => Fate.AuthorityLink,
            _ => Fate.Unfit,
        };
    }

    // A fix may have put in subfields, with codes that the source lacks.
    private int IndexAfterFixes(int field, DataField source, int subfield)
    {
        var seen = ((DataField)_ledger.Fields[field]).Subfields;
        var added = seen.Length - source.Subfields.Length;
        var index = subfield;
        for (var i = 0; i <= index && index - subfield < added; i++)
        {
            index += source.IndexOf(seen[i].Code) < 0 ? 1 : 0;
        }

        return index;
    }

    private void Note(Origin origin)
    {
        var marks = origin.Rule?.Action == RuleAction.Copy ? _isCopied : _isConvertedByRows;
        marks[origin.Source] = true;
    }
}
