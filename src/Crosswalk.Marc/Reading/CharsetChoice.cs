using System.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Marc.Reading;

/// <summary>Chooses the character set of a record that is not plain UTF-8, and reports what is odd about it.</summary>
internal static class CharsetChoice
{
    /// <param name="raw">The record with each byte as one character.</param>
    /// <param name="findings">Takes what there is to tell.</param>
    public static CharsetVerdict For(MarcRecord raw, List<Finding> findings)
    {
        var declared = CharsetDeclaration.Read(raw);
        var texts = TextsOf(raw);
        if (declared is IsoCharset iso)
        {
            if (SevenBitCyrillic.IsIn(raw))
            {
                return new CharsetVerdict(iso, IsCertain: true);
            }

            declared = iso.WithAscii;
        }

        if (declared is null && raw.Dialect == Dialect.Unimarc && texts.Exists(IsShiftedOutAndIn))
        {
            return For(texts, Charset.Iso5426, Alphabet.Of(raw), findings, claim: null);
        }

        if (CharsetDeclaration.NamesAsciiAlone(raw) && IsMarc8WithDiacritics(texts))
        {
            return For(texts, Charset.Marc8, Alphabet.Of(raw), findings, claim: null);
        }

        return For(texts, declared, Alphabet.Of(raw), findings, declared);
    }

    /// <param name="texts">The record's texts, as bytes.</param>
    /// <param name="expected">The set to prefer.</param>
    /// <param name="alphabets">Those of the record's languages.</param>
    /// <param name="findings">Takes what there is to tell.</param>
    /// <param name="claim">The set that the record or its file names.</param>
    public static CharsetVerdict For(
        List<byte[]> texts, Charset? expected, List<Alphabet> alphabets, List<Finding> findings, Charset? claim)
    {
        texts = texts.FindAll(text => !Ascii.IsValid(text) || Marc8Charset.HasEscapeSequence(text) || IsShifted(text, expected));
        if (texts.Count == 0)
        {
            return new CharsetVerdict(expected ?? Charset.Utf8, IsCertain: true);
        }

        var verdict = CharsetDetector.Detect(texts, expected, alphabets);
        RejectUnreadable(texts, expected, verdict);
        if (verdict.IsCertain)
        {
            ReportMismatch(claim, verdict.Charset, findings);
        }
        else
        {
            Phrase words = verdict switch
            {
                { Charset: TwiceConvertedCharset } => new("reading.twice-converted-set", verdict.Charset),
                { Rival: { } rival } => new("reading.rival-set", verdict.Charset, rival),
                _ => new("reading.no-fitting-set", verdict.Charset),
            };
            findings.Add(Finding.Repaired(FileReasons.UncertainCharacterSet, words));
        }

        if (verdict.Utf8Texts.Count > 0)
        {
            findings.Add(Finding.Repaired(FileReasons.CharacterSet, new("reading.mixed-sets", verdict.Charset)));
        }

        return verdict;
    }

    public static void ReportMismatch(Charset? declared, Charset found, List<Finding> findings)
    {
        if (declared != found)
        {
            Phrase words = declared is null ? new("reading.undeclared-set", found) : new("reading.misdeclared-set", declared, found);
            findings.Add(Finding.Repaired(FileReasons.CharacterSet, words));
        }
    }

    public static void ReportWindowsPunctuation(IEnumerable<byte[]> texts, CharsetVerdict verdict, List<Finding> findings)
    {
        if (texts.Any(text => WindowsPunctuation.IsIn(text) && verdict.CharsetOf(text) is MarksFirstCharset))
        {
            findings.Add(Finding.Repaired(FileReasons.CharacterSet, new("reading.windows-signs", verdict.Charset)));
        }
    }

    /// <summary>The bytes of each text that may be other than plain ASCII.</summary>
    public static List<byte[]> TextsOf(MarcRecord raw) => raw.Fields
        .SelectMany(field => field is DataField data ? data.Subfields.Select(subfield => subfield.Value) : [field.Body])
        .Where(text => text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        .Select(Encoding.Latin1.GetBytes)
        .ToList();

    private static bool IsMarc8WithDiacritics(List<byte[]> texts) =>
        texts.Exists(text => text.Any(code => code >= Marc8Tables.FirstDiacritic))
        && !texts.Exists(text => WindowsPunctuation.IsIn(text))
        && LatinFit.Holds(CharsetContest.TextOf(Charset.Marc8, texts));

    private static bool IsShifted(byte[] text, Charset? expected) => expected is IsoCharset && Shift.IsIn(text);

    private static bool IsShiftedOutAndIn(byte[] text) =>
        Array.IndexOf(text, Shift.Out) is >= 0 and var at && text.AsSpan(at).Contains(Shift.In);

    private static void RejectUnreadable(List<byte[]> texts, Charset? declared, CharsetVerdict verdict)
    {
        if (declared is not IsoCharset { Unreadable: { } set } iso || verdict.Charset == Charset.Utf8)
        {
            return;
        }

        var reachesIt = !iso.IsLatin || texts.Exists(text => Shift.IsIn(text));
        if (reachesIt && CharsetContest.TextOf(iso, texts).Contains(Charset.Undecodable))
        {
            throw new RecordRejectedException(FileReasons.UnsupportedCharacterSet, new("reading.unsupported-set", set.Name));
        }
    }
}
