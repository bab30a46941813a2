using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Crosswalk.Mapping.Loading.Files;

/// <summary>Builds <see cref="Node"/>s from YAML, within limits that make an alias bomb harmless.</summary>
internal sealed class YamlTree
{
    private const int MostNodes = 200_000;
    private const int MostDepth = 32;

    private readonly Dictionary<string, (Node Node, int Size)> _anchors = [];
    private readonly Parser _parser;
    private readonly Location _start;
    private int _nodes;

    private YamlTree(Location start, string text)
    {
        _start = start;
        _parser = new Parser(new StringReader(text));
    }

    public static Node.Map Read(MappingFile file)
    {
        var text = file.Text;
        try
        {
            if (new YamlTree(file.Start, text).ReadDocument() is not Node.Map root)
            {
                throw new MappingException(file.Start, "this is not a mapping file, which begins with the line \"version: 1\".");
            }

            return root;
        }
        catch (YamlException fault)
        {
            var location = new Location(file.Path, (int)fault.Start.Line, (int)fault.Start.Column);
            if (fault.Message.Contains(" tab ", StringComparison.Ordinal) && LineWithTab(text, location.Line) is > 0 and var line)
            {
                // The parser names the line of the value that came before the tab.
                location = location with { Line = line, Column = 1 };
            }

            throw new MappingException(location, $"this is not valid YAML. {fault.Message} {Hint(text, location.Line)}");
        }
        catch (InvalidOperationException)
        {
            // The scanner gives up in this way on some brackets that are never closed.
            throw new MappingException(file.Start, $"this is not valid YAML. {Hint(text, faultLine: int.MaxValue)}");
        }
    }

    /// <summary>The usual causes show on the line of the fault, the next, or an earlier one.</summary>
    private static string Hint(string text, int faultLine)
    {
        var lines = text.Split('\n');
        for (var i = Math.Min(faultLine, lines.Length - 1); i >= 0; i--)
        {
            if (HasCommentInsideBrackets(lines[i]))
            {
                return $"On line {i + 1}, a # outside quotes starts a comment: write \"#\" or {Node.Blank}.";
            }

            if (IsIndentedWithTab(lines[i]))
            {
                return $"Line {i + 1} is indented with a tab: use spaces.";
            }
        }

        return "Check the indentation and the brackets, and put text with a colon, comma or * in quotes.";
    }

    /// <summary>The number of the first such line from the one given, or 0.</summary>
    private static int LineWithTab(string text, int from) =>
        Array.FindIndex(text.Split('\n'), Math.Max(from - 1, 0), IsIndentedWithTab) + 1;

    private static bool IsIndentedWithTab(string line) => line.TrimStart(' ').StartsWith('\t');

    private static bool HasCommentInsideBrackets(string line)
    {
        var comment = line.IndexOf(" #", StringComparison.Ordinal);
        if (comment <= 0)
        {
            return false;
        }

        var before = line[..comment];
        var opened = before.Count(c => c is '{' or '[');
        var closed = before.Count(c => c is '}' or ']');
        var isOutsideQuotes = int.IsEvenInteger(before.Count(c => c == '"'));
        return opened > closed && isOutsideQuotes;
    }

    private static string? ValueOf(Scalar scalar) => scalar is { Style: ScalarStyle.Plain, Value: "" } ? null : scalar.Value;

    private static (int, int) Between(Mark start, Mark end) => ((int)start.Index, (int)end.Index);

    private Node? ReadDocument()
    {
        _parser.Consume<StreamStart>();
        if (!_parser.TryConsume<DocumentStart>(out _))
        {
            return null;
        }

        var root = ReadNode(depth: 0);
        _parser.Consume<DocumentEnd>();
        if (_parser.TryConsume<DocumentStart>(out var second))
        {
            throw new MappingException(At(second), "a second document begins here. Remove the line of dashes.");
        }

        return root;
    }

    private Location At(ParsingEvent found) => _start with { Line = (int)found.Start.Line, Column = (int)found.Start.Column };

    private Node ReadNode(int depth)
    {
        var found = _parser.Consume<ParsingEvent>();
        var location = At(found);
        var nodesBefore = _nodes;
        _nodes++;
        if (depth > MostDepth || _nodes > MostNodes)
        {
            throw new MappingException(
                location,
                $"the file is nested more than {MostDepth} deep, or has more than {MostNodes} values once its aliases are expanded.");
        }

        if (found is AnchorAlias alias)
        {
            return ReadAlias(alias, location);
        }

        Node read = found switch
        {
            Scalar scalar => new Node.Scalar(location, ValueOf(scalar)) { Extent = Between(scalar.Start, scalar.End) },
            SequenceStart => ReadSequence(found, depth),
            _ => ReadMap(found, depth),
        };
        if (found is NodeEvent { Anchor.IsEmpty: false } anchored)
        {
            _anchors[anchored.Anchor.Value] = (read, _nodes - nodesBefore);
        }

        return read;
    }

    private Node ReadAlias(AnchorAlias alias, Location location)
    {
        if (!_anchors.TryGetValue(alias.Value.Value, out var anchor))
        {
            throw new MappingException(location, $"there is no anchor \"{alias.Value}\". Put a pattern that begins with * in quotes.");
        }

        _nodes += anchor.Size;
        return anchor.Node;
    }

    private Node.Sequence ReadSequence(ParsingEvent opening, int depth)
    {
        var members = new List<Node>();
        while (!_parser.Accept<SequenceEnd>(out _))
        {
            members.Add(ReadNode(depth + 1));
        }

        return new Node.Sequence(At(opening), members) { Extent = Between(opening.Start, _parser.Consume<SequenceEnd>().Start) };
    }

    private Node.Map ReadMap(ParsingEvent opening, int depth)
    {
        var entries = new List<(Node Key, Node Value)>();
        var keys = new HashSet<string>();
        while (!_parser.Accept<MappingEnd>(out _))
        {
            var key = ReadNode(depth + 1);
            if (!keys.Add(key.Text))
            {
                throw key.Mistake($"\"{key.Text}\" is given twice here. Keep one.");
            }

            entries.Add((key, ReadNode(depth + 1)));
        }

        return new Node.Map(At(opening), entries) { Extent = Between(opening.Start, _parser.Consume<MappingEnd>().Start) };
    }
}
