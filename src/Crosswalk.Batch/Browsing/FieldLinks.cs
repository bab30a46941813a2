using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Rules;
using Crosswalk.Marc.Lossless;

namespace Crosswalk.Batch.Browsing;

/// <summary>A field that was read, one that it became, and the rules between them. A null rule stands for 886.</summary>
internal sealed record FieldLink(Field Source, Field Result, List<Rule?> Rules);

/// <summary>Links each field of a record to the fields that it became.</summary>
internal sealed class FieldLinks
{
    private readonly MarcRecord _source;

    /// <param name="source">The record as it was read.</param>
    /// <param name="result">The record as it was written.</param>
    /// <param name="trace">Knows where each field came from; null if the record was not converted.</param>
    public FieldLinks(MarcRecord source, MarcRecord result, ConversionTrace? trace)
    {
        _source = source;
        Unlinked = [.. result.Fields];
        if (trace is { } conversion)
        {
            Link(conversion, result);
        }
    }

    public List<FieldLink> Links { get; } = [];

    /// <summary>What no plain rule made: the 886s of --lossless, and the originals restored from them.</summary>
    public List<Field> Unlinked { get; }

    public bool IsInSource(Field field) => _source.Fields.Contains(field, ReferenceEqualityComparer.Instance);

    private void Link(ConversionTrace conversion, MarcRecord result)
    {
        // Normalising and declaring the character set may have changed a field since its rule wrote it.
        var fingerprints = new FieldFingerprint(result.Kind);
        foreach (var output in conversion.Outputs)
        {
            var fingerprint = fingerprints.Of(output.Field, result.Dialect);
            var index = Unlinked.FindIndex(field => fingerprints.Of(field, result.Dialect) == fingerprint);
            if (index < 0)
            {
                continue;
            }

            foreach (var origins in output.Origins.GroupBy(origin => origin.Source))
            {
                var read = AsRead(conversion.Ledger, origins.Key);
                Links.Add(new FieldLink(read, Unlinked[index], [.. origins.Select(origin => origin.Rule)]));
            }

            Unlinked.RemoveAt(index);
        }
    }

    /// <summary>The field that a rule read, as it was before any fix. Only the ledger counts the leader as a field.</summary>
    private static Field AsRead(Ledger ledger, int index) => ledger.Unfixed?.Fields.ElementAtOrDefault(index) ?? ledger.Fields[index];
}
