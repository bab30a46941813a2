using System.Runtime.InteropServices;
using Crosswalk.Batch.Running;
using Crosswalk.Mapping.Losses;

namespace Crosswalk.Batch.Reports.Totals;

/// <summary>The exact totals of a run, or of one thread's stretch of it.</summary>
internal sealed class Tally
{
    private const int MostRejectionsQuoted = 5;

    private readonly Dictionary<FindingGroup, Count> _byGroup = [];
    private readonly long[] _byKind = new long[Enum.GetValues<FindingKind>().Length];
    private readonly List<string> _rejections = [];

    public long Read { get; private set; }

    public long Written { get; private set; }

    public long Rejected => this[FindingKind.Rejected];

    /// <summary>Records that were in the target dialect already.</summary>
    public long PassedThrough { get; private set; }

    /// <summary>Records that the mapping files leave out.</summary>
    public long Skipped { get; private set; }

    public long ItemsRead { get; private set; }

    public long ItemsWritten { get; private set; }

    /// <summary>Items of the skipped records.</summary>
    public long ItemsSkipped { get; private set; }

    /// <summary>Items that were meant to be written, and were not.</summary>
    public long ItemsMissing => Math.Max(ItemsRead - ItemsSkipped - ItemsWritten, 0);

    /// <summary>Findings that the mapping files accept.</summary>
    public long Accepted => _byGroup.Where(entry => entry.Key.IsAccepted).Sum(entry => entry.Value.Findings);

    public SurvivalCounts Survival { get; } = new();

    /// <summary>The first few, each with its file.</summary>
    public IReadOnlyList<string> Rejections => _rejections;

    /// <summary>In no order; see <see cref="Ranking"/>.</summary>
    public IReadOnlyDictionary<FindingGroup, Count> Groups => _byGroup;

    public long this[FindingKind kind] => _byKind[(int)kind];

    public long Unaccepted(FindingKind kind) =>
        _byGroup.Where(entry => entry.Key.Kind == kind && !entry.Key.IsAccepted).Sum(entry => entry.Value.Findings);

    public void Add(Outcome outcome)
    {
        Skipped += outcome.IsSkipped ? 1 : 0;
        ItemsRead += outcome.ItemsRead;
        ItemsSkipped += outcome.IsSkipped ? outcome.ItemsRead : 0;
        ItemsWritten += outcome.Items.Count;
        Read += outcome.Frame.IsRecord ? 1 : 0;
        Written += outcome.Result is null ? 0 : 1;
        if (outcome.Result is { } result && result.Dialect == outcome.Source?.Dialect)
        {
            PassedThrough++;
        }

        if (outcome.Survival is { } survival)
        {
            Survival.Add(survival);
        }

        // Never 0, which is the mark of a group that no record has had.
        var recordMark = Read + 1;
        foreach (var finding in outcome.Findings)
        {
            _byKind[(int)finding.Kind]++;
            ref var count = ref CollectionsMarshal.GetValueRefOrAddDefault(_byGroup, FindingGroup.Of(finding), out _);
            var records = count.LastRecord == recordMark ? count.Records : count.Records + 1;
            count = new Count(count.Findings + 1, records, recordMark);
        }

        if (outcome.IsRejected && _rejections.Count < MostRejectionsQuoted)
        {
            _rejections.Add($"{outcome.File}: {outcome.Findings[^1].Message}");
        }
    }

    /// <summary>For records that were read and needed nothing more, of which some were skipped.</summary>
    public void AddUndelivered(long count, long skipped)
    {
        Read += count;
        Skipped += skipped;
    }

    /// <summary>Adds the other's totals, and empties it.</summary>
    public void MoveFrom(Tally other)
    {
        Read += other.Read;
        Written += other.Written;
        Skipped += other.Skipped;
        ItemsRead += other.ItemsRead;
        ItemsSkipped += other.ItemsSkipped;
        ItemsWritten += other.ItemsWritten;
        PassedThrough += other.PassedThrough;
        for (var kind = 0; kind < _byKind.Length; kind++)
        {
            _byKind[kind] += other._byKind[kind];
        }

        foreach (var (group, more) in other._byGroup)
        {
            ref var count = ref CollectionsMarshal.GetValueRefOrAddDefault(_byGroup, group, out _);
            count = new Count(count.Findings + more.Findings, count.Records + more.Records, LastRecord: 0);
        }

        Survival.Add(other.Survival);
        _rejections.AddRange(other._rejections.Take(MostRejectionsQuoted - _rejections.Count));
        other.Clear();
    }

    private void Clear()
    {
        Read = 0;
        Written = 0;
        Skipped = 0;
        ItemsRead = 0;
        ItemsSkipped = 0;
        ItemsWritten = 0;
        PassedThrough = 0;
        Array.Clear(_byKind);
        _byGroup.Clear();
        _rejections.Clear();
        Survival.Clear();
    }

    /// <param name="Findings">How many there are on the group.</param>
    /// <param name="Records">How many records have one.</param>
    /// <param name="LastRecord">Keeps a record from being counted twice.</param>
    public readonly record struct Count(long Findings, long Records, long LastRecord);
}
