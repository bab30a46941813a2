using System.Buffers;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Writes arranged elements as subfields, with the punctuation that the target wants between and around them.</summary>
internal sealed class SubfieldWriter(ConversionContext context)
{
    /// <summary>Between two elements that must share a subfield, when nothing else is said.</summary>
    private const string DefaultJoin = " ;";

    private readonly FinalStop _finalStop = new(context.Rulebook.Abbreviations);
    private readonly ArrayBufferWriter<char> _text = new(256);

    private bool IsPunctuated => context.IsPunctuated;

    private TextPattern? Shapes => context.SourceFormat.Edges.Abbreviations;

    /// <param name="elements">In order; those of one subfield have the same key.</param>
    /// <param name="rule">Says how the field ends.</param>
    /// <param name="prefix">A label to put before the first text.</param>
    /// <param name="subfields">Takes the result.</param>
    public void Write(ReadOnlySpan<Element> elements, Rule rule, string? prefix, SubfieldList subfields)
    {
        var lastText = elements.Length - 1;
        while (lastText >= 0 && elements[lastText].IsPlain)
        {
            lastText--;
        }

        var first = 0;
        for (var i = 0; i < elements.Length; i++)
        {
            ref readonly var element = ref elements[i];
            var goesOn = i + 1 < elements.Length && elements[i + 1].Key == element.Key;
            if (element.IsPlain && first == i && !goesOn && (prefix is null || !char.IsAsciiLetter(element.Code)))
            {
                subfields.Add(new Subfield(element.Code, element.Text.ToString()));
                first++;
                continue;
            }

            if (first == i && !goesOn && prefix is null && element.Row?.Ends[context.To].Brackets is null)
            {
                subfields.Add(new Subfield(element.Code, Alone(elements, i, rule, isLast: i >= lastText)));
                first++;
                continue;
            }

            if (prefix is not null)
            {
                _text.Write(prefix);
                _text.Write(" ");
                prefix = null;
            }

            WriteElement(elements, i, rule, isFirst: first == i, goesOn, isLast: i >= lastText);
            if (!goesOn)
            {
                subfields.Add(new Subfield(elements[first].Code, _text.WrittenSpan.ToString()));
                _text.ResetWrittenCount();
                first = i + 1;
            }
        }
    }

    /// <summary>An element that has its subfield to itself. Its string is kept if nothing changes.</summary>
    private string Alone(ReadOnlySpan<Element> elements, int i, Rule rule, bool isLast)
    {
        var hasNext = !isLast && !elements[i + 1].IsPlain;
        var mark = IsPunctuated ? MarkAfter(elements, i, rule, goesOn: false, hasNext, isLast) : null;
        var text = OwnText(elements, i, mark, isLast);
        if (mark is null || !IsNeeded(text.Span, mark, hasNext ? null : rule.EndUnless))
        {
            return text.ToString();
        }

        return string.Concat(text.Span, EdgePunctuation.After(text.Span, mark));
    }

    private void WriteElement(ReadOnlySpan<Element> elements, int i, Rule rule, bool isFirst, bool goesOn, bool isLast)
    {
        ref readonly var element = ref elements[i];
        var brackets = BracketsOf(element, isFirst);
        var hasNext = goesOn || (!isLast && !elements[i + 1].IsPlain);
        var mark = MarkAfter(elements, i, rule, goesOn, hasNext, isLast);
        if (brackets is not null && !(i > 0 && SharesBrackets(elements[i - 1], element)))
        {
            _text.Write([brackets[0]]);
        }

        _text.Write(OwnText(elements, i, mark, isLast).Span);
        if (brackets is not null && !(hasNext && SharesBrackets(element, elements[i + 1])))
        {
            _text.Write([brackets[1]]);
        }

        if (mark is not null && IsNeeded(_text.WrittenSpan, mark, hasNext ? null : rule.EndUnless))
        {
            _text.Write(EdgePunctuation.After(_text.WrittenSpan, mark));
        }

        _text.Write(goesOn && elements[i + 1].Row?.Ends[context.To].IsTight != true ? " " : "");
    }

