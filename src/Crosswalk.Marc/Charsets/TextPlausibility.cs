using System.Globalization;

namespace Crosswalk.Marc.Charsets;

/// <summary>
/// Scores how much decoded text looks like human writing. Bytes read in the wrong set give rare letters,
/// symbols inside words, stray diacritics, and words that mix scripts or cases.
/// </summary>
internal static class TextPlausibility
{
    private const string CommonLatin = "àâãåæçêëìîïñòôõøùúûßœāăąćčēęğīıłńōśşšūżžý";
    private const string CommonestLatin = "éèüäöáíó";
    private const string LessCommonLatin = "ėěģįİķļľņőřţťůűųźșțđ";
    private const string WesternVowels = "àáâãäåæèéêëìíîòóôõöøùúû";
    private const string VowelPairs = "ée éa éo éu éi ão ãe õe ía ío íe úa úo äu äi äy öi öy øy øi";
    private const string Romanised = "ĭŭḍḥḳṃṁṇṅṛṣṭṿẓḷḻḏṯẖẏǐǎǒǔǵḱĩũẽ";
    private const string RomanisingMarks = "\u0310\u0323\u0325\u0326\u0332";
    private const string TiedLetters = "itzkpon";
    private const string CommonSigns = "«»°©’‘“”„–—…•§£€№·†‡′″،؛؟♭♯℗®¿¡\u00A0\u0098\u009C";

    private const char LigatureTie = '\u0361';
    private const char RingAbove = '\u030A';

    private enum Script
    {
        None,
        Latin,
        Cyrillic,
        Greek,
        Hebrew,
        Arabic,
        Ideographic,
        Other,
    }

    /// <summary>About +2 for each plausible character outside ASCII, and less than 0 for each that is not.</summary>
    public static double Score(string text)
    {
        double score = 0;
        for (var i = 0; i < text.Length; i++)
        {
            if (!char.IsAscii(text[i]))
            {
                score += ScoreAt(text, i);
            }
        }

        return score;
    }

    public static double ScoreAt(string text, int at) =>
        ScoreAt(text[at], at > 0 ? text[at - 1] : ' ', at + 1 < text.Length ? text[at + 1] : ' ');

    /// <summary>How much less a Latin letter scores than the commonest.</summary>
    public static double Rarity(char letter) =>
        ScriptOf(letter) == Script.Latin ? LatinFrequency(CommonestLatin[0]) - LatinFrequency(char.ToLowerInvariant(letter)) : 0;

    private static double ScoreAt(char c, char before, char after)
    {
        var category = char.GetUnicodeCategory(c);
        var isUnreadable = c == Charset.Undecodable || category is UnicodeCategory.Control or UnicodeCategory.PrivateUse;
        if (isUnreadable && c is not (NonSort.Begin or NonSort.End))
        {
            return -6;
        }

        if (category == UnicodeCategory.NonSpacingMark)
        {
            return ScoreMark(c, before);
        }

        if (category == UnicodeCategory.ModifierLetter)
        {
            var isRomanisingSign = c is >= '\u02B9' and <= '\u02BC';
            return isRomanisingSign ? 2 : -2;
        }

        if (c is 'º' or 'ª')
        {
            return ScoreOrdinalSign(before, after);
        }

        if (!char.IsLetter(c))
        {
            return ScoreSign(c, before, after);
        }

        return ScoreLetter(c, before, after);
    }

    private static double ScoreMark(char mark, char before) => mark switch
    {
        // Ligature ties are usual in romanised Russian, and a lone ring serves as a degree sign.
        LigatureTie => TiedLetters.Contains(char.ToLowerInvariant(before)) ? 4 : 1,
        RingAbove when before == ' ' => 1,
        _ when !char.IsLetter(before) => -4,
        '\uFE20' or '\uFE21' => 2.5, // The halves of a ligature tie
        >= '\u064B' and <= '\u0652' when ScriptOf(before) == Script.Arabic => 0.5, // Vowel signs
        _ when RomanisingMarks.Contains(mark) => 0.5,
        _ => -2,
    };

    // As in "2º", "n.º" and "Nº".
    private static double ScoreOrdinalSign(char before, char after) => before switch
    {
        _ when char.IsLetter(after) => -3,
        '.' or 'n' or 'N' or (>= '0' and <= '9') => 2.4,
        _ => char.IsAsciiLetter(before) ? 0.5 : -1.5,
    };

