namespace Crosswalk.Marc.Charsets;

/// <summary>Reads a record's texts in each likely legacy set, and weighs the readings with its declaration and its languages.</summary>
internal sealed class CharsetContest(List<byte[]> texts, Charset? declared, IReadOnlyList<Alphabet> alphabets)
{
    // In points of TextPlausibility, where one well-placed letter is worth about 2.
    private const double DeclarationBonus = 1.5;
    private const double DeclarationBonusPerByte = 0.25;
    private const double DeclarationDoubt = 1;
    private const double StrayLetterPenalty = 1;
    private const double UnlikelySetPenalty = 1.75;
    private const double PastedPunctuationPenalty = 1.5;
    private const double LostBytePenalty = 3;
    private const double ClearLead = 0.75;
    private const double ClearLeadPerByte = 0.15;
    private const double ClearLeadInOneLanguage = 2;
    private const double GoodPerByte = 1.6;
    private const double PoorPerByte = 1;
    private const int BytesOfOneWord = 6;
    private const int BytesPerMisfit = 4;
    private const int MostLettersByChance = 3;

    // The likelier come first, and win a tie.
    private static readonly Lazy<Charset[]> Usual = Tried("usual");
    private static readonly Lazy<Charset[]> Rare = Tried("rare");
    private static readonly Lazy<Charset[]> WithoutLanguage = Tried("without-language");

    private readonly int _highBytes = texts.Sum(text => text.Count(code => code >= Charset.FirstNonAscii));
    private readonly bool _hasWindowsPunctuation = texts.Exists(text => WindowsPunctuation.IsIn(text));
    private readonly bool _knowsLetters = alphabets.Any(alphabet => alphabet.HasLetters);
    private readonly Dictionary<Charset, CharsetReading> _readings = [];

    private IEnumerable<Charset> FirstChoices => alphabets.Select(alphabet => alphabet.CodePages[0]);

    private IEnumerable<Charset> OfTheLanguages => alphabets.SelectMany(alphabet => alphabet.CodePages);

    private double Bonus => DeclarationBonus + (DeclarationBonusPerByte * _highBytes);

    public static string TextOf(Charset charset, List<byte[]> texts) => string.Join(' ', texts.Select(bytes => charset.Decode(bytes)));

    public CharsetVerdict Decide()
    {
        if (declared is MarksFirstCharset { IsLatin: true } && !_hasWindowsPunctuation && Fits(Read(declared)))
        {
            return Confirm(Read(declared));
        }

        var readings = Candidates().Select(Read).OrderByDescending(Points).ToList();
        var best = readings[0];
        if (WellFormedInstead(best, readings) is { } wellFormed)
        {
            return new CharsetVerdict(wellFormed.Charset, IsCertain: false, best.Charset);
        }

        var rival = readings.Find(reading => reading.Text != best.Text && IsCloseTo(best, reading));
        return new CharsetVerdict(best.Charset, IsCertain: rival is null && IsConvincing(best), rival?.Charset);
    }

    private static Lazy<Charset[]> Tried(string when) => new(() =>
        [.. CharacterTable.Rows("likely-sets.csv").Where(row => row.Text("tried") == when).Select(row => Charset.Named(row.Text("set")))]);

    private static bool IsDrawingSign(char c) => c is >= '\u2200' and < '\u2600';

    private static bool IsInNativeLatin(CharsetReading reading) => reading is { IsNative: true, IsLatin: true, NativeLetters: > 0 };

    private double Points(CharsetReading reading) => reading.Score + (reading.Charset == declared ? Bonus : 0);

    private bool Fits(CharsetReading reading) =>
        reading.Plausibility >= GoodPerByte * _highBytes || (LatinFit.Holds(reading.Text) && LostBytes(reading) == 0);

    /// <summary>A declaration that the bytes fit wins, unless it gives only foreign letters where a code page gives native ones.</summary>
    private CharsetVerdict Confirm(CharsetReading reading)
    {
        var certain = new CharsetVerdict(reading.Charset, IsCertain: true);
        if (reading.Plausibility >= GoodPerByte * _highBytes && (reading.NativeLetters > 0 || !_knowsLetters))
        {
            return certain;
        }

        var rivals = OfTheLanguages.Prepend(Usual.Value[0]).Select(Read).Where(each => each.Text != reading.Text);
        var rival = rivals.MaxBy(each => each.Score);
        if (rival is not { Misfits: 0 } || rival.Score <= Math.Max(reading.Score, 0) + DeclarationDoubt)
        {
            return certain;
        }

        // A diacritic that makes a letter of some language is evidence for the declaration, which a letter by itself is not.
        var hasDiacritics = reading.Text.Length < rival.Text.Length || reading.Text.Any(LatinFit.Ties.Contains);
        var isBacked = hasDiacritics && reading.StrayLetters == 0;
        return IsInNativeLatin(rival) && FirstChoices.Contains(rival.Charset) && !isBacked
            ? new CharsetVerdict(rival.Charset, IsCertain: rival.NativeLetters > MostLettersByChance, reading.Charset)
            : new CharsetVerdict(reading.Charset, IsCertain: false, rival.Charset);
    }

