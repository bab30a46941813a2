using Crosswalk.Batch.Reports.Totals;
using static System.Net.WebUtility;

namespace Crosswalk.Batch.Reports.Html;

/// <summary>Small pieces of HTML that several parts of the page use.</summary>
internal static class Markup
{
    private const int MostPieceCharacters = 300;

    public static string KindBadge(FindingKind kind) => $"""<span class="kind {kind.Key()}">{kind.Key()}</span>""";

    /// <summary>Words a phrase, and marks each option. A page keeps it on one line, or makes a control of it.</summary>
    public static string Of(Phrase phrase) =>
        string.Concat(phrase.Pieces.Select(piece => piece.IsOption ? Option(piece.Text) : Text(piece.Text)));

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

    private static string Option(string name) => $"""<kbd data-option="{name}">--{name}</kbd>""";

    private static string Text(string text) => HtmlEncode(Clip(text, MostPieceCharacters));
}
