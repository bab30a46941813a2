using Crosswalk.Batch.Reports;
using Crosswalk.Sync.Changes;
using Crosswalk.Sync.State;

namespace Crosswalk.Sync.Delivery;

/// <summary>Every delete passes here. One that is inferred needs sources that were read whole, and counts against the limit.</summary>
internal sealed class DeleteGuard(SyncSettings settings, KnownRecords records, ChangeSet changes)
{
    /// <summary>Enters in the state the deletes that may be sent, and returns them. The updates must have been entered.</summary>
    public List<(DeliveredRecord Record, DeleteCause Cause)> Admit(SyncNotes notes)
    {
        var doubt = changes.Doubt;
        var isAnyWaiting = false;
        List<(DeliveredRecord Record, DeleteCause Cause)> admitted = [];
        foreach (var (key, (cause, asRead)) in changes.Deletes)
        {
            if (doubt is not null && cause is DeleteCause.Missing or DeleteCause.Skipped)
            {
                isAnyWaiting = true;
                continue;
            }

            var record = Enter(key, asRead);
            if (cause == DeleteCause.Renumbered)
            {
                // No later run will see this happen, so the state holds it for as long as it must wait.
                records.Retire(record);
            }
            else
            {
                admitted.Add((record, cause));
            }
        }

        var retired = records.Retired;
        if (doubt is null)
        {
            admitted.AddRange(retired.Select(record => (record, DeleteCause.Renumbered)));
            records.ForgetRetired();
        }
        else if (settings.IsSnapshot || isAnyWaiting || retired.Count > 0)
        {
            notes.AddFault($"No delete was inferred, because {doubt}.");
        }

        return admitted;
    }

    /// <exception cref="RunException">More are inferred than the limit allows.</exception>
    public void CheckLimit(IEnumerable<DeleteCause> causes)
    {
        var (limit, known) = (settings.MaxDeletes, changes.Keys.KnownLive);
        var inferred = causes.Where(cause => cause != DeleteCause.Announced).ToList();

        // One record that is replaced is no sign of a bad night, however small the catalogue.
        if (limit.Allows(inferred.Count, known) || (inferred is [DeleteCause.Renumbered] && limit is { IsPercentage: true, Amount: > 0 }))
        {
            return;
        }

        var share = $"{Figures.Count(inferred.Count)} of the {Figures.Count(known, "known record")}";
        var kinds = inferred.Order().CountBy(cause => cause).Select(kind => $"{Figures.Count(kind.Value)} {Say(kind.Key)}");
        var (fault, advice) = inferred.TrueForAll(cause => cause == DeleteCause.Missing)
            ? ($"the snapshot lacks {share}", "Check the export; if they are truly gone")
            : ($"{share} would be deleted ({string.Join(", ", kinds)})", "Check the source and the rules; if the deletes are right");
        throw new RunException(
            $"{fault}, which is more than --max-deletes {limit}. Nothing was changed. "
            + $"{advice}, run once with --max-deletes {inferred.Count}.");
    }

    private static string Say(DeleteCause cause) => cause switch
    {
        DeleteCause.Missing => "missing from the snapshot",
        DeleteCause.Skipped => "now skipped",
        _ => "replaced under another 001",
    };

    private DeliveredRecord Enter(string key, DeliveredRecord? asRead)
    {
        var record = records.Find(key) ?? asRead ?? throw new InvalidOperationException($"The state has no record {key}.");

        // If the rules could make a 001 from the record as it was read, that is the best word on one that the state lacks.
        if (record.Id is null && asRead?.Id is { } id && id != BriefRecord.ReadAsDeleted(asRead.Brief).Id)
        {
            record = record with { Id = id };
        }

        var found = changes.Keys.Find(key).Found;
        records.Remember(record, outputHash: null, changes.FileOf(found), found.Stamp);
        return record;
    }
}
