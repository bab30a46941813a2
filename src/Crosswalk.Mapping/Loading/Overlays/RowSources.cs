using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Overlays;

/// <summary>Writes out a row that names several sources, such as <c>$k $l -&gt; $s</c>, as a row for each.</summary>
internal static class RowSources
{
    private static readonly string[] Lists = ["subfields", "remove"];

    public static Node.Map WriteOut(Node.Map rule)
    {
        foreach (var key in Lists)
        {
            if (rule.List(key).Any(row => SourcesOf(row).Length > 1))
            {
                rule = rule.With(key, new Node.Sequence(rule.Location, [.. rule.List(key).SelectMany(WriteOutRow)]));
            }
        }

        return rule;
    }

    private static IEnumerable<Node> WriteOutRow(Node row)
    {
        if (SourcesOf(row) is not [_, _, ..] lines)
        {
            return [row];
        }

        var arrows = lines.Select(line => new Node.Scalar(LineOf(row).Location, line));
        return row is Node.Map map ? arrows.Select(arrow => new Node.Map(row.Location, [(arrow, map.Entries[0].Value)])) : arrows;
    }

    private static Node LineOf(Node row) => row is Node.Map { Entries: [var only] } ? only.Key : row;

    /// <summary>An arrow for each source. A row for both ways has only one, as its way back would not know which to write.</summary>
    private static string[] SourcesOf(Node row)
    {
        if (LineOf(row) is not Node.Scalar { Value: { } line } || line.AsSpan().Count('$') <= 2)
        {
            return [];
        }

        return line.Split(' ', StringSplitOptions.RemoveEmptyEntries) switch
        {
            [.. var sources, "->", var target] => [.. sources.Select(source => $"{source} -> {target}")],
            [var target, "<-", .. var sources] => [.. sources.Select(source => $"{target} <- {source}")],
            _ => [],
        };
    }
}
