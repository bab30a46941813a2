using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>
/// A code in a cell of a CSV table. An apostrophe protects one that a spreadsheet would run as a formula, or a table read as a blank.
/// </summary>
internal static class CodeCell
{
    private const char Protection = '\'';

    public static string Write(string code)
    {
        if (code.Length == 0)
        {
            return "#";
        }

        return NeedsProtection(code) ? Protection + code : code;
    }

    public static string Read(Node cell) => cell.Text is [Protection, .. var code] && NeedsProtection(code) ? code : cell.Code.Trim();

    private static bool NeedsProtection(string code) =>
        code.Contains('#') || code.TrimStart(Protection) is Node.Blank or ['=' or '+' or '-' or '@', ..];
}
