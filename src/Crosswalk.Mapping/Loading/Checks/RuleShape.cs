using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading.Checks;

/// <summary>Checks that a rule's keys make sense together.</summary>
internal static class RuleShape
{
    public static string? Problem(Rule rule)
    {
        if (!EitherSide(rule, side => side.HasField))
        {
            return "the rule names no field. Add unimarc and marc21, each with a tag.";
        }

        if (!rule.Runs.Unimarc && !rule.Runs.Marc21)
        {
            return "the rule can never fire: its direction leads away from the only side that it has. Remove \"direction\".";
        }

        if (EitherSide(rule, side => side is { LabelCode: not null, Label: null }))
        {
            return "\"label-in\" needs a \"label\".";
        }

        if (rule.Sides.Marc21.Borrows is not null || (rule.Sides.Unimarc.Borrows is not null && rule.Embedded.Length == 0))
        {
            return "\"borrow\" stands under unimarc, and needs the parts that read the borrowed field, as in embedded: [name].";
        }

        if (rule.Action != RuleAction.Convert)
        {
            return CopyOrDropProblem(rule);
        }

        if (!HasBothFields(rule))
        {
            return ConstantFieldProblem(rule);
        }

        if (IsCoded(rule))
        {
            return CodedProblem(rule);
        }

        if (!HasRows(rule))
        {
            return "the rule takes nothing. List its subfields, as in \"- $a <-> $a\", use a template, or write \"copy: true\".";
        }

        return OpenTagProblem(rule) ?? WrittenElementsProblem(rule);
    }

    private static bool EitherSide(Rule rule, Func<Side, bool> test) => test(rule.Sides.Unimarc) || test(rule.Sides.Marc21);

    private static bool HasBothFields(Rule rule) => rule.Sides.Unimarc.HasField && rule.Sides.Marc21.HasField;

    private static bool HasRows(Rule rule) => rule.Subfields.Length > 0 || rule.Positions.Length > 0;

    private static bool IsCoded(Rule rule) =>
        rule.Positions.Length > 0 || (!HasRows(rule) && EitherSide(rule, side => side.Tags[0].Text == Tags.Leader));

    private static IEnumerable<Dialect> Sources(Rule rule) => PerDialect.Dialects.Where(from => rule.Runs[from]);

    /// <summary>Only a control field has data, and it has nothing else.</summary>
    private static bool Suits(Address address, TagPattern tag) => (address.Code == Address.Data) == Tags.IsControl(tag.Number);

    private static string? CopyOrDropProblem(Rule rule)
    {
        if (EitherSide(rule, side => side.Tags.Any(tag => tag.Text == Tags.Leader)))
        {
            return "the leader cannot be copied or dropped. To change a position of it, extend the rule \"leader\", or write a fix.";
        }

        if (HasRows(rule) || rule.Indicators.Length > 0)
        {
            return "a rule that copies or drops a field has no rows. Remove one or the other.";
        }

        if (rule.Action == RuleAction.Copy && !HasBothFields(rule))
        {
            return "a rule that copies needs both unimarc and marc21.";
        }

        if (EitherSide(rule, side => side.Defaults.Length > 0 || side.Label is not null))
        {
            return "a rule that copies or drops a field has no defaults or label. List the subfields instead.";
        }

        return rule.Action == RuleAction.Copy ? OpenTagProblem(rule) : null;
    }

    private static string? ConstantFieldProblem(Rule rule)
    {
        var side = rule.Sides.Unimarc.HasField ? rule.Sides.Unimarc : rule.Sides.Marc21;
        var hasContent = side.Defaults.Any(value => !value.Address.IsIndicator);
        if (HasRows(rule) || !hasContent)
        {
            return "the rule has one side only. Add the other; or \"drop: true\"; "
                + "or, for a constant field, defaults such as { $a: text } and no rows.";
        }

        if (side.Tags[0].IsOpen)
        {
            return "a constant field needs a whole tag.";
        }

        return WrittenElementsProblem(rule);
    }

