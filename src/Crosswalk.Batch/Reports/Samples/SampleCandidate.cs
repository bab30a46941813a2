using Crosswalk.Batch.Running;

namespace Crosswalk.Batch.Reports.Samples;

/// <summary>A record that may become a sample of one group or several.</summary>
internal sealed record SampleCandidate(RecordPlace Place, MarcRecord? Source, MarcRecord? Result)
{
    /// <summary>Its place in <see cref="SampleCollector.Records"/>; null until a group takes it.</summary>
    public int? Index { get; set; }
}
