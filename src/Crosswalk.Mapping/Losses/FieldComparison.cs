using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Losses;

/// <summary>
/// Compares one source field with what came back of it. The comparison decides whether there is a finding,
/// and the ledger only supplies its reason.
/// </summary>
internal struct FieldComparison(Ledger ledger, int index, RoundTrip trip, CodedComparison coded, FieldFindings findings)
{
    private ReturnedFields _returned = new(trip, index);

    public ElementCount Run()
    {
        var field = findings.Field;
        var elements = SurvivalCounts.ElementsOf(field);
        if (field.TagNumber == Tags.LeaderNumber)
        {
            return coded.Compare(index, Address.Data, field.Body, trip.Back.Leader.Text, findings);
        }

        // A rule may drop a field that another writes anew on the way back.
        var outcome = ledger[index];
        if (outcome == FieldOutcome.DroppedByRule && trip.Back.Fields.Contains(field))
        {
            return new ElementCount(elements, Lost: 0);
        }

        if (outcome != FieldOutcome.Converted)
        {
            findings.AddField(LossFindings.Unconverted(ledger, index));
            return new ElementCount(elements, outcome is FieldOutcome.Carried or FieldOutcome.CarriedUnfit ? 0 : elements);
        }

        var twinIndex = _returned.ClaimTwin(field);
        var twin = twinIndex < 0 ? null : trip.Back.Fields[twinIndex];
        if (twin?.Tag != field.Tag && twin is not null && trip.IsCarrier(twin))
        {
            findings.AddField(LossFindings.NotRestored);
            return new ElementCount(elements, Lost: elements);
        }

        return field is DataField data ? CompareDataField(data, twin as DataField, twinIndex) : CompareControlField(field, twin);
    }

    private readonly ElementCount CompareControlField(Field field, Field? twin)
    {
        var back = twin?.Tag == field.Tag ? twin.Body : null;
        if (coded.IsCoded(index, Address.Data))
        {
            return coded.Compare(index, Address.Data, field.Body, back, findings);
        }

        if (TextEquivalence.Same(field.Body, back ?? ""))
        {
            return new ElementCount(1, Lost: 0);
        }

        findings.AddField(twin switch
        {
            null => LossFindings.NotRestored,
            _ when twin.Tag == field.Tag => LossFindings.OtherWords,
            _ => LossFindings.OtherField(twin.Tag),
        });
        return new ElementCount(1, Lost: 1);
    }

    private ElementCount CompareDataField(DataField field, DataField? twin, int twinIndex)
    {
        var whole = new FieldView(field);
        var embeds = ledger.Embeds(index) && HasEmbeddedFields(field);
        var isCoded = coded.IsCoded(index);
        var isMoved = false;
        if (!isCoded && twin is not null && (twin.Tag != field.Tag || (ledger.Embeds(index) && embeds != HasEmbeddedFields(twin))))
        {
            isMoved = true;
            findings.AddField(twin.Tag == field.Tag ? LossFindings.OtherTechnique : LossFindings.OtherField(twin.Tag));
        }

        if (twin is null || (isCoded && twin.Tag != field.Tag))
        {
            (twin, twinIndex) = (null, -1);
        }

        var elements = SurvivalCounts.ElementsOf(field);
        var lost = isMoved ? 0 : CompareIndicators(field, twin);
        string? embedded = null;
        for (var i = 0; i < field.Subfields.Length; i++)
        {
            var subfield = field.Subfields[i];
            if (embeds && FieldView.OpensEmbeddedField(subfield))
            {
                var segment = whole.EmbeddedAt(i);
                embedded = segment.Tag;
                if (ledger[index, i] < ElementOutcome.Taken)
                {
                    findings.AddEmbedded(LossFindings.UnmappedEmbeddedField, segment);
                    lost += segment.End - i;
                    i = segment.End - 1;
                    continue;
                }
            }

            if (isCoded && field.IndexOf(subfield.Code) == i && coded.IsCoded(index, subfield.Code))
            {
                var runs = coded.Compare(index, subfield.Code, subfield.Value, twin?.GetValue(subfield.Code), findings);
                elements += runs.Elements - 1;
                lost += runs.Lost;
            }
            else if (!TextEquivalence.IsBlank(subfield.Value) && !Survives(subfield, twinIndex, isMoved))
            {
                lost++;
                if (CauseOf(i, subfield, isEmbedded: embedded is not null, isMoved) is { } cause)
                {
                    findings.AddSubfield(cause, subfield, embedded);
                }
            }
        }

        return new ElementCount(elements, isMoved ? elements : Math.Min(lost, elements));
    }

