namespace Crosswalk.Mapping.Rules;

/// <summary>Another field of the source, which a rule reads as if its own field embedded it.</summary>
/// <param name="From">The first field that one of these names is read, for the subfields that it names.</param>
/// <param name="By">A subfield that must be the same in both fields, or null.</param>
internal sealed record Borrowing(Selector[] From, char? By)
{
    public override string ToString()
    {
        var tie = By is { } code ? $" with the same ${code}" : "";
        return $"the record's {string.Join(" or ", From.Select(place => place.Tag))}{tie}";
    }
}
