using Crosswalk.Mapping.Loading.Checks;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Overlays;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Loading.Compiling;

/// <summary>Resolves the names of tables and labels in rules, and remembers which were used.</summary>
internal sealed class NameResolver(TableCollector tables)
{
    private readonly HashSet<object> _used = [];

    public ArticleTable Articles => tables.Articles;

    public Dictionary<string, CodeTable> Tables { get; } = tables.Compile();

    /// <summary>A table that is named, or written in place as a list of pairs.</summary>
    public CodeTable Table(Node node)
    {
        if (node is Node.Sequence pairs)
        {
            var table = new CodeTable("");
            foreach (var pair in pairs.Members)
            {
                table.Add(CodeRowReader.Read(pair));
            }

            return table;
        }

        if (MappingFile.IsCsv(node.Text))
        {
            throw node.Mistake(
                $"a row names a table, not a file. At the top level write \"tables: {{ my-codes: {node.Text} }}\", and here my-codes.");
        }

        return MarkUsed(node.Lookup(Tables, "table"));
    }

    /// <summary>The texts that part several terms: a list of them, or <c>{ in: table }</c> for the words and signs of a table.</summary>
    public string[] Separators(Node.Map map)
    {
        if (map["separators"] is not Node.Map named)
        {
            return [.. map.List("separators").Select(separator => separator.Text)];
        }

        var words = Table(named.Only(["in"]).Required("in", "between-roles")).Rows.Select(row => row.Codes.Marc21).OfType<string>();
        return [.. words.Where(word => word.Length > 0).Select(word => word is "," or ";" ? $"{word} " : $" {word} ")];
    }

    public Label Label(Node node) => MarkUsed(node.Lookup(tables.Labels, "label"));

    /// <summary>By the rest of their names.</summary>
    public Dictionary<string, Label> LabelsStartingWith(Node prefix)
    {
        var labels = tables.Labels
            .Where(entry => entry.Key.StartsWith(prefix.Text, StringComparison.Ordinal))
            .ToDictionary(entry => entry.Key[prefix.Text.Length..], entry => MarkUsed(entry.Value));
        return labels.Count > 0 ? labels : throw prefix.Mistake($"no label's name begins with \"{prefix.Text}\".");
    }

    /// <summary>Every table and label, and whether a rule has named it.</summary>
    public IEnumerable<NameUse> Uses() =>
        Uses("table", Tables, tables.TableOrigins).Concat(Uses("label", tables.Labels, tables.LabelOrigins));

    private IEnumerable<NameUse> Uses<T>(string what, Dictionary<string, T> named, Dictionary<string, Location> origins)
        where T : class =>
        named.Select(entry => new NameUse(what, entry.Key, origins[entry.Key], IsUsed: _used.Contains(entry.Value)));

    private T MarkUsed<T>(T named)
        where T : class
    {
        _used.Add(named);
        return named;
    }
}
