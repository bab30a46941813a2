using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Losses;

/// <summary>
/// The losses that the way out shows by itself: what no rule took. Coded positions, and all that moves or changes, need the way back.
/// </summary>
/// <param name="isDetailed">Whether findings quote whole fields and say which of their tag they are.</param>
internal sealed class LedgerLosses(bool isDetailed)
{
    private readonly Occurrences _occurrences = new();

    public void Find(Ledger ledger, List<Finding> findings, Predicate<int>? isExempt)
    {
        _occurrences.Clear();
        if (ledger.Repairs.Count > 0)
        {
            new FieldFindings(findings, ledger.Fields[^1], occurrence: 1, target: null).AddRepairs(ledger, ledger.Count - 1);
        }

        for (var index = 0; index < ledger.Count - 1; index++)
        {
            if (!isDetailed && ledger.Repairs.Count == 0 && ledger.IsWhollyTaken(index))
            {
                continue;
            }

            var field = ledger.Fields[index];
            var fieldFindings = new FieldFindings(findings, field, _occurrences.Next(field.Tag), ledger.TargetOf(index));
            if (isExempt?.Invoke(index) != true)
            {
                FindInField(ledger, index, fieldFindings);
                fieldFindings.AddRepairs(ledger, index);
            }
        }

        FieldFindings.AddRecordRepairs(ledger, findings);
    }

    private void FindInField(Ledger ledger, int index, in FieldFindings findings)
    {
        if (ledger[index] != FieldOutcome.Converted)
        {
            findings.Add(LossFindings.Unconverted(ledger, index), Finding.WholeField, isDetailed ? findings.Field.Body : null);
        }
        else if (findings.Field is DataField field)
        {
            FindInSubfields(ledger, index, field, findings);
        }
    }

    public static void FindInSubfields(Ledger ledger, int index, DataField field, in FieldFindings findings)
    {
        string? embedded = null;
        var outcomes = ledger.OutcomesOf(index)[-Ledger.Indicator1..];
        for (var i = 0; i < field.Subfields.Length; i++)
        {
            var (subfield, outcome) = (field.Subfields[i], outcomes[i]);
            var isDropped = outcome < ElementOutcome.Taken;
            if (subfield.Code == FieldView.EmbeddingCode && ledger.Embeds(index) && FieldView.OpensEmbeddedField(subfield))
            {
                var segment = new FieldView(field).EmbeddedAt(i);
                embedded = segment.Tag;
                if (isDropped)
                {
                    findings.AddEmbedded(LossFindings.UnmappedEmbeddedField, segment);
                    i = segment.End - 1;
                }
            }
            else if ((isDropped || outcome == ElementOutcome.TakenWithoutMarkers) && !TextEquivalence.IsBlank(subfield.Value))
            {
                var cause = isDropped ? LossFindings.Dropped(ledger, index, i, embedded is not null) : LossFindings.LostMarkers;
                findings.AddSubfield(cause, subfield, embedded);
            }
        }
    }
}
