using Crosswalk.Batch.Reports.Samples;

namespace Crosswalk.Tests.Batch;

public class CommonValueTests
{
    [Fact]
    public void A_few_values_are_counted_exactly_and_ties_keep_their_order()
    {
        Count(["BE", "CH", "FR", "FR", "IT"]).Commonest(3).ShouldBe([("FR", 2, true), ("BE", 1, true), ("CH", 1, true)]);
    }

    [Fact]
    public void A_common_value_that_comes_late_is_found_among_many_rare_ones_and_never_overcounted()
    {
        var values = Enumerable.Range(0, 100_000).Select(i => i >= 50_000 && i % 10 == 0 ? "common" : $"{i}");

        var (text, times, isExact) = Count(values).Commonest(1).Single();

        (text, isExact).ShouldBe(("common", false));
        times.ShouldBeInRange(5000 - (100_000 / 64), 5000);
        Count(values).Commonest(int.MaxValue).Count().ShouldBeLessThanOrEqualTo(64);
    }

    [Fact]
    public void Long_texts_that_open_alike_are_counted_apart()
    {
        var opening = new string('a', 200);

        Count([opening + "x", opening + "y", opening + "y"]).Commonest(3).Select(value => value.Times).ShouldBe([2, 1]);
    }

    private static CommonValues Count(IEnumerable<string> values)
    {
        var counts = new CommonValues();
        foreach (var value in values)
        {
            counts.Add(ShortValue.Of(value));
        }

        return counts;
    }
}
