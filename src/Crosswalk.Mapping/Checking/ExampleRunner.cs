using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Checking;

/// <summary>What an example gave in one direction.</summary>
/// <param name="Problems">Empty if it passed.</param>
/// <param name="Fired">The rules that wrote, or dropped, the fields that the example names.</param>
internal sealed record ExampleResult(List<string> Problems, HashSet<Rule> Fired);

/// <summary>Converts one side of an example, and holds the result against the other.</summary>
internal static class ExampleRunner
{
    public static ExampleResult Run(Example example, Dialect from, Rulebook rulebook) =>
        Run(example, ExampleRecord.Build(example.Lines[from], rulebook.For(example.Kind).Formats[from]), rulebook);

    /// <param name="example">The example.</param>
    /// <param name="source">The record that one of its sides describes.</param>
    /// <param name="rulebook">The rules.</param>
    public static ExampleResult Run(Example example, MarcRecord source, Rulebook rulebook)
    {
        var from = source.Dialect;
        rulebook = rulebook.For(example.Kind);
        var trace = new RuleEngine(rulebook, example.Options.Over(rulebook.DefaultOptions)).Run(source);
        var expected = example.Lines[from.Other()];
        var namedTags = expected.Select(line => line.Tag).ToHashSet();
        var dropping = example.Lines[from]
            .Select(line => line.Tag)
            .Where(tag => namedTags.Contains(tag) && trace.Record.IndexOf(tag) < 0)
            .SelectMany(tag => rulebook.RulesByTag[from].For(Tags.Number(tag)))
            .Where(rule => rule.Action == RuleAction.Drop);
        return new ExampleResult(
            [.. CompareFields(expected, trace.Record), .. ComparePositions(expected, trace.Record)],
            [.. RulesThatWrote(namedTags, trace), .. dropping]);
    }

    private static IEnumerable<Rule> RulesThatWrote(HashSet<string> tags, in ConversionTrace trace) => trace.Outputs.ToArray()
        .Where(output => tags.Contains(output.Field.Tag))
        .SelectMany(output => output.Origins)
        .Select(origin => origin.Rule)
        .OfType<Rule>()
        .Concat(tags.Contains(Tags.Leader) ? trace.LeaderRules : []);

    private static IEnumerable<string> CompareFields(ExampleLine[] lines, MarcRecord result)
    {
        var linesByTag = lines.Where(line => line.Place is null).GroupBy(line => line.Tag);
        foreach (var linesOfTag in linesByTag)
        {
            var tag = linesOfTag.Key;
            List<Field> expected = [.. linesOfTag.Select(line => line.Field).OfType<Field>()];
            List<Field> found = [.. result.GetFields(tag)];
            if (!expected.SequenceEqual(found))
            {
                yield return $"expected {Spell(expected, tag)}\n       got {Spell(found, tag)}";
            }
        }
    }

    private static IEnumerable<string> ComparePositions(ExampleLine[] lines, MarcRecord result)
    {
        foreach (var line in lines)
        {
            var found = line.Place?.In(result).ToString();
            if (found is not null && found != line.Value)
            {
                yield return $"expected {line.Text}, got \"{found.Replace(' ', '#')}\"";
            }
        }
    }

    private static string Spell(List<Field> fields, string tag) =>
        fields.Count == 0 ? $"no {tag}" : string.Join(" | ", fields.Select(ExampleLine.Spell));
}
