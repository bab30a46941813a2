using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Sets a draft's indicators from the rule's constants, and then from its rows.</summary>
internal sealed class IndicatorMapper(ConversionContext context, RuleAttempt attempt)
{
    public void Map(PartMatch match)
    {
        var (from, to) = (match.Rule.Sides[context.From], match.Rule.Sides[context.To]);
        for (var i = 0; i < 2; i++)
        {
            if (to.WrittenIndicator(i) is not '\0' and var constant)
            {
                match.Draft.Offer(i, constant);
            }

            if (from.WrittenIndicator(i) != '\0')
            {
                EnterIndicator(match, i, ElementOutcome.Taken);
            }
        }

        foreach (var row in match.Rule.Rows(context.From).Indicators)
        {
            Map(row, match);
        }

        // What the way back will write by itself needs no row.
        foreach (var value in from.Defaults)
        {
            if (value.Address.IsIndicator && value.Text[0] == match.Source.Indicator(value.Address.IndicatorIndex))
            {
                EnterIndicator(match, value.Address.IndicatorIndex, ElementOutcome.Taken);
            }
            else if (value.Address.IsSubfield && match.Source.IndexOf(value.Address.Code) is >= 0 and var at
                && match.Source.Subfields[at].Value.Equals(value.Text, StringComparison.OrdinalIgnoreCase))
            {
                attempt.Enter(at, ElementOutcome.Taken);
            }
        }
    }

    private void Map(Row row, PartMatch match)
    {
        var (from, to) = (row.Ends[context.From].Address, row.Ends[context.To].Address);
        var at = from.IsIndicator ? 0 : match.Source.IndexOf(from.Code);
        if (at < 0 || match.Draft.Has(to) || !context.Holds(row.Ends[context.From].When, match.Source))
        {
            return;
        }

        ReadOnlySpan<char> value = from.IsIndicator ? [match.Source.Indicator(from.IndicatorIndex)] : match.Source.Subfields[at].Value;
        var found = row.Table?.Translate(context.From, value);
        if (row.Table is not null && found is null)
        {
            return;
        }

        if (!to.IsIndicator)
        {
            attempt.Add(match, to.Code, (found ?? value.ToString()).AsMemory());
        }
        else if (!match.Draft.Offer(to.IndicatorIndex, (found ?? value) is [var first, ..] ? first : ' '))
        {
            return;
        }

        if (from.IsIndicator)
        {
            EnterIndicator(match, from.IndicatorIndex, ElementOutcome.TakenByTable);
        }
        else
        {
            attempt.Enter(at, ElementOutcome.TakenByTable);
        }
    }

    // An embedded field's indicators are part of its $1.
    private void EnterIndicator(PartMatch match, int index, ElementOutcome outcome)
    {
        if (match.Source.Head < 0)
        {
            attempt.Enter(Ledger.Indicator1 + index, outcome);
        }
    }
}
