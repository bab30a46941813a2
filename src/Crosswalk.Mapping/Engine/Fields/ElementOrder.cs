using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Puts elements in the order of the target format, and decides which of them share a subfield.</summary>
internal sealed class ElementOrder(ConversionContext context, RuleAttempt attempt)
{
    // Ranks: the opening subfields come below Middle, each part has a band above it, and the closing subfields come at End.
    private const int Middle = 1 << 6;
    private const int PerMatch = 1 << 8;
    private const int End = 1 << 28;

    private const int MostForInsertionSort = 32;

    private readonly int[] _subfieldOfCode = new int[128];

    /// <summary>Leaves in each element's <see cref="Element.Key"/> the number of its subfield.</summary>
    public void Arrange(Span<Element> elements, Rule rule, FieldDraft draft)
    {
        if (elements.Length <= 1)
        {
            return;
        }

        var hasBrackets = false;
        var isInOrder = true;
        var hasFixedPlace = false;
        var previous = 0;
        foreach (ref var element in elements)
        {
            element.Key = Rank(element, rule, draft);
            isInOrder &= element.Key >= previous;
            previous = element.Key;
            hasFixedPlace |= element.Row?.Ends[context.To].PlacedAfter.IsEmpty == false;
            hasBrackets |= context.To == Dialect.Marc21 && element.Row?.Ends.Marc21.Brackets is not null;
        }

        if (!isInOrder)
        {
            Sort(elements);
        }

        if (hasFixedPlace)
        {
            MoveToFixedPlace(elements);
        }

        if (hasBrackets)
        {
            SortWithinBrackets(elements);
        }

        if (AssignSubfields(elements, rule, draft))
        {
            Sort(elements);
        }

        if (context.To == Dialect.Unimarc && elements[1].Row?.Operation == Operation.AuthorityLink)
        {
            PairLinksWithText(elements);
        }
    }

    /// <summary>Stable, and nearly free when the elements are in order already.</summary>
    private static void Sort(Span<Element> elements)
    {
        for (var i = 1; i < elements.Length; i++)
        {
            if (elements[i - 1].Key > elements[i].Key && elements.Length > MostForInsertionSort)
            {
                elements.ToArray().OrderBy(element => element.Key).ToArray().CopyTo(elements);
                return;
            }

            for (var at = i; at > 0 && elements[at - 1].Key > elements[at].Key; at--)
            {
                (elements[at - 1], elements[at]) = (elements[at], elements[at - 1]);
            }
        }
    }

