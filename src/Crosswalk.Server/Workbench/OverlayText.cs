using System.Text;
using System.Text.RegularExpressions;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Server.Workbench;

/// <summary>Edits an overlay at the positions of its nodes, so that comments and layout stay. Each edit returns a new text.</summary>
internal sealed partial class OverlayText
{
    private const string Step = "  ";

    public OverlayText(MappingText overlay)
    {
        var file = new MappingFile(overlay.Name, overlay.Bytes, IsBuiltIn: false);
        Text = file.Text is "" or [.., '\n'] ? file.Text : $"{file.Text}\n";
        Text += Text.Split('\n').All(line => line.TrimStart() is "" or ['#', ..]) ? "version: 1\n" : "";
        Root = YamlTree.Read(file with { Bytes = Encoding.UTF8.GetBytes(Text) });
    }

    /// <summary>Each line ends in a line feed alone.</summary>
    public string Text { get; }

    public Node.Map Root { get; }

    public bool IsInBrackets(Node node) => (node, Text.ElementAtOrDefault(node.Extent.End)) is (Node.Sequence, ']') or (Node.Map, '}');

    /// <summary>The lines of a list's member, without indentation.</summary>
    public string Item(Node member) => "- " + Indented(Lines(member, member), Step);

    /// <summary>The lines of a key and its value, without indentation.</summary>
    public string Entry((Node Key, Node Value) entry) => Lines(entry.Key, entry.Value);

    /// <summary>Adds lines after the last of a value that is empty, or has a line for each entry. The file itself has no key.</summary>
    public string Append(Node? key, Node value, IEnumerable<string> entries)
    {
        RefuseAlias(key?.Extent.End ?? 0, value);
        var indent = value is Node.Scalar ? IndentUnder(key) : IndentOf(value);
        var end = Text.IndexOf('\n', EndOf(value));
        return Text.Insert(end, string.Concat(entries.Select(entry => Indented($"\n{entry}", indent))));
    }

    /// <summary>Gives each entry in brackets a line of its own. As a list, a single value becomes its first member.</summary>
    public string Unfold(Node? key, Node value, bool asList)
    {
        RefuseAlias(key?.Extent.End ?? 0, value);
        var entries = asList ? value.Items.Select(item => (item, item)) : value.AsMap().Entries;
        var position = value.Extent.Start;
        var unfolded = Text[..position];
        foreach (var (first, last) in entries)
        {
            RefuseAlias(position, first);
            RefuseAlias(first.Extent.Start, last);
            var lines = asList ? Item(first) : Indented(Entry((first, last)), Step);
            unfolded = (unfolded + CommentsIn(position, first.Extent.Start)).TrimEnd() + Indented($"\n{lines}", IndentUnder(key));
            position = EndOf(last);
        }

        return (unfolded + CommentsIn(position, EndOf(value))).Trim('\n').TrimEnd() + Text[EndOf(value)..];
    }

    // The node of an alias is that of its anchor, so an edit there would change other parts of the file.
    private static void RefuseAlias(int earliest, Node node)
    {
        if (node.Extent.Start < earliest)
        {
            throw node.Mistake("this value is used again by an alias, where the lines would go. Write it out there, or add them by hand.");
        }
    }

    private static string IndentUnder(Node? key) => key is null ? "" : new string(' ', key.Location.Column - 1) + Step;

    private static string Indented(string lines, string indent) => lines.Replace("\n", $"\n{indent}", StringComparison.Ordinal);

    private static int Depth(string line) => line.Length - line.TrimStart(' ').Length;

    [GeneratedRegex(@"(#.*)|[\[{] *|[\]},]")]
    private static partial Regex CommentOrPunctuation();

    [GeneratedRegex(@"^ *(?=-\s)", RegexOptions.Multiline)]
    private static partial Regex BeforeDash();

    private string CommentsIn(int start, int end) => CommentOrPunctuation().Replace(Text[start..end], "$1");

    /// <summary>That of its keys, or of its dashes.</summary>
    private string IndentOf(Node node) => node switch
    {
        Node.Map { Entries: [var first, ..] } => new string(' ', first.Key.Location.Column - 1),
        Node.Sequence => BeforeDash().Match(Text, node.Extent.Start - (node.Location.Column - 1)).Value,
        _ => new string(' ', node.Location.Column - 1),
    };

    private string Lines(Node first, Node last)
    {
        var depth = first is Node.Sequence ? 0 : IndentOf(first).Length;
        return string.Join('\n', Text[first.Extent.Start..EndOf(last)].Split('\n').Select(line => line[Math.Min(Depth(line), depth)..]));
    }

    private int EndOf(Node node)
    {
        var (start, end) = node.Extent;
        if (node is Node.Scalar || IsInBrackets(node))
        {
            return node is Node.Scalar ? end : end + 1;
        }

        // A last comment that is less indented than the entries is about what follows.
        var depth = Math.Max(IndentOf(node).Length, node == Root ? 0 : 1);
        var lines = Text[start..end].Split('\n');
        var last = Array.FindLastIndex(lines, line => line.Trim() is [var sign, ..] && (sign != '#' || Depth(line) >= depth));
        return start + string.Join('\n', lines[..(last + 1)]).Length;
    }
}
