namespace Crosswalk.Sync.Oai;

/// <param name="Prefix">The metadata format to ask for.</param>
/// <param name="Set">Null for the whole repository.</param>
/// <param name="Timeout">For one request, from its start to its last byte.</param>
/// <param name="Retries">How often a request that fails is made again.</param>
internal sealed record OaiSettings(string Prefix, string? Set, TimeSpan Timeout, int Retries)
{
    public static OaiSettings Default { get; } = new(Prefix: "marc21", Set: null, Timeout: TimeSpan.FromMinutes(2), Retries: 4);

    /// <summary>The server's <c>completeListSize</c> says nothing of whether a list is whole.</summary>
    public bool IsSizeEstimate { get; init; }

    /// <summary>Passes the time between two tries.</summary>
    public Action<TimeSpan, CancellationToken> Wait { get; init; } = (time, cancellation) => cancellation.WaitHandle.WaitOne(time);
}