    private static double ScoreSign(char sign, char before, char after)
    {
        var isEastAsianPunctuation = sign is (>= '\u3000' and <= '\u303F') or (>= '\uFF00' and <= '\uFF5F');
        if (isEastAsianPunctuation || sign is NonSort.Begin or NonSort.End or '’')
        {
            return 2;
        }

        var isInWord = (char.IsLetter(before) || LatinFit.NeverBeforeLetter.Contains(sign)) && char.IsLetter(after);
        if (isInWord || LatinFit.IsMisplaced(sign, before, after))
        {
            return -3;
        }

        if (sign == '©' && char.IsAsciiDigit(after))
        {
            return 3;
        }

        return CommonSigns.Contains(sign) ? 1.5 : -1.5;
    }

    private static double ScoreLetter(char letter, char before, char after)
    {
        var script = ScriptOf(letter);
        var lower = char.ToLowerInvariant(letter);
        var score = script switch
        {
            Script.Latin => ScoreLatin(lower, before, after),
            Script.Cyrillic or Script.Greek or Script.Hebrew or Script.Arabic => ScoreByPairs(lower, before, after),

            // An ideograph stands for two bytes, and is plausible only if it is in everyday use.
            Script.Ideographic => IsEverydayIdeograph(lower) ? 4 : -1,
            _ => 1,
        };

        if (IsOfAnotherScript(before, script) || IsOfAnotherScript(after, script))
        {
            score -= 5;
        }

        if (BreaksCase(letter, before, after))
        {
            score -= 3;
        }

        if (char.IsUpper(letter) && char.IsLetter(before))
        {
            score -= 0.5;
        }

        return score;
    }

    private static bool IsOfAnotherScript(char neighbour, Script script)
    {
        var other = ScriptOf(neighbour);
        return other != Script.None && other != script;
    }

    private static bool BreaksCase(char letter, char before, char after)
    {
        if (!char.IsUpper(letter))
        {
            return char.IsLower(letter) && char.IsUpper(after);
        }

        var isCapitalsThenLower = char.IsUpper(before) && char.IsLower(after);
        return char.IsLower(before) || isCapitalsThenLower;
    }

    private static double ScoreLatin(char letter, char before, char after)
    {
        var score = LatinFrequency(letter) - MisreadDiacriticPenalty(letter, char.ToLowerInvariant(after));
        if (IsAccented(before))
        {
            score -= 1.2;
        }

        if (IsAccented(after))
        {
            score -= 1.2;
        }

        return score;
    }

    private static double ScoreByPairs(char letter, char before, char after)
    {
        var standsAlone = ScriptOf(before) == Script.None && ScriptOf(after) == Script.None;
        return standsAlone ? 0.5 : LetterPairs.Score(letter, before, after);
    }

    private static double LatinFrequency(char letter) => letter switch
    {
        _ when CommonestLatin.Contains(letter) => 2.4,
        _ when CommonLatin.Contains(letter) => 2,
        _ when Romanised.Contains(letter) => 1.8,
        _ when LessCommonLatin.Contains(letter) => 1.2,
        >= '\u1E00' or 'ň' or 'ď' => 0.5,
        _ => 0,
    };

    /// <summary>A diacritic that is read as a letter of its own lands before its vowel: "Cittáa" for "Città".</summary>
    private static double MisreadDiacriticPenalty(char letter, char after)
    {
        var isVowelPair = "aeiouy".Contains(after) && WesternVowels.Contains(letter);
        if (isVowelPair && !VowelPairs.Contains($"{letter}{after}", StringComparison.Ordinal))
        {
            return 2.5;
        }

        var usuallyEndsWord = letter is 'ì' or 'ù' or 'ò';
        return usuallyEndsWord && char.IsLetter(after) ? 1.5 : 0;
    }

    private static bool IsAccented(char c) => !char.IsAscii(c) && ScriptOf(c) == Script.Latin;

    // The first level of GB 2312 is the 3,755 commonest characters.
    private static bool IsEverydayIdeograph(char c)
    {
        var bytes = new ByteBuffer(16);
        Charset.Named("gb18030").Encode(c.ToString(), bytes);
        return bytes.Written is [>= 0xB0 and <= 0xD7, >= 0xA1];
    }

    private static Script ScriptOf(char c) => c switch
    {
        _ when !char.IsLetter(c) => Script.None,
        < '\u0300' or (>= '\u1E00' and <= '\u1EFF') => Script.Latin,
        >= '\u0400' and <= '\u052F' => Script.Cyrillic,
        (>= '\u0370' and <= '\u03FF') or (>= '\u1F00' and <= '\u1FFF') => Script.Greek,
        >= '\u05D0' and <= '\u05F2' => Script.Hebrew,
        >= '\u0620' and <= '\u06FF' => Script.Arabic,
        >= '\u3400' and <= '\u9FFF' => Script.Ideographic,
        _ => Script.Other,
    };
}
