using System.Collections.Immutable;
using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Losses;

namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>
/// What today's rules would make of a source on a plain trip out and back. Where a returned record converts to something else,
/// the difference is the partner's doing, and not the rules'.
/// </summary>
internal sealed class UneditedReturn
{
    private readonly MarcRecord _source;
    private readonly List<int>[] _returned;
    private readonly bool[] _hasSourceTag;
    private readonly ILookup<int, Address> _runs;

    public UneditedReturn(MarcRecord source, RuleEngine wayOut, RoundTrip trip)
    {
        _source = source;
        var trace = wayOut.Run(source);
        Sent = ConvertedField.AllOf(trace);
        trip.Run(trace);
        Fields = trip.Back.Fields;
        _runs = trace.Ledger.Spans.ToLookup(entry => entry.Field, entry => entry.Span.Address);
        _returned = [.. Enumerable.Range(0, source.Fields.Length).Select(index => trip.ReturnedFor(index).ToList())];
        _hasSourceTag = new bool[Fields.Length];
        foreach (var index in Enumerable.Range(0, source.Fields.Length).SelectMany(WithOwnTag))
        {
            _hasSourceTag[index] = true;
        }
    }

    /// <summary>The fields of the way out.</summary>
    public List<ConvertedField> Sent { get; }

    public ImmutableArray<Field> Fields { get; }

    /// <summary>The fields that a source field comes back as, under its own tag.</summary>
    public IEnumerable<int> WithOwnTag(int source) => _returned[source].Where(index => Fields[index].Tag == _source.Fields[source].Tag);

    /// <summary>Those, and the other fields that it feeds and that stand for no other source field.</summary>
    public IEnumerable<int> Counterparts(int source) => WithOwnTag(source).Concat(_returned[source].Where(index => !_hasSourceTag[index]));

    /// <summary>The first field that a source field comes back as under its own tag, or null.</summary>
    public Field? TwinOf(int source) => WithOwnTag(source).Select(index => Fields[index]).FirstOrDefault();

    /// <summary>The runs of coded positions that the rules read in a source field.</summary>
    public IEnumerable<Address> RunsOf(int source) => _runs[source];
}
