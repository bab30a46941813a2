using System.Runtime.InteropServices;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;
using Crosswalk.Batch.Validating;

namespace Crosswalk.Batch.Inspecting;

/// <summary>Counts every value of one place, exactly.</summary>
internal sealed class ValuesJob(ReadSettings reading, ValuePlace place)
{
    // A code table can have no more rows.
    private const int MostValues = 100_000;
    private const int MostCharacters = 20_000_000;

    private readonly Dictionary<string, long> _counts = [];
    private readonly ReadingTotals _totals = new();
    private long _characters;

    /// <exception cref="RunException">There are too many different values for a table.</exception>
    public ValueList Run(ChunkReader reader, CancellationToken cancellation)
    {
        Pipeline.Run(reader.Fill, reading.Threads, () => new Worker(this, new AnyKindDecoder(reading), place), cancellation);
        var values = ValueCount.Ranked(_counts.Select(entry => new ValueCount(entry.Key, entry.Value)));
        return new ValueList(place, [.. values], _totals);
    }

    private void Count(string value)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(_counts, value, out var isKnown)++;
        _characters += isKnown ? 0 : value.Length;
        if (_counts.Count > MostValues || _characters > MostCharacters)
        {
            throw new RunException(
                $"{place} has more different values than a code table can hold. Without --values, inspect shows the commonest.");
        }
    }

    private sealed class Worker(ValuesJob job, AnyKindDecoder decoder, ValuePlace place) : ChunkWorker
    {
        private readonly ReadingTotals.OfChunk _reading = new();
        private readonly List<string> _values = [];

        public override void Process(Chunk chunk)
        {
            for (var i = 0; i < chunk.Count; i++)
            {
                if (decoder.Decode(chunk, i) is { } record)
                {
                    _values.AddRange(place.ValuesIn(record));
                }

                _reading.Add(decoder.Outcome);
            }
        }

        public override void Commit()
        {
            job._totals.MoveFrom(_reading);
            _values.ForEach(job.Count);
            _values.Clear();
        }
    }
}