    private static bool HasEmbeddedFields(DataField field) => new FieldView(field).NextEmbedded(0) < field.Subfields.Length;

    private bool Survives(Subfield subfield, int twinIndex, bool isMoved) =>
        _returned.Claim(subfield, findings.Field.Tag, twinIndex)
        && (!isMoved || char.IsAsciiDigit(subfield.Code) || _returned.WasWritten(subfield));

    private readonly int CompareIndicators(DataField field, DataField? twin)
    {
        var lost = 0;
        for (var i = 0; i < 2; i++)
        {
            // A blank says nothing that could be lost.
            var value = field.Indicator(i);
            if (value is ' ' or CodedData.Fill || value == twin?.Indicator(i) || IsRepaired(Finding.IndicatorElement(i)))
            {
                continue;
            }

            var isTaken = ledger[index, Ledger.Indicator1 + i] >= ElementOutcome.Taken;
            var cause = isTaken ? LossFindings.OtherCode : LossFindings.Dropped(ElementOutcome.NoRule, isEmbedded: false);
            findings.AddIndicator(cause, i, value);
            lost++;
        }

        return lost;
    }

    private readonly bool IsRepaired(string element) => ledger.RepairsOf(index).Any(repair => repair.Element == element);

    /// <summary>Null if another finding says it all, such as that for the field that moved.</summary>
    private Finding? CauseOf(int at, Subfield subfield, bool isEmbedded, bool isMoved)
    {
        var outcome = ledger[index, at];
        if (outcome < ElementOutcome.Taken)
        {
            return LossFindings.Dropped(ledger, index, at, isEmbedded);
        }

        if (outcome == ElementOutcome.TakenWithoutMarkers)
        {
            return LossFindings.LostMarkers;
        }

        if (isEmbedded && FieldView.OpensEmbeddedField(subfield))
        {
            return isMoved ? null : LossFindings.OtherEmbeddedField;
        }

        if (outcome == ElementOutcome.TakenAsScriptLink)
        {
            return isMoved ? null : LossFindings.OtherScriptLink;
        }

        if (_returned.IsEmpty)
        {
            return LossFindings.NotRestored;
        }

        if (NonSortMarkers.MayBeIn(subfield.Value) && !NonSortMarkers.MayBeIn(_returned.Text))
        {
            return LossFindings.LostMarkers;
        }

        if (!isMoved && _returned.Has(subfield, findings.Field.Tag))
        {
            return LossFindings.SaidTwice;
        }

        // The repair says that the article was inferred, and its markers are all that is new.
        if (IsRepaired(Finding.SubfieldElement(subfield.Code)) && _returned.Has(subfield, findings.Field.Tag, ignoresMarkers: true))
        {
            return null;
        }

        var isTranslated = outcome == ElementOutcome.TakenByTable;
        var hasWordsBack = TextEquivalence.WordsAreIn(subfield.Value, _returned.Text);
        if (hasWordsBack && (isTranslated ? _returned.HasWhole(subfield) : _returned.WasWritten(subfield)))
        {
            return isMoved ? null : LossFindings.OtherSubfield;
        }

        return isTranslated && char.IsAsciiDigit(subfield.Code) ? LossFindings.OtherCode : LossFindings.OtherWords;
    }
}
