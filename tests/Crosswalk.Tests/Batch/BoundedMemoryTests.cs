using Crosswalk.Batch.Comparing;
using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Tests.Batch;

/// <summary>What stands in for a list that would not fit in memory gives that list's answers.</summary>
public class BoundedMemoryTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(300)]
    [InlineData(2345)]
    public void Sorting_on_disk_gives_every_item_in_order(int count)
    {
        var numbers = Enumerable.Range(0, count).ToArray();
        new Random(count).Shuffle(numbers);
        using var sorter = new DiskSorter<int>((one, other) => one.CompareTo(other), runLength: 300);

        Array.ForEach(numbers, sorter.Add);

        sorter.Sorted().ShouldBe(Enumerable.Range(0, count));
    }

    [Fact]
    public void A_common_value_is_found_among_many_rare_ones_even_if_it_comes_late()
    {
        var values = new FrequentValues(room: 100);

        for (var n = 0; n < 20_000; n++)
        {
            values.Add(n >= 10_000 && n % 10 == 0 ? "late" : $"rare {n}");
        }

        values.Commonest(1).ShouldBe([new ValueCount("late", 1000, IsExact: false)]);
        values.Distinct.ShouldBeNull();
    }
}