    private string? MarkAfter(ReadOnlySpan<Element> elements, int i, Rule rule, bool goesOn, bool hasNext, bool isLast)
    {
        if (!goesOn && !IsPunctuated)
        {
            return null;
        }

        ref readonly var element = ref elements[i];
        if (!hasNext)
        {
            return isLast && !element.IsPlain ? rule.End : null;
        }

        ref readonly var next = ref elements[i + 1];
        if (next.Row?.Ends[context.To].Brackets is not null && !SharesBrackets(element, next))
        {
            return null;
        }

        return goesOn ? JoinMark(element, next) : MarkBefore(element, next, opensSubfield: true);
    }

    /// <summary>The element's text, less a last stop that is only punctuation.</summary>
    private ReadOnlyMemory<char> OwnText(ReadOnlySpan<Element> elements, int i, string? mark, bool isLast)
    {
        ref readonly var element = ref elements[i];
        var text = element.Text.Span;
        var keepsStop = !text.EndsWith('.') || element.IsPlain || element.OwnsStop || mark == "."
            || !_finalStop.IsPunctuation(text, IsStopExpected(elements, i, isLast), element.Row?.HasInitials ?? true, Shapes);
        return keepsStop ? element.Text : element.Text[..^1].TrimEnd();
    }

    // Without punctuation, brackets stay only where they set one element off from another inside a subfield.
    private string? BracketsOf(in Element element, bool isFirst) =>
        IsPunctuated || !isFirst || context.To == Dialect.Unimarc ? element.Row?.Ends[context.To].Brackets : null;

    private bool SharesBrackets(in Element one, in Element next) =>
        one.Row?.Ends[context.To] is { Brackets: not null } first && next.Row?.Ends[context.To] is { } second
        && first.Brackets == second.Brackets && first.Joins == second.Joins && (IsPunctuated || one.Key == next.Key);

    // UNIMARC shows parallel data by an equals sign of its own.
    private static string? MarkBefore(in Element previous, in Element next, bool opensSubfield) =>
        next.Before == " =" && next.Row?.Ends.Marc21.Mark is not null
            ? next.Before
            : next.Row?.Ends.Marc21.MarkAfter(previous.Row?.Codes.Unimarc ?? default, opensSubfield);

    private string JoinMark(in Element previous, in Element next)
    {
        if (context.To == Dialect.Marc21)
        {
            return MarkBefore(previous, next, opensSubfield: false) ?? DefaultJoin;
        }

        // An empty, tight mark joins the pieces of one code, whose signs are its own.
        var keepsOwnMark = next.Before.Length > 0 && next.Row?.Ends.Unimarc is not ({ Brackets: not null } or { Mark: "", IsTight: true });
        return keepsOwnMark ? next.Before : next.Row?.Ends.Unimarc.Mark ?? next.Row?.Ends.Marc21.Mark ?? DefaultJoin;
    }

    // Many MARC 21 fields end in a stop whatever their rule says, and one may stand in for any other mark.
    private bool IsStopExpected(ReadOnlySpan<Element> elements, int i, bool isLast) =>
        context.From == Dialect.Marc21
            ? isLast || elements[i + 1].IsPlain || elements[i + 1].Row?.Ends.Marc21 is { Mark: not null } or { Brackets: "[]" }
            : !isLast && elements[i].Row is { HasListedAbbreviationsOnly: true };

    /// <summary>No mark is doubled, a question ends its own sentence, and an open date takes nothing after it.</summary>
    private bool IsNeeded(ReadOnlySpan<char> text, string mark, string? endUnless)
    {
        if (text.IsEmpty || mark.Length == 0)
        {
            return false;
        }

        var last = text is [.., '.' or '?' or '!', '"' or '”' or '»'] && endUnless is not "." ? text[^2] : text[^1];
        if (last > '~' && context.Result.Format.Edges.Stops.Contains(last))
        {
            last = '.';
        }

        if (endUnless is not null)
        {
            return !endUnless.Contains(last);
        }

        return mark switch
        {
            "." => last is not ('.' or '?' or '!' or '-'),
            "," => last is not ('-' or ','),
            _ => true,
        };
    }
}
