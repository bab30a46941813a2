using System.Globalization;

namespace Crosswalk.Marc;

/// <summary>Something to tell a person, as data. It is put into words last, by its template in the folder messages.</summary>
/// <param name="Key">The catalogue's name, a stop, and the key there.</param>
/// <param name="Arguments">For the template's {0}, {1} and so on. One may be a phrase itself.</param>
internal sealed record Phrase(string Key, params object[] Arguments)
{
    private const string OptionSign = "--";

    private string? _text;

    /// <summary>The wording, in stretches of text and the names of options, which each medium shows in its own way.</summary>
    public IEnumerable<(string Text, bool IsOption)> Pieces => MessageCatalogue.Template(Key).Split('{', '}').SelectMany(PiecesOf);

    /// <summary>A text that is worded already, such as the <c>why</c> of a rule.</summary>
    public static Phrase Quoting(string text) => new("common.quotation", text);

    public bool Equals(Phrase? other) => Key == other?.Key && Arguments.SequenceEqual(other.Arguments);

    public override int GetHashCode() => Key.GetHashCode(StringComparison.Ordinal);

    /// <summary>As plain text, with options as they are typed.</summary>
    public override string ToString() => _text ??= string.Concat(Pieces.Select(piece => (piece.IsOption ? OptionSign : "") + piece.Text));

    // Every second piece of a template stood between braces.
    private IEnumerable<(string Text, bool IsOption)> PiecesOf(string piece, int index)
    {
        if (int.IsEvenInteger(index))
        {
            return [(piece, false)];
        }

        if (piece.StartsWith(OptionSign, StringComparison.Ordinal))
        {
            return [(piece[OptionSign.Length..], true)];
        }

        var argument = Arguments[int.Parse(piece, CultureInfo.InvariantCulture)];
        return argument is Phrase inner ? inner.Pieces : [(Convert.ToString(argument, CultureInfo.InvariantCulture) ?? "", false)];
    }
}
