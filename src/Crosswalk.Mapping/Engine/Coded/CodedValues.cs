using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Engine.Coded;

/// <summary>Converts the value of one run of coded positions.</summary>
internal static class CodedValues
{
    /// <summary>Returns the length written, which is all of the room if it is fixed; or -1 if the value has no counterpart.</summary>
    public static int Convert(Row row, Dialect from, ReadOnlySpan<char> text, Span<char> room, bool isFixed)
    {
        // Most runs are one letter, digit or blank, for another.
        if (text is [var code] && isFixed && room.Length == 1 && row.Each <= 1 && (code == ' ' || char.IsAsciiLetterOrDigit(code))
            && row.Table?.Translate(from, text) is ([] or [< '\u0080']) and var counterpart)
        {
            room[0] = counterpart is [var only] ? only : ' ';
            return 1;
        }

        return ConvertRun(row, from, text, room, isFixed);
    }

    private static int ConvertRun(Row row, Dialect from, ReadOnlySpan<char> text, Span<char> room, bool isFixed)
    {
        Span<char> source = stackalloc char[Math.Min(text.Length, Address.MostPositions)];
        var (hasPlaceholder, isAllFill) = (false, true);
        for (var i = 0; i < source.Length; i++)
        {
            var isPlaceholder = !char.IsAsciiLetterOrDigit(text[i]) && BlankPlaceholders.Contains(text[i]);
            source[i] = isPlaceholder ? ' ' : text[i];
            hasPlaceholder |= isPlaceholder;
            isAllFill &= source[i] == CodedData.Fill;
        }

        // A table may list a placeholder, or the fill character, as a code.
        var isLiteral = (hasPlaceholder || isAllFill) && row.Table?.Lists(from, text) == true;
        if (isLiteral)
        {
            text[..source.Length].CopyTo(source);
        }
        else if (isAllFill && row.Operation != Operation.Year)
        {
            return -1;
        }

        var length = row switch
        {
            { Operation: Operation.Date } => Date(source, room, row.CenturyPivot),
            { Operation: Operation.Year } => Year(source, room, row.Ends[from.Other()].UnknownDigit),
            { Table: { } table, Each: > 0 } => List(table, from, source, row.Each, room),
            { Table: { } table } when table.Translate(from, source) is { } found => Copy(found, room),
            _ => row.Table is null || row.KeepsUnknown ? Copy(source, room) : -1,
        };
        if (length < 0 || !isFixed)
        {
            return length;
        }

        room[length..].Fill(' ');
        return room.Length;
    }

    private static int Copy(ReadOnlySpan<char> value, Span<char> room) =>
        System.Text.Ascii.IsValid(value) && value.TryCopyTo(room) ? value.Length : -1;

    private static int Date(ReadOnlySpan<char> date, Span<char> room, int pivot)
    {
        if (date.Length < 2 || date.ContainsAnyExceptInRange('0', '9') || Math.Abs(date.Length - room.Length) is not (0 or 2))
        {
            return -1;
        }

        var isLastCentury = ((date[0] - '0') * 10) + date[1] - '0' >= pivot;
        (isLastCentury ? "19" : "20").CopyTo(room);
        date[Math.Max(date.Length - room.Length, 0)..].CopyTo(room[Math.Max(room.Length - date.Length, 0)..]);
        return room.Length;
    }

    private static int Year(ReadOnlySpan<char> year, Span<char> room, char unknown)
    {
        for (var i = 0; i < room.Length; i++)
        {
            room[i] = i < year.Length && char.IsAsciiDigit(year[i]) ? year[i] : unknown;
        }

        return room.Length;
    }

    /// <summary>Codes stand from the left, each once. A list with none is looked up as a blank.</summary>
    private static int List(CodeTable table, Dialect from, ReadOnlySpan<char> codes, int width, Span<char> room)
    {
        if (codes.IsWhiteSpace())
        {
            return Copy(table.Translate(from, " ") ?? "", room);
        }

        var length = 0;
        var isAnyKnown = false;
        for (; codes.Length >= width; codes = codes[width..])
        {
            if (codes[0] is not (' ' or CodedData.Fill) && table.Translate(from, codes[..width]) is { } found)
            {
                isAnyKnown = true;
                if (!room[..length].Contains(found, StringComparison.Ordinal) && found.TryCopyTo(room[length..]))
                {
                    length += found.Length;
                }
            }
        }

        return isAnyKnown ? length : -1;
    }
}
