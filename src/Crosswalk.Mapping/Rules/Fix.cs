using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Rules;

/// <summary>A change to the source that is made before the rules run, and reported.</summary>
internal sealed class Fix
{
    public required string? Id { get; init; }

    public required Location Location { get; init; }

    public required Dialect Dialect { get; init; }

    /// <summary>The elements that it changes.</summary>
    public required Selector[] At { get; init; }

    public required Condition? When { get; init; }

    public required Rewrite Rewrite { get; init; }

    /// <summary>Where the new text is taken from. Empty if it is made of the element's own.</summary>
    public required Selector[] From { get; init; }

    /// <summary>The subfield's new code, if it gets one.</summary>
    public required char? MovesTo { get; init; }

    /// <summary>The element moves up to stand before the first of these subfields.</summary>
    public required CodeSet MovesBefore { get; init; }

    /// <summary>The pattern whose groups become subfields, and their codes.</summary>
    public required (TextPattern Pattern, char[] Codes)? Split { get; init; }

    /// <summary>The field is joined to the first one of its tag that the fix applies to.</summary>
    public required bool Joins { get; init; }

    public required Finding Finding { get; init; }

    public bool Reshapes => Joins || Split is not null || !MovesBefore.IsEmpty;
}