    /// <summary>The first element that has such a place goes there: the medium, after the title proper and its parts.</summary>
    private void MoveToFixedPlace(Span<Element> elements)
    {
        var from = 0;
        while (elements[from].Row?.Ends[context.To].PlacedAfter.IsEmpty != false)
        {
            from++;
        }

        var moved = elements[from];
        var leaders = moved.Row?.Ends[context.To].PlacedAfter ?? default;
        elements[(from + 1)..].CopyTo(elements[from..]);
        var to = 0;
        var hasTitle = false;

        // In a heading, which has an order of its own, what joins the first $a is a forename.
        var mayHaveTitles = attempt[moved.Match].Rule.Order is null;
        for (; to < elements.Length - 1; to++)
        {
            var code = elements[to].Code;
            var isFurtherTitle = mayHaveTitles && hasTitle && code == NonFiling.TitleCode;
            if (isFurtherTitle || !(leaders.Contains(code) || context.Result.Format.FirstCodes.Contains(code)))
            {
                break;
            }

            hasTitle |= code == NonFiling.TitleCode;
        }

        elements[to..^1].CopyTo(elements[(to + 1)..]);
        elements[to] = moved;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Rank(in Element element, Rule rule, FieldDraft draft)
    {
        var format = context.Result.Format;
        if (format.FirstCodes.Contains(element.Code) && !(char.IsAsciiLetter(element.Code) && format.FirstExcept.Contains(draft.Tag)))
        {
            return format.First.IndexOf(element.Code);
        }

        if (format.Last.Contains(element.Code))
        {
            return End;
        }

        // UNIMARC begins with a field's one $a, even where that comes from a default or from MARC 21's last subfield.
        if (context.To == Dialect.Unimarc && element.Code == 'a' && !draft.Definition.Repeats('a'))
        {
            return Middle - 1;
        }

        // The rule's order runs across its parts; a part's own only within it.
        var part = attempt[element.Match].Rule;
        var order = context.To == Dialect.Marc21 ? rule.Order ?? part.Order : null;
        var start = Middle + (order is not null && rule.Order is not null ? 0 : element.Match * PerMatch);
        if (order is null)
        {
            return element.Row is null && char.IsAsciiDigit(element.Code) ? End : start;
        }

        var listed = order.IndexOf(element.Code);
        var place = listed >= 0 ? listed : order.Length;
        var leads = element.Row is { } row && part.Rows(context.From).Leads(row);
        return start + (place * 2) + (leads ? 0 : 1);
    }

    /// <summary>What shares a pair of brackets has a fixed order, that of the rows: a meeting's number, date and place.</summary>
    private void SortWithinBrackets(Span<Element> elements)
    {
        for (var start = 0; start < elements.Length - 1; start++)
        {
            var end = start;
            var codes = default(CodeSet);
            var isRepeated = false;
            while (end < elements.Length
                && elements[end].Match == elements[start].Match
                && elements[end].Row?.Ends.Marc21 is { Brackets: not null, Joins: false })
            {
                isRepeated |= codes.Contains(elements[end].Code);
                codes = codes.With(elements[end++].Code);
            }

            if (end - start > 1 && !isRepeated)
            {
                foreach (ref var element in elements[start..end])
                {
                    element.Key = Array.IndexOf(attempt[element.Match].Rule.Subfields, element.Row);
                }

                Sort(elements[start..end]);
            }

            start = Math.Max(start, end - 1);
        }
    }

    /// <summary>Returns whether any element joins a subfield that others have followed since.</summary>
    private bool AssignSubfields(Span<Element> elements, Rule rule, FieldDraft draft)
    {
        var isRunning = rule.IsRunningText && context.To == Dialect.Marc21;
        var opened = default(CodeSet);
        var lastText = -1;
        var isClosed = false;
        var goesBack = false;
        for (var i = 0; i < elements.Length; i++)
        {
            ref var element = ref elements[i];
            var isFull = opened.Contains(element.Code) && !draft.Definition.Repeats(element.Code);
            var runsOn = isRunning && !element.IsPlain && (isFull || isClosed);
            if (lastText >= 0 && (runsOn || element.Row?.Ends[context.To].Joins == true))
            {
                element.Key = lastText;
            }
            else if (isFull)
            {
                element.Key = _subfieldOfCode[element.Code];
            }
            else
            {
                element.Key = i;
                _subfieldOfCode[element.Code] = i;
                opened = opened.With(element.Code);
                isClosed |= element.Code == rule.Last;
            }

            if (!element.IsPlain)
            {
                lastText = element.Key;
            }

            goesBack |= i > 0 && element.Key < elements[i - 1].Key;
        }

        return goesBack;
    }

    /// <summary>UNIMARC puts each authority number before the part of the heading that it is for, when every part has one.</summary>
    private static void PairLinksWithText(Span<Element> elements)
    {
        var links = 0;
        var texts = 0;
        while (links < elements.Length && elements[links].Row?.Operation == Operation.AuthorityLink)
        {
            links++;
        }

        for (var i = links; links > 1 && i < elements.Length; i++)
        {
            if (elements[i].Key == elements[i - 1].Key)
            {
                // A link between them would make two subfields of one.
                return;
            }

            texts += elements[i].IsPlain ? 0 : 1;
        }

        for (var i = 1; links == texts && i < links; i++)
        {
            // Moves the next text up to follow its link.
            var text = elements[links + i - 1];
            elements[((2 * i) - 1)..(links + i - 1)].CopyTo(elements[(2 * i)..]);
            elements[(2 * i) - 1] = text;
        }
    }
}
