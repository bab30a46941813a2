using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Does to one value what its row says, and adds it to the attempt.</summary>
internal sealed class ValueConverter(ConversionContext context, RuleAttempt attempt, ArticleConverter articles)
{
    /// <summary>Returns false, with the cause noted, if the row cannot take the value.</summary>
    public bool Add(Row row, PartMatch match, in Piece piece)
    {
        var from = row.Ends[context.From];
        var keepsMarks = row.IsPlain && row.Table is null && from.Trim is null;
        var text = keepsMarks && piece.Whole is { } whole ? whole.AsMemory().Trim() : piece.Text;
        if (from.Address.HasPositions)
        {
            text = from.Address.Slice(piece.Whole).ToString().AsMemory();
        }

        if (from.Prefix is { } prefix)
        {
            if (!text.Span.StartsWith(prefix))
            {
                return false;
            }

            text = text[prefix.Length..];
        }

        if (from.Trim is { } edges)
        {
            text = text.Trim(edges);
        }

        if (from.Rewrite is { } rewrite)
        {
            if (rewrite.Replace(text.Span, match.Source, context.Conditions) is not { } rewritten)
            {
                return Refuse(piece, ElementOutcome.WrongForm);
            }

            text = rewritten.AsMemory();
            foreach (var code in rewrite.QuotedCodes)
            {
                attempt.Enter(match.Source.IndexOf(code), ElementOutcome.Taken);
            }
        }

        if (row.Form?.Holds(new ConditionInput(context.Conditions, match.Source, text.Span, piece.Before)) == false)
        {
            return Refuse(piece, ElementOutcome.WrongForm);
        }

        if (row.Omits)
        {
            attempt.Omitted.Add(piece.Index);
            attempt.Enter(piece.Index, ElementOutcome.Taken);
            return true;
        }

        if ((from.Brackets ?? row.Ends[context.To].Brackets) is { } brackets)
        {
            // A stop inside the brackets closes no field, so it is text.
            var isClosed = text.Span.TrimEnd('.').EndsWith(brackets[1]);
            return AddEach(row, match, isClosed ? piece with { OwnsStop = true } : piece, Brackets.Remove(text, brackets));
        }

        return row.Separators.Length > 0 ? AddTerms(row, match, piece, text) : AddEach(row, match, piece, text);
    }

    /// <summary>A term that the table lists whole is one, whatever words it has.</summary>
    private bool AddTerms(Row row, PartMatch match, in Piece piece, ReadOnlyMemory<char> text)
    {
        if (row.Table?.Lists(context.From, text.Span) == true)
        {
            return AddOne(row, match, piece, text);
        }

        var isTaken = false;
        foreach (var term in text.ToString().Split(row.Separators, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            isTaken |= AddOne(row, match, piece, term.AsMemory());
        }

        return isTaken;
    }

    private bool AddEach(Row row, PartMatch match, in Piece piece, ReadOnlyMemory<char> text) =>
        row.Each == 0 || text.Length <= row.Each ? AddOne(row, match, piece, text) : AddRun(row, match, piece, text);

    private bool AddRun(Row row, PartMatch match, in Piece piece, ReadOnlyMemory<char> text)
    {
        if (text.Length % row.Each != 0 || !AreAllListed(row, text.Span))
        {
            return AddOne(row, match, piece, text);
        }

        var isTaken = false;
        for (var at = 0; at < text.Length; at += row.Each)
        {
            isTaken |= AddOne(row, match, piece, text.Slice(at, row.Each));
        }

        return isTaken;
    }

    private bool AreAllListed(Row row, ReadOnlySpan<char> codes)
    {
        while (!codes.IsEmpty && (row.Table?.Lists(context.From, codes[..row.Each]) ?? true))
        {
            codes = codes[row.Each..];
        }

        return codes.IsEmpty;
    }

    private bool AddOne(Row row, PartMatch match, in Piece piece, ReadOnlyMemory<char> text)
    {
        var to = row.Ends[context.To];
        var outcome = ElementOutcome.Taken;
        if (row.Table?.For(context.Language).Translate(context.From, text.Span) is { Length: > 0 } found)
        {
            text = found.AsMemory();
            outcome = ElementOutcome.TakenByTable;
        }
        else if (row.Table is not null && !row.KeepsUnknown)
        {
            return Refuse(piece, ElementOutcome.UnknownCode);
        }
        else if (row.ReportsUnknown)
        {
            attempt.Repairs.Add(Repairs.UntranslatedCode(row, context.From, text.ToString()));
        }
        else if (row.Labels is { } labels)
        {
            if (!labels.TryGetValue(text.ToString(), out var label) || !context.MayWrite(label))
            {
                return false;
            }

            text = label.In(context.Language).AsMemory();
            outcome = ElementOutcome.TakenByTable;
        }
        else if (row.Operation == Operation.AuthorityLink)
        {
            if (AuthorityLinks.Convert(text, context.To, context.Options.AuthorityPrefix) is not { } link)
            {
                return Refuse(piece, ElementOutcome.AuthorityLink);
            }

            text = link.AsMemory();
        }
        else if (row.Operation == Operation.ExtendedDate)
        {
            if (ExtendedDates.Convert(text.ToString(), context.To) is not { } date)
            {
                return Refuse(piece, ElementOutcome.WrongForm);
            }

            text = date.AsMemory();
        }

        foreach (var (old, replacement) in to.Replacements)
        {
            if (text.Span.Contains(old, StringComparison.Ordinal))
            {
                text = text.ToString().Replace(old, replacement, StringComparison.Ordinal).AsMemory();
            }
        }

        return Place(row, match, piece, to.Prefix is { } prefix ? string.Concat(prefix, text.Span).AsMemory() : text, outcome);
    }

    /// <summary>Adds a converted value, unless its subfield is taken and cannot be shared.</summary>
    private bool Place(Row row, PartMatch match, in Piece piece, ReadOnlyMemory<char> text, ElementOutcome outcome)
    {
        var to = row.Ends[context.To];
        var code = to.Address.Code;
        var isCode = row.IsPlain && row.Table is not null;
        if (!isCode && (match.Draft.NonFiling >= 0 || to.InfersArticle || (context.MayHaveMarkers && NonSortMarkers.MayBeIn(text.Span))))
        {
            (text, var isAnyLost) = articles.Convert(text, row, match.Draft);
            if (isAnyLost)
            {
                outcome = ElementOutcome.TakenWithoutMarkers;
            }
        }

        var isRepeat = row.IsUnique && attempt.HasAlready(match, code, text.Span);
        if (!isRepeat && row.IsPlain && !row.RepeatsField && !to.Joins && !match.Draft.HasRoomFor(code))
        {
            return Refuse(piece, ElementOutcome.NotRepeatable);
        }

        if (!isRepeat && !text.IsEmpty)
        {
            attempt.Add(match, code, text, row, piece.Before, piece.OwnsStop);
            attempt.Elements[^1].Source = piece.Index;
        }

        attempt.HasContent |= !text.IsEmpty && row.GivesContent(context.From);
        attempt.Enter(piece.Index, outcome);
        return true;
    }

    private bool Refuse(in Piece piece, ElementOutcome cause)
    {
        attempt.Enter(piece.Index, cause);
        return false;
    }
}
