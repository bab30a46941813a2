using System.Buffers;

namespace Crosswalk.Marc.Reading;

/// <summary>Puts blanks back in fixed-length coded data where a system has exported a visible sign for them.</summary>
internal static class CodedBlanks
{
    private static readonly SearchValues<char> Signs = SearchValues.Create("#-^_\\");

    public static void Repair(List<Field> fields, Dialect dialect, List<(int Field, Finding Finding)> repairs)
    {
        for (var i = 0; i < fields.Count; i++)
        {
            if (dialect == Dialect.Marc21 && fields[i] is ControlField { TagNumber: >= 6 and <= 8 } control)
            {
                if (Blanked(control.Data, control) is { } data)
                {
                    fields[i] = new ControlField(control.Tag, data);
                    repairs.Add((i, Repaired(control, Finding.WholeField, control.Data)));
                }
            }
            else if (dialect == Dialect.Unimarc && IsCodedUnimarcTag(fields[i].TagNumber) && fields[i] is DataField coded)
            {
                if (coded.Subfields is [{ Code: 'a' } first, ..] && Blanked(first.Value, coded) is { } value)
                {
                    fields[i] = coded.With(coded.Subfields.SetItem(0, new Subfield('a', value)));
                    repairs.Add((i, Repaired(coded, Finding.SubfieldElement('a'), first.Value)));
                }
            }
        }
    }

    private static bool IsCodedUnimarcTag(int number) => number is 100 or (>= 105 and <= 121) or 125 or 126 or 130 or 135 or 140 or 141;

    private static Finding Repaired(Field field, string element, string value)
    {
        var finding = Finding.Repaired(FileReasons.BlankPlaceholder, new("reading.signs-in-codes"));
        return finding with { Tag = field.Tag, Element = element, Value = value };
    }

    /// <summary>Null if there is nothing to change.</summary>
    private static string? Blanked(string text, Field field)
    {
        if (!text.AsSpan().ContainsAny(Signs))
        {
            return null;
        }

        var blanked = string.Create(text.Length, (text, field), static (result, source) =>
        {
            for (var at = 0; at < result.Length; at++)
            {
                var c = source.text[at];
                var isCode = c == '-' && IsHyphenACode(source.field, at);
                result[at] = Signs.Contains(c) && !isCode ? ' ' : c;
            }
        });
        return blanked == text ? null : blanked;
    }

    // Hyphens mean "unknown" in a running time, a bit depth, a reduction ratio and an inspection date,
    // and stand for the unknown digits of a year.
    private static bool IsHyphenACode(Field field, int at) => field.TagNumber switch
    {
        6 => at is >= 1 and <= 3 && field.Body is ['g' or 'k' or 'o' or 'r', ..],
        7 => at >= 6 && field.Body is ['c' or 'h' or 'm', ..],
        8 => IsInRunningTime(field.Body, at) || IsInYear(field.Body, at),
        130 => at is >= 4 and <= 6,
        135 => at is >= 5 and <= 7,
        _ => false,
    };

    private static bool IsInRunningTime(string field008, int at) => at is >= 18 and <= 20 && field008.Length > 21 && field008[21] == ' ';

    private static bool IsInYear(string field008, int at) => at switch
    {
        >= 7 and <= 10 => char.IsAsciiDigit(field008[7]),
        >= 11 and <= 14 => char.IsAsciiDigit(field008[11]),
        _ => false,
    };
}
