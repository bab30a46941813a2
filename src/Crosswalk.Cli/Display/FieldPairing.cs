using Crosswalk.Batch.Browsing;
using Crosswalk.Batch.Reports;
using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Cli.Display;

/// <summary>Pairs each field of a record with the fields that it became.</summary>
/// <param name="source">The record as it was read.</param>
/// <param name="result">The record as it was written.</param>
/// <param name="trace">Knows where each field came from; null if the record was not converted.</param>
/// <param name="explains">Names the rule behind each field.</param>
internal sealed class FieldPairing(MarcRecord source, MarcRecord result, ConversionTrace? trace, bool explains)
{
    private readonly FieldLinks _links = new(source, result, trace);

    /// <summary>The last row has what no plain rule made: the 886s of --lossless, and the originals restored from them.</summary>
    public List<SideBySideRow> Rows()
    {
        var linesBySource = LinesBySource();
        List<SideBySideRow> rows = [LeaderRow(linesBySource)];
        foreach (var field in source.Fields)
        {
            var lines = linesBySource.GetValueOrDefault(field) ?? [];
            rows.Add(new SideBySideRow(Spell(field), lines));
        }

        if (_links.Unlinked.Count > 0)
        {
            var cause = source.Dialect == result.Dialect ? "(already in this dialect)" : "(--lossless)";
            var lines = _links.Unlinked.ConvertAll(field => new ResultLine(Spell(field), Explanation: null));
            rows.Add(new SideBySideRow(cause, lines));
        }

        return rows;
    }

    private Dictionary<Field, List<ResultLine>> LinesBySource()
    {
        var linesBySource = new Dictionary<Field, List<ResultLine>>(ReferenceEqualityComparer.Instance);
        foreach (var link in _links.Links)
        {
            linesBySource.TryAdd(link.Source, []);
            linesBySource[link.Source].Add(new ResultLine(Spell(link.Result), Explanation(link.Rules)));
        }

        return linesBySource;
    }

    /// <summary>It also has the lines that came from no field of the source.</summary>
    private SideBySideRow LeaderRow(Dictionary<Field, List<ResultLine>> linesBySource)
    {
        var explanation = trace is { } conversion ? Explanation(conversion.LeaderRules) : null;
        var leaderLine = new ResultLine(Spell(result.Leader), explanation);
        var otherLines = linesBySource.Where(entry => !_links.IsInSource(entry.Key)).SelectMany(entry => entry.Value);
        return new SideBySideRow(Spell(source.Leader), [leaderLine, .. otherLines]);
    }

    private string? Explanation(IEnumerable<Rule?> rules) => explains ? string.Join("; ", rules.Select(Explain)) : null;

    private static string Explain(Rule? rule) =>
        rule is null ? "no rule: carried in 886 or 986, or restored from there" : $"rule {rule.Id}, {RuleText.FileAndLine(rule)}";

    private static string Spell(Field field) => Printable.Of(ExampleLine.Spell(field));

    private static string Spell(Leader leader) => Spell(new ControlField(Tags.Leader, leader.Text));
}
