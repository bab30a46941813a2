using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Chooses which parts of a rule take which stretch of a field, and from that the tag to write.</summary>
internal sealed class PartPlanner(ConversionContext context, RuleAttempt attempt)
{
    private readonly List<FieldView> _embedded = [];

    /// <summary>Adds the matches to the attempt, the rule's own last. Returns null if the field lacks a part that is needed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string? Plan(Rule rule, in FieldView field)
    {
        if (rule.Standard.Length + rule.Embedded.Length > 0)
        {
            return PlanParts(rule, field);
        }

        var side = rule.Sides[context.To];
        attempt.AddMatch(rule, field, attempt.Host);
        return side.TagNumber >= 0 ? side.Tag : side.Tags[0].FilledFrom(field.Tag);
    }

    private string? PlanParts(Rule rule, in FieldView field)
    {
        var host = context.From == Dialect.Unimarc ? PlanFromUnimarc(rule, field) : PlanFromMarc21(rule, field);
        string? completion = null;
        for (var i = 0; i < attempt.MatchCount; i++)
        {
            completion ??= attempt[i].Rule.Sides.Marc21.Tags is [var partial, ..] ? partial.Text : null;
        }

        attempt.AddMatch(rule, host, attempt.Host);
        var tag = rule.Sides[context.To].Tags[0];
        if (rule.Sides.Marc21.Tags is not [{ IsOpen: true }, ..])
        {
            return tag.FilledFrom(field.Tag);
        }

        return completion is null ? null : tag.FilledFrom(completion);
    }

    /// <summary>What follows a damaged $1 belongs to some other field.</summary>
    private static FieldView UpToAnyLinkingSubfield(in FieldView embedded) =>
        embedded.IndexOf(FieldView.EmbeddingCode) is >= 0 and var end ? embedded with { End = end } : embedded;

    private FieldView PlanFromUnimarc(Rule rule, in FieldView field)
    {
        var first = rule.Embedded.Length == 0 ? field.End : field.NextEmbedded(0);
        if (first == field.End)
        {
            foreach (var group in rule.Standard)
            {
                if (Choose(group, field) is { } part)
                {
                    attempt.AddMatch(part, field, attempt.Host);
                }
            }

            return field;
        }

        _embedded.Clear();
        for (var head = first; head < field.End; head = field.NextEmbedded(head + 1))
        {
            _embedded.Add(UpToAnyLinkingSubfield(field.EmbeddedAt(head)));
        }

        foreach (var group in rule.Embedded)
        {
            foreach (var view in _embedded)
            {
                if ((attempt.IsFree(view.Head) || group.SharesFields) && Choose(group, view) is { } part)
                {
                    attempt.AddMatch(part, view, attempt.Host);
                    attempt.Enter(view.Head, ElementOutcome.Taken);
                    if (!part.Repeats)
                    {
                        break;
                    }
                }
            }
        }

        return field with { End = first };
    }

    private FieldView PlanFromMarc21(Rule rule, in FieldView field)
    {
        var embeds = rule.Embedded.Length > 0 && (context.Options.Links ?? rule.Technique) == LinkTechnique.Embedded;
        var groups = embeds ? rule.Embedded : rule.Standard;
        foreach (var group in groups)
        {
            if (Choose(group, field) is not { } part)
            {
                continue;
            }

            var draft = attempt.Host;
            if (part.Sides.Unimarc.Tags is [var tag, ..])
            {
                draft = attempt.NewEmbeddedDraft();
                draft.Open(tag.Text, context.Result.Format[Tags.Number(tag.Text)]);
            }

            attempt.AddMatch(part, field, draft);
        }

        return field;
    }

    private Rule? Choose(PartGroup group, in FieldView field)
    {
        foreach (var part in group.Alternatives)
        {
            var side = part.Sides[context.From];
            if (part.Runs[context.From] && side.Fits(field) && context.Holds(side.When, field))
            {
                return part;
            }
        }

        return null;
    }
}
