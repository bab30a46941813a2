using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Model;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Tests.Mapping;

/// <summary>Four times the input may cost four times the work, and not sixteen. Work is counted in bytes allocated or tests made.</summary>
public class GrowthTests
{
    private const int MostGrowth = 6;

    [Fact]
    public void Many_agencies_are_merged_in_linear_work_and_in_their_order()
    {
        var converter = new Converter();
        static MarcRecord WithAgencies(int count) =>
            Records.Unimarc([.. Enumerable.Range(0, count).Select(n => $"801 #2$bAg{n}"), "801 #2$bAg0", "801 #0$bFirst"]);

        ShouldGrowLinearly(count => converter.Across(WithAgencies(count)));

        var agencies = converter.Across(WithAgencies(3)).Record.Lines("040").ShouldHaveSingleItem();
        agencies.ShouldStartWith("040 ##$aFirst");
        agencies.ShouldEndWith("$dAg0$dAg1$dAg2");
    }

    [Fact]
    public void A_field_of_many_agencies_gives_a_field_to_each_once()
    {
        var agencies = Enumerable.Range(0, 100).Select(n => $"Ag{n}").ToList();

        var result = new Converter().Across(Records.Marc21($"040 ##$d{string.Join("$d", agencies)}$dAg70"));

        result.Record.Lines("801").ShouldBe(agencies.Select(agency => $"801 #2$b{agency}"));
    }

    [Fact]
    public void Many_rules_for_one_tag_load_in_linear_work()
    {
        static string Rule(int n) => $"\n  - {{ id: r{n}, unimarc: 930, marc21: 949, when: {{ $a: Z{n} }}, subfields: [$a <-> $a] }}";
        static string Overlay(int count) => "version: 1\nrules:" + string.Concat(Enumerable.Range(0, count).Select(Rule));

        ShouldGrowLinearly(count => _ = new Converter(new() { MappingTexts = [new("many.yaml", Overlay(count))] }));
    }

    [Fact]
    public void Many_fields_are_joined_in_linear_work() => ShouldGrowLinearly(count =>
        SubfieldRuns.Join([], Enumerable.Range(0, count).Select(n => ((DataField)Records.Field($"210 ##$aParis$c{n}$d1999")).Subfields))
            .Length.ShouldBe(count + 2));

    [Theory]
    [InlineData(Dialect.Unimarc)]
    [InlineData(Dialect.Marc21)]
    public void Each_text_of_a_growing_record_is_tested_about_once(Dialect dialect)
    {
        var context = new ConditionContext(new(), new RecordIndex(), new RecordIndex());
        context.BeginRecord(Dialect.Unimarc);
        var test = new CountedTest("999");
        var condition = new Condition.AnyPlaceIs(dialect, [Selector.Parse("500$a").ShouldNotBeNull()], test);

        for (var n = 0; n < 1000; n++)
        {
            var field = Records.Field($"500 ##$a{n}");
            context.Record(dialect).Add(field);
            condition.Holds(new ConditionInput(context, new FieldView(field), [], "")).ShouldBe(n == 999);
        }

        test.Count.ShouldBeLessThan(1100);
    }

    [Fact]
    public void Among_many_texts_only_those_with_the_words_are_read()
    {
        var record = new RecordIndex();
        record.Fill(Records.Unimarc([.. Enumerable.Range(0, 1000).Select(n => $"410 #0$tÉtudes {n}, série n{n}")]));
        var texts = new PlaceTexts(record, [Selector.Parse("410$t").ShouldNotBeNull()]);

        texts.Candidates("SÉRIE 77").ShouldBe(["Études 77, série n77"]);
        texts.HasWords("n77 études").ShouldBeTrue();
        texts.HasWords("77 n78").ShouldBeFalse();

        record.Add(Records.Field("410 #0$t77 n78"));
        texts.ReadNewFields();
        texts.HasWords("77 n78").ShouldBeTrue();
    }

    private static void ShouldGrowLinearly(Action<int> work)
    {
        long Cost(int count)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            work(count);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        work(2);
        var few = Cost(1000);
        Cost(4000).ShouldBeLessThan(MostGrowth * few);
    }

    private sealed class CountedTest(string wanted) : TextTest
    {
        public int Count { get; private set; }

        protected override bool Test(ReadOnlySpan<char> text, ConditionContext context)
        {
            Count++;
            return text.SequenceEqual(wanted);
        }
    }
}
