namespace Crosswalk.Mapping.Tables;

/// <summary>One pair of a <see cref="CodeTable"/>.</summary>
/// <param name="Codes">Null on a side that has no counterpart; empty for a blank.</param>
/// <param name="Runs">From which sides the row is looked up.</param>
internal sealed record CodeRow(PerDialect<string?> Codes, PerDialect<bool> Runs)
{
    /// <summary>The language of a term. Null if the row holds in any.</summary>
    public string? Language { get; init; }
}
