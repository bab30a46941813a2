using System.Text.RegularExpressions;
using static System.Net.WebUtility;

namespace Crosswalk.Batch.Reports.Html;

/// <summary>Small pieces of HTML that several parts of the page use.</summary>
internal static partial class Markup
{
    public static string KindBadge(FindingKind kind) => $"""<span class="kind {kind.Key()}">{kind.Key()}</span>""";

    /// <summary>Encodes a message, and marks each option. A page keeps it on one line, or makes a control of it.</summary>
    public static string WithOptions(string message) => Option().Replace(HtmlEncode(message), """<kbd data-option="$1">$0</kbd>""");

    public static string Clip(string text, int mostCharacters)
    {
        if (text.Length <= mostCharacters)
        {
            return text;
        }

        var wouldSplitPair = char.IsLowSurrogate(text[mostCharacters]);
        var length = wouldSplitPair ? mostCharacters - 1 : mostCharacters;
        return $"{text.AsSpan(0, length)}…";
    }

    [GeneratedRegex(@"(?<=^|[\s(])--([a-z][a-z0-9-]*)")]
    private static partial Regex Option();
}
