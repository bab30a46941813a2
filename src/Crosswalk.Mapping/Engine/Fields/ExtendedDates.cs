using System.Globalization;
using System.Text.RegularExpressions;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>
/// Converts between the Extended Date/Time Format and UNIMARC's coded date, which has an era, YYYYMMDD, and a sign of doubt.
/// </summary>
internal static partial class ExtendedDates
{
    private const string Month = "(?<month>0[1-9]|1[0-2])";
    private const string Day = "(?<day>0[1-9]|[12][0-9]|3[01])";

    /// <summary>Null if the text is no single date.</summary>
    public static string? Convert(string text, Dialect to) => to == Dialect.Marc21 ? ToExtended(text) : ToCoded(text);

    private static string? ToExtended(string text)
    {
        if (CodedDate().Match(text) is not { Success: true } date)
        {
            return null;
        }

        var digits = date.Groups["year"].Value.PadRight(4, 'X');
        var year = date.Groups["before"].Success ? $"-{Shifted(digits, -1)}" : digits;
        string[] parts = [year == "-0000" ? "0000" : year, date.Groups["month"].Value, date.Groups["day"].Value];
        return string.Join('-', parts).TrimEnd('-') + date.Groups["doubt"].Value;
    }

    private static string? ToCoded(string text)
    {
        if (ExtendedDate().Match(text) is not { Success: true } date)
        {
            return null;
        }

        var digits = date.Groups["year"].Value.PadRight(4, '.');
        var year = date.Groups["before"].Success || digits == "0000" ? $"-{Shifted(digits, 1)}" : $" {digits}";
        var doubt = date.Groups["doubt"].Success ? '?' : ' ';
        return $"{year}{date.Groups["month"].Value,2}{date.Groups["day"].Value,2}{doubt}";
    }

    /// <summary>The extended format has a year 0, so that 44 BC is -0043.</summary>
    private static string Shifted(string year, int step) => int.TryParse(year, CultureInfo.InvariantCulture, out var number)
        ? Math.Clamp(number + step, 0, 9999).ToString("D4", CultureInfo.InvariantCulture)
        : year;

    [GeneratedRegex(
        @"\A(?:(?<before>[-c])|[ #d+])?(?:(?<year>[0-9]{4})(?:" + Month + Day + @"?)?|(?<year>[0-9]{1,3})(?:[ #.Xx?]|\z))"
        + @"[- #.Xx0]*(?<doubt>\?)?[ #]*\z")]
    private static partial Regex CodedDate();

    // Two digits alone are a century.
    [GeneratedRegex(
        @"\A(?<before>-)?(?:(?<year>[0-9]{4})(?:-?" + Month + "(?:-?" + Day + ")?)?|(?<year>[0-9]{1,3})[Xxu]+|(?<year>[0-9]{2}))"
        + @"(?:-XX)*(?<doubt>[?~%])?\z")]
    private static partial Regex ExtendedDate();
}
