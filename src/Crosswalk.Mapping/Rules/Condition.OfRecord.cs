namespace Crosswalk.Mapping.Rules;

// The tests of the record as a whole, and of the options.
internal abstract partial class Condition
{
    internal abstract class OfRecord : Condition
    {
        public sealed override bool NeedsField => false;
    }

    internal sealed class RecordHas(Dialect dialect, Place[] places) : OfRecord
    {
        public override bool Holds(in ConditionInput input)
        {
            foreach (var place in places)
            {
                if (input.Context.Record(dialect).Has(place))
                {
                    return true;
                }
            }

            return false;
        }

        public override bool Consults(Dialect other) => other == dialect;

        public override string ToString() => $"the {dialect.Title()} record has {string.Join<Place>(" or ", places)}";
    }

    internal sealed class RecordHasFields(Dialect dialect, FieldChoice fields) : OfRecord
    {
        private readonly PerDialect<bool> _consults = PerDialect.From(fields.Consults);

        // Each of a thousand fields need not count the others again, unless what is asked of them changes with the result.
        public override bool Holds(in ConditionInput input)
        {
            var context = input.Context;
            if (_consults[context.From.Other()])
            {
                return Count(context) == fields.Least;
            }

            var record = context.Record(dialect);
            var (seen, found) = context.FieldCounts.TryGetValue(this, out var known) ? known : (record.End, Count(context));
            while (found < fields.Least && record.Next(ref seen) is { } field)
            {
                found += fields.Includes(new FieldView(field), context) ? 1 : 0;
            }

            context.FieldCounts[this] = (seen, found);
            return found == fields.Least;
        }

        public override IEnumerable<Named> NamedParts => fields.When?.NamedParts ?? [];

        public override bool Consults(Dialect other) => other == dialect || fields.Consults(other);

        public override string ToString() => $"the {dialect.Title()} record has {fields}";

        private int Count(ConditionContext context)
        {
            var count = 0;
            foreach (var number in fields.TagNumbers)
            {
                foreach (var field in context.Record(dialect).FieldsOf(number))
                {
                    if (fields.Includes(new FieldView(field), context) && ++count == fields.Least)
                    {
                        return count;
                    }
                }
            }

            return count;
        }
    }

    internal sealed class PlaceIs(Dialect dialect, Place place, TextTest test) : OfRecord
    {
        public override bool IsOfLeader => place.TagNumber == Tags.LeaderNumber && test is TextTest.Like;

        public override bool Holds(in ConditionInput input) => test.Passes(input.Context.Record(dialect).Read(place), input.Context);

        public override bool Names(Dialect other) => other == dialect || test.Consults(other);

        // The leader is converted before any field.
        public override bool Consults(Dialect other) =>
            (other == dialect && place.TagNumber != Tags.LeaderNumber) || test.Consults(other);

        public override string ToString() => $"{dialect.Title()} {place} {test}";
    }

    internal sealed class RecordRepeats(Dialect dialect, int tagNumber) : OfRecord
    {
        public override bool Holds(in ConditionInput input) => input.Context.Record(dialect).Repeats(tagNumber);

        public override bool Consults(Dialect other) => other == dialect;

        public override string ToString() => $"the {dialect.Title()} record has more than one {Tags.Of(tagNumber)}";
    }

    internal sealed class AnyPlaceIs(Dialect dialect, Selector[] selectors, TextTest test) : OfRecord
    {
        private const int MostTestedAgain = 8;

        // A text that has failed will fail again, unless the test looks at the result.
        public override bool Holds(in ConditionInput input)
        {
            var context = input.Context;
            var texts = context.At(dialect, selectors).All;
            var remembers = texts.Count > MostTestedAgain && !test.Consults(context.From.Other());
            var failed = remembers ? context.FailedTexts.GetValueOrDefault(this) : 0;
            while (failed < texts.Count && !test.Passes(texts[failed], context))
            {
                failed++;
            }

            if (remembers)
            {
                context.FailedTexts[this] = failed;
            }

            return failed < texts.Count;
        }

        public override bool Consults(Dialect other) => other == dialect || test.Consults(other);

        public override string ToString() => $"any {dialect.Title()} {string.Join<Selector>(" or ", selectors)} {test}";
    }

    internal sealed class PunctuationIs(Punctuation style) : OfRecord
    {
        public override bool Holds(in ConditionInput input) => (input.Context.Options.Punctuation ?? Punctuation.Isbd) == style;

        public override string ToString() => $"--punctuation is {style.ToString().ToLowerInvariant()}";
    }

    internal sealed class RelatorsAre(RelatorStyle[] styles) : OfRecord
    {
        public override bool Holds(in ConditionInput input) =>
            Array.IndexOf(styles, input.Context.Options.Relators ?? RelatorStyle.Codes) >= 0;

        public override string ToString() => $"--relators is {string.Join(" or ", styles).ToLowerInvariant()}";
    }

    internal sealed class OptionIsGiven(CodeOption option) : OfRecord
    {
        public override bool Holds(in ConditionInput input) => option.Read(input.Context.Options) is not null;

        public override string ToString() => $"{option} is given";
    }
}