    private static string? OpenTagProblem(Rule rule)
    {
        if (Sources(rule).Any(from => LeavesTagOpen(rule, from)))
        {
            return "nothing completes the X in the tag that this rule writes. Write a whole tag.";
        }

        return null;
    }

    private static bool LeavesTagOpen(Rule rule, Dialect from)
    {
        if (!rule.Sides[from.Other()].Tags[0].IsOpen)
        {
            return false;
        }

        // Parts complete the MARC 21 tag only.
        if (rule.Parts.Any())
        {
            return from == Dialect.Marc21 || RulesByTag.TagsOf(rule, Dialect.Marc21).Any(tag => tag.IsOpen);
        }

        // Otherwise the digits come from the tag that is read, and an alphabetic one has none.
        return rule.Sides[from].Tags.Any(tag => !tag.IsOpen && tag.Number < 0);
    }

    private static string? WrittenElementsProblem(Rule rule)
    {
        foreach (var from in Sources(rule))
        {
            var to = from.Other();
            var tag = rule.Sides[to].Tags[0];
            var written = WrittenElements(rule, to);
            if (tag.Text == Tags.Leader || written.Exists(address => address.HasPositions))
            {
                return "coded positions are written by a rule with \"positions\", or by one that reads the leader.";
            }

            if (tag.Number >= 0 && written.Exists(address => !Suits(address, tag)))
            {
                return Tags.IsControl(tag.Number)
                    ? $"{tag} is a control field, whose text is called data: write data in place of the subfield."
                    : $"{tag} has subfields: write one, as in $a, in place of data.";
            }
        }

        return null;
    }

    private static List<Address> WrittenElements(Rule rule, Dialect to)
    {
        var byRows = rule.Subfields
            .Where(row => row.Runs[to.Other()])
            .Select(row => row.Ends[to].Address)
            .Where(address => address.Code != FieldDefinition.LocalCode);
        var byDefaults = rule.Sides[to].Defaults.Select(value => value.Address);
        return [.. byRows, .. byDefaults];
    }

    private static string? CodedProblem(Rule rule)
    {
        if (rule.Positions.Any(row => row.Operation == Operation.Terms) && !SuitsTerms(rule))
        {
            return "a rule with terms needs a \"label\" under marc21, and all its positions as terms, between the same two subfields.";
        }

        var hasOtherRows = rule.Indicators.Length > 0 || (rule.Subfields.Length > 0 && !rule.SpellsCodes);
        if (hasOtherRows || EitherSide(rule, side => side.Tags[0].Number < 0))
        {
            return "a rule with positions has whole numeric tags, and no subfields or indicators. Make those a rule of their own.";
        }

        return CodedSideProblem(rule, Dialect.Unimarc) ?? CodedSideProblem(rule, Dialect.Marc21);
    }

    private static bool SuitsTerms(Rule rule)
    {
        var kindsOfRow = rule.Positions.DistinctBy(row => (row.Operation, row.Ends.Unimarc.Address.Code, row.Ends.Marc21.Address));
        return rule.Sides.Marc21 is { Label: not null, LabelCode: null } && kindsOfRow.Count() == 1;
    }

    private static string? CodedSideProblem(Rule rule, Dialect dialect)
    {
        var side = rule.Sides[dialect];
        if (side.Defaults.Any(value => !value.Address.HasPositions))
        {
            return "the defaults of a coded field name their positions, as in /00-03 or $a/00-12.";
        }

        var addresses = rule.Positions.Select(row => row.Ends[dialect].Address).ToList();
        if (addresses.Exists(address => IsShiftedOut(address, side.Shift)))
        {
            return "\"shift\" moves a position out of the field.";
        }

        var tag = side.Tags[0];
        addresses.AddRange(side.Defaults.Select(value => value.Address));
        if (addresses.Exists(address => !Suits(address, tag)))
        {
            var example = Tags.IsControl(tag.Number) ? "/06" : "$a/06";
            return $"in {tag}, positions are written as in {example}.";
        }

        return null;
    }

    private static bool IsShiftedOut(Address address, int shift)
    {
        var start = address.Start + shift;
        return start < 0 || start + address.Length > Address.MostPositions;
    }
}
