using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Losses;

/// <summary>Finds what the target lacks or alters, and counts the elements that arrive. It belongs to one thread.</summary>
internal sealed class OneWayLosses(Rulebook rulebook)
{
    private readonly CodedComparison _coded = new(rulebook);
    private readonly Occurrences _occurrences = new();
    private readonly PerDialect<UsualCodes> _usualCodes = PerDialect.From(dialect => new UsualCodes(rulebook.Rules, dialect));

    public void Find(in ConversionTrace trace, List<Finding> findings, SurvivalCounts survival, Predicate<int>? isExempt)
    {
        var ledger = trace.Ledger;
        var from = trace.Record.Dialect.Other();
        _coded.Open(ledger, from);
        _occurrences.Clear();
        for (var step = 0; step < ledger.Count; step++)
        {
            // The leader is last in the ledger, and first in a report.
            var index = (step + ledger.Count - 1) % ledger.Count;
            var field = ledger.Fields[index];
            var fieldFindings = new FieldFindings(findings, field, _occurrences.Next(field.Tag), step > 0 ? ledger.TargetOf(index) : null);
            var count = new ElementCount(SurvivalCounts.ElementsOf(field), Lost: 0);
            if (isExempt?.Invoke(index) != true)
            {
                var first = findings.Count;
                var elements = count.Elements + FindInField(ledger, index, from, fieldFindings);
                var isArriving = step == 0 || ledger[index] == FieldOutcome.Converted || ledger.IsSaidElsewhere(index);
                count = new ElementCount(elements, isArriving ? Math.Min(CountDropped(findings, first), elements) : elements);
                fieldFindings.AddRepairs(ledger, index);
                LeaveOutWayBack(findings, first);
            }

            survival.Add(field.Tag, count.Elements, count.Lost);
        }

        FieldFindings.AddRecordRepairs(ledger, findings);
    }

    private static void LeaveOutWayBack(List<Finding> findings, int first)
    {
        for (var i = first; i < findings.Count; i++)
        {
            if (findings[i].OneWayWords is { } words)
            {
                findings[i] = findings[i] with { Words = words };
            }
        }
    }

    private static int CountDropped(List<Finding> findings, int first)
    {
        var dropped = 0;
        for (var i = first; i < findings.Count; i++)
        {
            dropped += findings[i].Kind == FindingKind.Dropped ? 1 : 0;
        }

        return dropped;
    }

    /// <summary>Returns how many further elements its coded positions make.</summary>
    private int FindInField(Ledger ledger, int index, Dialect from, in FieldFindings findings)
    {
        if (ledger[index] != FieldOutcome.Converted && findings.Field.TagNumber != Tags.LeaderNumber)
        {
            findings.AddField(LossFindings.Unconverted(ledger, index));
            return 0;
        }

        if (findings.Field is not DataField field)
        {
            return FindInCodes(index, Address.Data, findings.Field.Body, from, findings);
        }

        FindInIndicators(ledger, index, field, rulebook.Formats[from][field.TagNumber], findings);
        LedgerLosses.FindInSubfields(ledger, index, field, findings);
        var runs = 0;
        for (var i = 0; _coded.IsCoded(index) && i < field.Subfields.Length; i++)
        {
            var (code, value) = field.Subfields[i];
            if (field.IndexOf(code) == i && ledger[index, i] >= ElementOutcome.Taken)
            {
                runs += FindInCodes(index, code, value, from, findings);
            }
        }

        return runs;
    }

    private static void FindInIndicators(Ledger ledger, int index, DataField field, FieldDefinition definition, in FieldFindings findings)
    {
        for (var i = 0; i < 2; i++)
        {
            var value = field.Indicator(i);
            var saysNothing = value is ' ' or CodedData.Fill || value == definition.UsualIndicator(i);
            if (!saysNothing && ledger[index, Ledger.Indicator1 + i] < ElementOutcome.Taken)
            {
                findings.AddIndicator(LossFindings.Dropped(ElementOutcome.NoRule, isEmbedded: false), i, value);
            }
        }
    }

    private int FindInCodes(int index, char code, string text, Dialect from, in FieldFindings findings)
    {
        if (!_coded.IsCoded(index, code))
        {
            return 0;
        }

        var arrived = new char[text.Length];
        _usualCodes[from].CopyUsual(findings.Field.TagNumber, code, text, arrived);
        _coded.CopyTaken(index, code, text, arrived);
        return _coded.Compare(index, code, text, new string(arrived), findings).Elements - 1;
    }
}
