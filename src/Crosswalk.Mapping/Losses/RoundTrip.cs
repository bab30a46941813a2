using System.Runtime.InteropServices;
using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Losses;

/// <summary>A conversion's result converted back, and which returned fields descend from which source field.</summary>
internal sealed class RoundTrip(Rulebook rulebook, ConverterOptions options)
{
    // Past this many, looking for repeats would cost more than the repeats do.
    private const int MostCheckedForRepeats = 16;

    // Thousands of fields may merge into one and part again. They keep their order, so each is looked for among this many.
    private const int MostNeighbours = 128;

    private readonly RuleEngine _back = new(rulebook, options);
    private readonly Lineage _wayBack = new();
    private readonly List<int> _returned = [];
    private readonly Dictionary<int, (int Sources, int Asked)> _crowded = [];
    private int[] _starts = [];
    private bool[] _claimed = [];

    /// <summary>From the source's fields to the result's.</summary>
    public Lineage WayOut { get; } = new();

    /// <summary>The result of the way out.</summary>
    public MarcRecord There { get; private set; } = Nothing;

    public MarcRecord Back { get; private set; } = Nothing;

    private static MarcRecord Nothing => new(default, new Leader(new string(' ', Leader.Length)), []);

    public void Run(in ConversionTrace wayOut)
    {
        var wayBack = _back.Run(wayOut.Record);
        (There, Back) = (wayOut.Record, wayBack.Record);
        WayOut.Trace(wayOut);
        _wayBack.Trace(wayBack);
        ClearClaims();
        _crowded.Clear();
        for (var there = 0; there < wayOut.Outputs.Length; there++)
        {
            if (wayOut.Outputs[there].MoreOrigins is { Count: > MostNeighbours } more)
            {
                _crowded[there] = (more.Count + 1, 0);
            }
        }
    }

    /// <summary>The indexes in <see cref="Back"/> of what a source field came back as. The list is reused by the next call.</summary>
    public List<int> ReturnedFor(int source)
    {
        _returned.Clear();
        foreach (var there in WayOut[source])
        {
            foreach (var back in Nearby(there))
            {
                if (WayOut[source].Count == 1 || _returned.Count > MostCheckedForRepeats || !_returned.Contains(back))
                {
                    _returned.Add(back);
                }
            }
        }

        return _returned;
    }

    /// <summary>Whether a returned field only carries one that the way back could not convert.</summary>
    public bool IsCarrier(Field returned) => returned.Tag == rulebook.Formats[Back.Dialect].ForeignFieldTag;

    /// <summary>Whether a returned field, or one of its subfields, already stands for one of the source's.</summary>
    public ref bool IsClaimed(int field, int subfield = -1) => ref _claimed[_starts[field] + 1 + subfield];

    private ReadOnlySpan<int> Nearby(int there)
    {
        var all = CollectionsMarshal.AsSpan(_wayBack[there]);
        if (all.Length <= MostNeighbours || !_crowded.TryGetValue(there, out var crowd))
        {
            return all;
        }

        _crowded[there] = (crowd.Sources, crowd.Asked + 1);
        var middle = (int)((long)crowd.Asked * all.Length / crowd.Sources);
        return all.Slice(Math.Clamp(middle - (MostNeighbours / 2), 0, all.Length - MostNeighbours), MostNeighbours);
    }

    private void ClearClaims()
    {
        var fields = Back.Fields;
        if (_starts.Length <= fields.Length)
        {
            _starts = new int[(fields.Length * 2) + 1];
        }

        for (var i = 0; i < fields.Length; i++)
        {
            _starts[i + 1] = _starts[i] + 1 + ((fields[i] as DataField)?.Subfields.Length ?? 0);
        }

        var size = _starts[fields.Length];
        if (_claimed.Length < size)
        {
            _claimed = new bool[size * 2];
        }

        _claimed.AsSpan(0, size).Clear();
    }
}
