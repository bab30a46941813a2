using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>Reads the places in a record that a fix, a condition or a format names.</summary>
internal static class SelectorReader
{
    public static Selector[] ReadAll(Node node) => [.. node.Items.Select(item => Read(item, item.Text))];

    /// <summary>Reads "unimarc 200$a 225$a": a dialect and its places.</summary>
    public static (Dialect Dialect, Selector[] Selectors) ReadWithDialect(Node node) => ReadWithDialect(node, node.Text);

    public static (Dialect Dialect, Selector[] Selectors) ReadWithDialect(Node node, string text)
    {
        // An indicator is written after a space, as in "700 ind2".
        var words = text.Replace(" ind", "ind", StringComparison.Ordinal).Split([' ', ','], StringSplitOptions.RemoveEmptyEntries);
        foreach (var dialect in PerDialect.Dialects)
        {
            if (words is [var name, _, ..] && name == dialect.Key())
            {
                return (dialect, [.. words.Skip(1).Select(word => Read(node, word))]);
            }
        }

        throw node.Mistake("name the dialect and then the place, as in unimarc 200$a.");
    }

    private static Selector Read(Node node, string text) => Selector.Parse(text)
        ?? throw node.Mistake($"\"{text}\" is not a place in a record. Write it as in 200$a, 7XX$a, 700 ind2 or 008/07-10.");
}
