namespace Crosswalk.Batch.Running;

/// <summary>The dialect that a run writes: the one asked for, or else the opposite of its first record's.</summary>
internal sealed class Direction(Dialect? asked)
{
    private Dialect? _found;

    public Dialect? To => asked ?? _found;

    /// <summary>Looks for the first record. It must see the chunks in order.</summary>
    public void Detect(Chunk chunk, RecordStages stages)
    {
        for (var i = 0; To is null && i < chunk.Count; i++)
        {
            _found = stages.Decode(chunk, i)?.Dialect.Other();
        }
    }

    /// <exception cref="RunException">No dialect was asked for, and the input holds both.</exception>
    public Dialect For(MarcRecord record, RecordPlace place)
    {
        if (asked is { } to)
        {
            return to;
        }

        if (record.Dialect == _found)
        {
            var (own, earlier) = (record.Dialect.Title(), record.Dialect.Other().Title());
            throw new RunException(new Phrase("common.mixed-dialects", place.File, place.Number, own, earlier));
        }

        return record.Dialect.Other();
    }
}
