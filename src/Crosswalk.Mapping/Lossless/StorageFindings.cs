using Crosswalk.Mapping.Losses;

namespace Crosswalk.Mapping.Lossless;

/// <summary>Reports what was stored in a returned record and is not restored, and counts it among the elements that are lost.</summary>
internal sealed class StorageFindings(ReturnedRecord returned, List<Finding> findings, SurvivalCounts survival)
{
    public static readonly Phrase UnknownVersion = new("lossless.unknown-version");
    public static readonly Phrase Altered = new("lossless.altered");
    public static readonly Phrase Incomplete = new("lossless.incomplete");
    public static readonly Phrase Garbled = new("lossless.garbled");
    public static readonly Phrase OtherRecord = new("lossless.other-record");

    private static readonly Finding Stale = new(FindingKind.Dropped, Reasons.StaleOriginal, new("lossless.stale"));
    private static readonly Finding Inexact = new(FindingKind.Changed, Reasons.Inexact, new("lossless.inexact"));
    private static readonly Finding CrowdedOut = new(FindingKind.Dropped, Reasons.NotRepeatable, new("lossless.crowded-out"));

    public void AddCrowdedOut(int index) => Add(index, CrowdedOut, lost: 1);

    public void AddUnreadable(int index, Phrase cause)
    {
        var field = returned.Arrived.Fields[index];
        var words = new Phrase("lossless.unreadable", field.Tag, cause);
        var kind = ReferenceEquals(cause, OtherRecord) ? FindingKind.Dropped : FindingKind.Repaired;
        Add(index, new Finding(kind, Reasons.UnreadableOriginal, words), SurvivalCounts.ElementsOf(field));
    }

    public void AddOfOtherRecord(int index, Field original, string? id, bool isMerged)
    {
        var name = id is null ? new Phrase("lossless.unnumbered-record") : new Phrase("lossless.numbered-record", id);
        var words = isMerged ? new Phrase("lossless.merged", name) : new Phrase("lossless.copied", name);
        Add(index, Stale with { Words = words, Value = original.ToString(), Target = original.Tag }, SurvivalCounts.ElementsOf(original));
    }

    public void AddStale(int index, Field original) =>
        Add(index, Stale with { Value = original.ToString(), Target = original.Tag }, SurvivalCounts.ElementsOf(original));

    public void AddStaleLeaderCode(int index, int position, char original) =>
        Add(index, Stale with { Value = $"{Tags.Leader}/{position:00} {DataField.Visible(original)}", Target = Tags.Leader }, lost: 1);

    public void AddInexact(int index) => Add(index, Inexact, SurvivalCounts.ElementsOf(returned.Arrived.Fields[index]));

    private void Add(int index, Finding cause, int lost)
    {
        findings.Add(returned.About(index, cause));
        survival.Add(returned.Arrived.Fields[index].Tag, elements: lost, lost);
    }
}