    /// <summary>Diacritics that all sit on fitting letters outweigh a Latin code page for which nothing else speaks.</summary>
    private CharsetReading? WellFormedInstead(CharsetReading best, List<CharsetReading> readings)
    {
        if (best.Charset is MarksFirstCharset || best.Charset == declared || !best.IsLatin || IsInNativeLatin(best))
        {
            return null;
        }

        var wellFormed = readings.Find(each =>
            each.Charset is MarksFirstCharset && each.Text.Length < best.Text.Length - LostBytes(each) && LatinFit.Holds(each.Text));
        var isLikely = best.Charset == Usual.Value[0] || FirstChoices.Contains(best.Charset);
        return isLikely && wellFormed?.Plausibility < best.Plausibility ? null : wellFormed;
    }

    /// <summary>The second half of a double diacritic leaves no character, so one without a first half would vanish unseen.</summary>
    private int LostBytes(CharsetReading reading)
    {
        var halves = texts.Sum(bytes => bytes.Count(code => code >= Charset.FirstNonAscii && reading.Charset.Decode([code]).Length == 0));
        return halves == 0 ? 0 : Math.Max(0, halves - reading.Text.Count(LatinFit.Ties.Contains));
    }

    /// <summary>Any bytes give letters in some code page, so a guess must be good, not just the best.</summary>
    private bool IsConvincing(CharsetReading reading)
    {
        if (reading.Charset is TwiceConvertedCharset)
        {
            return false;
        }

        if (reading.IsLatin)
        {
            var isGuessedPage = reading.Charset is CodePageCharset && reading.Charset != declared;
            var oddities = reading.Misfits + (isGuessedPage ? reading.StrayLetters : 0);
            var isExpected = reading.Charset == declared || reading.Charset == Usual.Value[0] || FirstChoices.Contains(reading.Charset);
            var isFarFetched = _knowsLetters && !isExpected && reading.ForeignLetters > reading.NativeLetters
                && (isGuessedPage || _highBytes <= BytesOfOneWord);
            return oddities * BytesPerMisfit <= _highBytes && !isFarFetched;
        }

        var isFirstChoice = FirstChoices.Contains(reading.Charset);
        if (reading.Charset == declared || (isFirstChoice && reading.Charset is CodePageCharset { IsSingleByte: false }))
        {
            return reading.Plausibility > 0;
        }

        if (reading.Plausibility <= PoorPerByte * _highBytes)
        {
            return false;
        }

        if (reading.NativeLetters == 0)
        {
            return _highBytes > BytesOfOneWord;
        }

        // Sister code pages differ in a few letters, where the wrong one gives foreign letters or box lines.
        return isFirstChoice || (reading.ForeignLetters == 0 && !reading.Text.Any(IsDrawingSign));
    }

    private IEnumerable<Charset> Candidates()
    {
        var candidates = Usual.Value.AsEnumerable();
        if (declared is not CodePageCharset || Read(declared).Plausibility < GoodPerByte * _highBytes)
        {
            // One code page reads much like another, so the rare ones are tried only when the languages leave the question open.
            var rare = _knowsLetters ? Rare.Value : Rare.Value.Concat(WithoutLanguage.Value);
            candidates = FirstChoices.Select(Read).Any(IsInNativeLatin)
                ? candidates.Where(each => each is MarksFirstCharset).Prepend(Usual.Value[0]).Concat(OfTheLanguages)
                : candidates.Concat(OfTheLanguages).Concat(rare);
        }

        return (declared is null ? candidates : candidates.Prepend(declared)).Distinct();
    }

    private bool IsCloseTo(CharsetReading best, CharsetReading rival)
    {
        // A declared set is doubted only when it reads clearly worse, and wins by its declaration alone.
        if (best.Charset == declared)
        {
            return rival.Score > best.Score + DeclarationDoubt;
        }

        var lead = best.Score - Points(rival);
        if (!best.IsLatin)
        {
            var differences = best.Text.Zip(rival.Text).Count(pair => pair.First != pair.Second);
            return lead < ClearLead + (ClearLeadPerByte * Math.Min(differences, _highBytes));
        }

        // Only another text in the record's languages casts doubt on one that is in them.
        var needed = rival.NativeLetters > 0 ? ClearLeadInOneLanguage : ClearLead;
        return best.IsNative && _knowsLetters ? rival.IsNative && lead < needed : lead < ClearLead && rival.Misfits <= best.Misfits;
    }

    private CharsetReading Read(Charset charset)
    {
        if (!_readings.TryGetValue(charset, out var reading))
        {
            reading = _readings[charset] = new CharsetReading(charset, TextOf(charset, texts), alphabets);
            reading.Score -= Penalty(reading);
        }

        return reading;
    }

    private double Penalty(CharsetReading reading)
    {
        var charset = reading.Charset;
        if (charset is MarksFirstCharset)
        {
            return (LostBytePenalty * LostBytes(reading)) + (_hasWindowsPunctuation ? PastedPunctuationPenalty : 0);
        }

        if (charset == declared)
        {
            return 0;
        }

        // Where the record names its languages, a usual code page is likely only if it is one of theirs.
        var isUsual = Usual.Value.Contains(charset) && (!_knowsLetters || OfTheLanguages.Contains(charset));
        var isLikely = isUsual || FirstChoices.Contains(charset);
        return (StrayLetterPenalty * reading.StrayLetters) + (isLikely ? 0 : UnlikelySetPenalty);
    }
}
