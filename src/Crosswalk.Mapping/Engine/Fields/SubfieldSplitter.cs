using System.Buffers;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Splits a subfield that holds several elements, at the marks and brackets by which rows know them.</summary>
internal sealed class SubfieldSplitter(ConversionContext context, ValueConverter values)
{
    private static readonly SearchValues<char> WordCharacters =
        SearchValues.Create(" 0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    private readonly FinalStop _finalStop = new(context.Rulebook.Abbreviations);

    /// <param name="row">Takes the start of the subfield.</param>
    /// <param name="match">The rule or part that reads it.</param>
    /// <param name="piece">The whole subfield.</param>
    /// <param name="splitters">The rows whose elements may stand inside it.</param>
    public bool Take(Row row, PartMatch match, in Piece piece, Row[] splitters)
    {
        var outer = new Search(match, splitters, piece.Before, InBrackets: false);
        if (ClosingQualifier(piece, outer) is not var (qualifierRow, open, close))
        {
            return TakeAtMarks(row, piece, outer);
        }

        var name = new Piece(piece.Index, null, piece.Text[..open].TrimEnd(), piece.Before, OwnsStop: true);
        var qualifier = new Piece(piece.Index, null, piece.Text[(open + 1)..close], "", OwnsStop: true);
        var isTaken = TakeAtMarks(row, name, outer);
        return TakeAtMarks(qualifierRow, qualifier, outer with { InBrackets = true }) || isTaken;
    }

    private static bool EndsIn(ReadOnlySpan<char> text, ReadOnlySpan<char> mark) =>
        mark.IsEmpty || (EdgePunctuation.AsLatin(text[^1]) == mark[^1] && text[..^1].EndsWith(mark[..^1]));

    private static int NextSign(ReadOnlySpan<char> text, int from)
    {
        var ahead = from < text.Length ? text[from..].IndexOfAnyExcept(WordCharacters) : -1;
        return ahead >= 0 ? from + ahead : text.Length;
    }

    /// <summary>Finds the brackets that close a piece, as in "Musée Fabre (Montpellier)", and the row that takes their content.</summary>
    private (Row Row, int Open, int Close)? ClosingQualifier(in Piece piece, in Search search)
    {
        foreach (var row in search.Rows)
        {
            if (row.Ends[context.From].Brackets is not { } pair)
            {
                continue;
            }

            var (open, close) = Brackets.AtEnd(piece.Text.Span, pair);
            var inner = open > 0 ? piece.Text[(open + 1)..close] : default;
            if (!inner.Span.IsWhiteSpace() && context.CanTake(row, search.Match, inner, search.Before, previous: null))
            {
                return (row, open, close);
            }
        }

        return null;
    }

    private bool TakeAtMarks(Row row, Piece piece, in Search search)
    {
        var text = piece.Text.Span;
        var start = 0;
        var depth = 0;
        var isTaken = false;
        for (var at = NextSign(text, 1); at < text.Length - 2; at = NextSign(text, at + 1))
        {
            depth = text[at] switch
            {
                '(' => depth + 1,
                ')' => Math.Max(depth - 1, 0),
                _ => depth,
            };

            // Every mark that parts two elements ends in a space.
            if (text[at + 1] != ' ' || depth > 0 || NextElement(row, piece.Text, start, at + 1, search) is not var (next, mark))
            {
                continue;
            }

            var before = piece with { Whole = null, Text = piece.Text[start..(at + 1 - mark.Length)].Trim(), OwnsStop = true };
            isTaken |= values.Add(row, search.Match, before);
            row = next;
            start = at + 2;
            piece = piece with { Whole = null, Before = mark };
        }

        return values.Add(row, search.Match, piece with { Text = piece.Text[start..].TrimStart() }) || isTaken;
    }

    /// <summary>The row whose mark ends at this space, if its subfield has room.</summary>
    private (Row Row, string Mark)? NextElement(Row current, ReadOnlyMemory<char> text, int start, int space, in Search search)
    {
        var draft = search.Match.Draft;
        foreach (var row in search.Rows)
        {
            var end = row.Ends[context.From];
            if (end.Mark is not { } mark || (end.Brackets is not null) != search.InBrackets)
            {
                continue;
            }

            if (space - mark.Length <= start || !EndsIn(text.Span[..space], mark))
            {
                continue;
            }

            var shapes = context.SourceFormat.Edges.Abbreviations;
            if (end.SplitsAtSentences && !_finalStop.IsPunctuation(text.Span[start..space], isExpected: true, mayBeInitial: true, shapes))
            {
                continue;
            }

            var code = row.Codes[context.To];
            var hasRoom = draft.Definition.Repeats(code) || (draft.HasRoomFor(code) && code != current.Codes[context.To]);
            if (hasRoom && context.CanTake(row, search.Match, text[(space + 1)..], search.Before, current))
            {
                return (row, mark);
            }
        }

        return null;
    }

    /// <param name="Match">The rule or part that reads the subfield.</param>
    /// <param name="Rows">The rows to look for.</param>
    /// <param name="Before">The punctuation before the subfield.</param>
    /// <param name="InBrackets">Whether the text being searched is a qualifier.</param>
    private readonly record struct Search(PartMatch Match, Row[] Rows, string Before, bool InBrackets);
}
