using System.Runtime.CompilerServices;

namespace Crosswalk.Mapping.Text;

/// <summary>What a format's records have at the edges of their subfields, beyond ISBD's marks. By default it is nothing.</summary>
internal sealed record EdgeConventions
{
    // The last two characters of the stray endings, by which nearly every text is known to have none.
    private readonly CodeSet _strayLast;
    private readonly CodeSet _strayBeforeLast;

    /// <summary>Characters beyond ASCII that may follow a mark without being seen.</summary>
    public char[] Invisible { get; init; } = [];

    /// <summary>Endings that are read as another mark.</summary>
    public (string Ending, string Mark)[] Stray
    {
        get;
        init
        {
            field = value;
            var endings = value.Select(stray => stray.Ending).Where(ending => ending is [.., < '\u0080']).ToList();
            _strayLast = CodeSet.Of(endings.Select(ending => ending[^1]));
            var areAllLonger = endings.TrueForAll(ending => ending.Length > 1);
            _strayBeforeLast = areAllLonger ? CodeSet.Of(endings.Select(ending => ending[^2])) : CodeSet.All;
        }
    } = [];

    /// <summary>A last word that fits keeps the sign that it ends in.</summary>
    public TextPattern? WholeWords { get; init; }

    /// <summary>A text that fits ends in an abbreviation, whether or not the table has it.</summary>
    public TextPattern? Abbreviations { get; init; }

    /// <summary>Signs that are punctuation only in a field whose rule has them as a mark.</summary>
    public string RareMarks { get; init; } = "";

    /// <summary>Characters that end a sentence as a full stop does.</summary>
    public string Stops { get; init; } = "";

    /// <summary>The text with its last mark spelt as the rules know it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public string Regular(string value) =>
        value is [.., > ' ' and <= '~' and var last] && !_strayLast.Contains(last) ? value : Respelt(value);

    /// <summary>Whether the sign that ends the text belongs to its last word, as in an address.</summary>
    public bool EndsInWholeWord(ReadOnlySpan<char> text) =>
        WholeWords is not null && text is [.., not ' ', '/' or '='] && WholeWords.Regex.IsMatch(text[(text.LastIndexOf(' ') + 1)..]);

    private string Respelt(string value)
    {
        var isRegular = value is [.., < '\u0080' and var before, > ' ' and <= '~'] && !_strayBeforeLast.Contains(before);
        if (isRegular || value.Length == 0 || char.IsLetter(value[^1]))
        {
            return value;
        }

        var visible = value.AsSpan().TrimEnd();
        if (Invisible.Length > 0 && visible.TrimEnd(Invisible) is var shown && EdgePunctuation.Trailing(shown).Length > 0)
        {
            visible = shown;
        }

        foreach (var (ending, mark) in Stray)
        {
            if (visible.Length > ending.Length && visible[^1] == ending[^1] && visible.EndsWith(ending))
            {
                return string.Concat(visible[..^ending.Length], mark);
            }
        }

        return visible.Length == value.Length ? value : visible.ToString();
    }
}
