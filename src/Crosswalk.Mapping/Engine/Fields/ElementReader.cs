using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Gives each subfield of the source to the first row that can take it.</summary>
internal sealed class ElementReader
{
    private readonly ConversionContext _context;
    private readonly RuleAttempt _attempt;
    private readonly ArticleConverter _articles;
    private readonly ValueConverter _values;
    private readonly SubfieldSplitter _splitter;

    public ElementReader(ConversionContext context, RuleAttempt attempt)
    {
        _context = context;
        _attempt = attempt;
        _articles = new ArticleConverter(context, attempt);
        _values = new ValueConverter(context, attempt, _articles);
        _splitter = new SubfieldSplitter(context, _values);
    }

    public void Read()
    {
        for (var i = 0; i < _attempt.MatchCount; i++)
        {
            var match = _attempt[i];
            if (match.Source.Data is { } data)
            {
                ReadSubfield(match, match.Rule.Rows(_context.From), Math.Max(match.Source.Head, 0), Address.Data, data);
            }

            var side = match.Rule.Sides[_context.From];
            var start = side.From is { } first ? Boundary(match, first) : match.Source.Start;
            var end = side.Until is { } last ? Boundary(match, last) : match.Source.End;
            ReadRange(match, start, end);
        }

        // A relator after the title still belongs to the name.
        for (var i = 0; i < _attempt.MatchCount - 1; i++)
        {
            var match = _attempt[i];
            if (match.Rule.Sides[_context.From] is not { From: null, Until: null })
            {
                ReadRange(match, match.Source.Start, match.Source.End);
            }
        }
    }

    private static int Boundary(PartMatch match, char code)
    {
        var at = match.Source.IndexOf(code);
        return at >= 0 ? at : match.Source.End;
    }

    private string MarkBefore(PartMatch match, int index)
    {
        var subfields = match.Source.Subfields;
        while (--index >= match.Source.Start)
        {
            var (code, value) = subfields[index];
            if (char.IsAsciiLetter(code))
            {
                var endsInWord = value is [.., var last] && char.IsAsciiLetterOrDigit(last);
                return endsInWord ? "" : EdgePunctuation.Trailing(_context.SourceFormat.Edges.Regular(value));
            }
        }

        return "";
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ReadRange(PartMatch match, int start, int end)
    {
        var subfields = match.Source.Subfields;
        var rows = match.Rule.Rows(_context.From);
        for (var i = start; i < end; i++)
        {
            if (_attempt.IsFree(i))
            {
                ReadSubfield(match, rows, i, subfields[i].Code, subfields[i].Value);
            }
        }
    }

    private void ReadSubfield(PartMatch match, RowIndex rows, int index, char code, string value)
    {
        if (rows.For(code) is not { } candidates)
        {
            return;
        }

        if (index == _attempt.LabelPrefix.Subfield)
        {
            value = value[_attempt.LabelPrefix.Length..];
        }

        if (_attempt.UnreadNonFiling >= 0 && code == NonFiling.TitleCode)
        {
            value = _articles.MarkCounted(value, match.Source);
        }

        var edges = _context.SourceFormat.Edges;
        var (text, lead, ownsStop) = EdgePunctuation.Strip(edges.Regular(value), edges, rows.UnusedSigns(edges.RareMarks));
        if (text.IsEmpty)
        {
            _attempt.Enter(index, ElementOutcome.Taken);
            return;
        }

        var isFirst = index <= match.Source.Start || code == Address.Data;
        if (isFirst && lead == " =" && _context.SourceFormat.TextKinds[match.Source.TagNumber] == TextKind.Note)
        {
            // Nothing stands before it to which the note could be parallel.
            (text, lead, ownsStop) = EdgePunctuation.Strip(edges.Regular(value), edges, textSigns: "=");
        }

        var before = lead.Length > 0 || isFirst ? lead : MarkBefore(match, index);
        var draft = match.Draft;
        var mayHaveArticle = draft.NonFiling >= 0 || (_context.MayHaveMarkers && NonSortMarkers.MayBeIn(value));
        if (candidates.Direct is not { } direct || mayHaveArticle || !draft.HasRoomFor(candidates.DirectCode))
        {
            TryRows(candidates.Opening, match, new Piece(index, value, text, before, ownsStop), candidates.Splitting);
        }
        else if (draft.Definition.Allows(candidates.DirectCode))
        {
            // Most subfields only move, and need none of what TryRows considers.
            var keepsMarks = direct.IsPlain && text.Length < value.Length;
            _attempt.Add(match, candidates.DirectCode, keepsMarks ? value.AsMemory().Trim() : text, direct, before, ownsStop);
            _attempt.HasContent |= direct.GivesContent(_context.From);
            _attempt.Enter(index, ElementOutcome.Taken);
        }
    }

    private void TryRows(Row[] rows, PartMatch match, in Piece piece, Row[] splitters)
    {
        var preferred = rows.Length > 1 ? ByMark(rows, match, piece) : 0;
        for (var at = preferred; at < rows.Length; at++)
        {
            var row = rows[at];
            if (!IsUsable(row, match, piece) || (IsFull(row, match) && HasLaterChoice(rows, at, match, piece)))
            {
                continue;
            }

            var isWhole = splitters.Length == 0 || row.Table is not null;
            var isTaken = isWhole ? _values.Add(row, match, piece) : _splitter.Take(row, match, piece, splitters);
            if (isTaken && !row.Continues)
            {
                return;
            }
        }
    }

    /// <summary>Where several elements share a subfield code, the mark before it tells which this is.</summary>
    private int ByMark(Row[] rows, PartMatch match, in Piece piece)
    {
        for (var i = 0; piece.Before.Length > 0 && i < rows.Length; i++)
        {
            var end = rows[i].Ends[_context.From];
            if ((end.MayFollow(piece.Before[^1]) || end.When is not null) && IsUsable(rows[i], match, piece))
            {
                return i;
            }
        }

        return 0;
    }

    private bool IsUsable(Row row, PartMatch match, in Piece piece) =>
        _context.CanTake(row, match, piece.Text, piece.Before, _attempt.LastRow);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsFull(Row row, PartMatch match) =>
        !row.RepeatsField && !row.Omits && !row.Ends[_context.To].Joins && !match.Draft.HasRoomFor(row.Codes[_context.To]);

    /// <summary>A later row is a better home than a full subfield, unless it only differs in the mark that it was read by.</summary>
    private bool HasLaterChoice(Row[] rows, int at, PartMatch match, in Piece piece)
    {
        foreach (var row in rows.AsSpan(at + 1))
        {
            if (row.Ends[_context.From].Mark == rows[at].Ends[_context.From].Mark && IsUsable(row, match, piece))
            {
                return true;
            }
        }

        return false;
    }
}
