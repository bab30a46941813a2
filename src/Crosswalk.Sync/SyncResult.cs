using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync;

/// <summary>What a run did.</summary>
/// <param name="Run">Its counts.</param>
/// <param name="Folder">The delivery; null if there was nothing to deliver, or it was a dry run.</param>
/// <param name="Tally">The findings of the delivered and rejected records.</param>
/// <param name="Notes">What else the operator should know.</param>
internal sealed record SyncResult(RunCounts Run, string? Folder, Tally Tally, SyncNotes Notes);
