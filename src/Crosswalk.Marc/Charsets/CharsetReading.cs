using System.Globalization;

namespace Crosswalk.Marc.Charsets;

/// <summary>A record's text as one character set gives it, and how well that text suits the record's languages.</summary>
internal sealed class CharsetReading
{
    // In points of TextPlausibility, where one well-placed letter is worth about 2.
    private const double NativeLetterBonus = 0.7;
    private const double ForeignLetterPenalty = 1;
    private const double MisfitAtMost = 0.2;

    // A foreign letter may be rare, and beside another accent, without being out of place.
    private const double ForeignMisfitAtMost = -1;

    private readonly List<(char Letter, char After)> _foreignLatin = [];

    public CharsetReading(Charset charset, string text, IReadOnlyList<Alphabet> alphabets)
    {
        Charset = charset;
        Text = text;
        var foreignPenalty = alphabets.Any(alphabet => alphabet.HasLetters) ? ForeignLetterPenalty : 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsAscii(text[i]))
            {
                Weigh(i, alphabets, foreignPenalty);
            }
        }
    }

    public Charset Charset { get; }

    public string Text { get; }

    /// <summary>How much the text looks like writing in any language.</summary>
    public double Plausibility { get; private set; }

    /// <summary>How much it looks like writing in the record's languages.</summary>
    public double Score { get; set; }

    public int NativeLetters { get; private set; }

    public int ForeignLetters { get; private set; }

    /// <summary>The characters that make no sense where they stand.</summary>
    public int Misfits { get; private set; }

    public bool IsLatin { get; private set; } = true;

    /// <summary>Every character is in its place, and every letter is one of the record's languages.</summary>
    public bool IsNative => Misfits == 0 && ForeignLetters == 0;

    /// <summary>The wrong Latin code page gives foreign letters that no one language has together.</summary>
    public int StrayLetters => _foreignLatin.Count == 0
        ? 0
        : _foreignLatin.Count - Alphabet.All.Max(alphabet => _foreignLatin.Count(each => alphabet.Has(each.Letter, each.After)));

    private void Weigh(int at, IReadOnlyList<Alphabet> alphabets, double foreignPenalty)
    {
        var c = Text[at];
        var score = TextPlausibility.ScoreAt(Text, at);
        var misfitAtMost = MisfitAtMost;
        Plausibility += score;
        if (char.IsLetter(c) && c is not ('º' or 'ª' or (>= '\u02B0' and <= '\u02FF')))
        {
            var after = at + 1 < Text.Length ? Text[at + 1] : ' ';
            var isLatin = c is < '\u0370' or (>= '\u1E00' and < '\u1F00');
            IsLatin &= isLatin;
            if (IsIn(alphabets, c, after))
            {
                // A letter that is rare in the world is not rare in its own language.
                score += NativeLetterBonus + TextPlausibility.Rarity(c);
                NativeLetters++;
            }
            else
            {
                ForeignLetters++;
                if (isLatin)
                {
                    _foreignLatin.Add((c, after));
                    Score -= foreignPenalty;
                    misfitAtMost = ForeignMisfitAtMost;
                }
            }
        }
        else if (char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark && at > 0 && char.IsAsciiLetter(Text[at - 1]))
        {
            // A letter that Unicode has only in two parts belongs to a romanisation.
            ForeignLetters++;
            Score -= foreignPenalty;
        }

        Score += score;
        Misfits += score <= misfitAtMost ? 1 : 0;
    }

    private static bool IsIn(IReadOnlyList<Alphabet> alphabets, char letter, char after)
    {
        for (var i = 0; i < alphabets.Count; i++)
        {
            if (alphabets[i].Has(letter, after))
            {
                return true;
            }
        }

        return false;
    }
}
