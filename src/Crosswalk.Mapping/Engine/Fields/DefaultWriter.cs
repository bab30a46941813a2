using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Gives a draft the rule's defaults, for the indicators and subfields that the source did not supply.</summary>
internal sealed class DefaultWriter(ConversionContext context, RuleAttempt attempt)
{
    public void Write(PartMatch match)
    {
        var draft = match.Draft;
        if (draft.NonFiling >= 0)
        {
            draft.Offer(draft.NonFiling, '0');
        }

        foreach (var value in match.Rule.Sides[context.To].Defaults)
        {
            if ((draft.Has(value.Address) && !MayRepeat(value, draft)) || !context.Holds(value.When, match.Source))
            {
                continue;
            }

            if (value.Address.IsIndicator)
            {
                draft.Offer(value.Address.IndicatorIndex, value.Text[0]);
            }
            else if (TextOf(value, match) is { } text && !attempt.HasAlready(match, value.Address.Code, text))
            {
                attempt.Add(match, value.Address.Code, text.AsMemory());
            }
        }
    }

    private static bool MayRepeat(Default value, FieldDraft draft) =>
        value is { Repeats: true, Address.IsSubfield: true } && draft.Definition.Repeats(value.Address.Code);

    private string? TextOf(Default value, PartMatch match) => value.From is { } from
        ? from.Find(context.Conditions, match.Source)
        : value.Label?.In(context.Language) ?? value.Text;
}
