using Crosswalk.Batch.Running;

namespace Crosswalk.Batch.Reports.Lists;

/// <summary>A report that lists every finding. Each thread renders its own stretch, and the stretches are joined in order.</summary>
internal abstract class FindingList
{
    /// <summary>The report contract: the keys in JSON, and the columns in CSV.</summary>
    protected static readonly string[] Columns =
        ["file", "record", "id", "tag", "occurrence", "embedded", "element", "value", "kind", "reason", "target", "message", "accepted"];

    public abstract void AddHeader();

    public abstract void Add(in RecordPlace place, List<Finding> findings);

    /// <summary>Writes out what has been added, and forgets it.</summary>
    public abstract void MoveTo(Stream report);
}
