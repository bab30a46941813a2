namespace Crosswalk.Sync.State;

/// <summary>What it takes to make the notice that deletes a record.</summary>
/// <param name="Key">The source record's.</param>
/// <param name="Id">The 001 that it converted to; empty if it had none, and null if the release that delivered it did not note it.</param>
/// <param name="Brief">The least of the source record that is still valid.</param>
internal sealed record DeliveredRecord(string Key, string? Id, string Brief);
