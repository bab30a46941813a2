namespace Crosswalk.Mapping.Rules;

// The tests of the field, or of the element, that a rule is being tried on.
internal abstract partial class Condition
{
    internal sealed class HasSubfield(CodeSet codes) : Condition
    {
        public override bool Holds(in ConditionInput input)
        {
            foreach (var subfield in input.Field.Own)
            {
                if (codes.Contains(subfield.Code))
                {
                    return true;
                }
            }

            return false;
        }

        public override string ToString() => $"it has {codes.ToString().Replace(" ", " or ", StringComparison.Ordinal)}";
    }

    internal sealed class RepeatsSubfield(char code) : Condition
    {
        public override bool Holds(in ConditionInput input)
        {
            var count = 0;
            foreach (var subfield in input.Field.Own)
            {
                count += subfield.Code == code ? 1 : 0;
            }

            return count > 1;
        }

        public override string ToString() => $"it has more than one ${code}";
    }

    /// <summary>The subfields that only pair scripts or hold local data do not count.</summary>
    internal sealed class HasOnly(CodeSet codes) : Condition
    {
        public override bool Holds(in ConditionInput input)
        {
            foreach (var subfield in input.Field.Own)
            {
                if (!codes.Contains(subfield.Code) && subfield.Code is not ('6' or '7' or '9'))
                {
                    return false;
                }
            }

            return true;
        }

        public override string ToString() => $"it has nothing but {codes}";
    }

    internal sealed class HasTag(TagPattern[] tags) : Condition
    {
        public override bool Holds(in ConditionInput input) => TagPattern.AnyMatches(tags, input.Field.Tag);

        public override string ToString() => $"it is {string.Join<TagPattern>(" or ", tags)}";
    }

    internal sealed class Embeds(FieldChoice fields) : Condition
    {
        public override bool Holds(in ConditionInput input)
        {
            var count = 0;
            var outer = input.Field;
            for (var head = outer.NextEmbedded(0); head < outer.Subfields.Length; head = outer.NextEmbedded(head + 1))
            {
                if (fields.Includes(outer.EmbeddedAt(head), input.Context) && ++count == fields.Least)
                {
                    return true;
                }
            }

            return false;
        }

        public override IEnumerable<Named> NamedParts => fields.When?.NamedParts ?? [];

        public override bool Consults(Dialect dialect) => fields.Consults(dialect);

        public override string ToString() => $"it embeds {fields}";
    }

    /// <summary>Any occurrence of a subfield may pass.</summary>
    internal sealed class ElementIs(Address address, TextTest test) : Condition
    {
        public override bool Holds(in ConditionInput input)
        {
            if (address.IsIndicator)
            {
                return test.Passes([input.Field.Indicator(address.IndicatorIndex)], input.Context);
            }

            if (!address.IsSubfield)
            {
                return test.Passes(address.Slice(input.Field.Data), input.Context);
            }

            foreach (var subfield in input.Field.Own)
            {
                if (subfield.Code == address.Code && test.Passes(address.Slice(subfield.Value), input.Context))
                {
                    return true;
                }
            }

            return false;
        }

        public override bool Consults(Dialect dialect) => test.Consults(dialect);

        public override string ToString() => $"{address} {test}";
    }

    internal sealed class TextIs(TextTest test) : Condition
    {
        public override bool Holds(in ConditionInput input) => test.Passes(input.Text, input.Context);

        public override bool Consults(Dialect dialect) => test.Consults(dialect);

        public override string ToString() => $"the text {test}";
    }

    internal sealed class After(CodeSet codes) : Condition
    {
        public override bool Holds(in ConditionInput input) => codes.Contains(input.Previous);

        public override string ToString() => $"it comes after UNIMARC's {codes.ToString().Replace(" ", " or ", StringComparison.Ordinal)}";
    }

    internal sealed class Follows(string mark) : Condition
    {
        public override bool Holds(in ConditionInput input) => input.Before.AsSpan().Trim().SequenceEqual(mark);

        public override string ToString() => $"it follows \"{mark}\"";
    }
}
