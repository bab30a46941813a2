namespace Crosswalk.Batch.Running;

/// <summary>A fault of Crosswalk's own, which costs one record and not the run.</summary>
internal static class InternalError
{
    public const string Reason = "internal-error";

    public static Finding Of(Exception fault) =>
        Finding.Rejected(Reason, new("common.internal-error", fault.GetType().Name, fault.Message));
}
