using System.Text;
using System.Text.Unicode;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Formats.Iso2709;
using Crosswalk.Marc.Lossless;

namespace Crosswalk.Marc.Reading;

/// <summary>
/// Turns a frame into a record in Unicode, deciding its character set by the bytes before the declaration. One per thread.
/// </summary>
internal sealed class RecordDecoder(Charset? forcedCharset, Dialect? forcedDialect)
{
    private readonly RecordBuilder _builder = new();

    /// <summary>A record of any other kind is rejected.</summary>
    public IReadOnlyList<RecordKind> Kinds { get; set; } = [RecordKind.Bibliographic];

    /// <summary>The identifier of the last record, if its reading got that far.</summary>
    public string? LastId => _builder.Id;

    /// <summary>Returns null, with the cause among the findings, if the frame holds no readable record.</summary>
    public MarcRecord? Decode(RecordParser parser, Frame frame, List<Finding> findings)
    {
        if (frame.Finding is not null)
        {
            _builder.Clear();
            findings.Add(frame.Finding);
            return null;
        }

        var before = findings.Count;
        Finding rejection;
        try
        {
            var record = Read(parser, frame.Bytes.Span, findings);
            if (Kinds.Contains(record.Kind))
            {
                return record;
            }

            rejection = RecordKinds.Rejection(record);
        }
        catch (RecordRejectedException rejected)
        {
            rejection = rejected.Finding;
        }

        findings.RemoveRange(before, findings.Count - before);
        findings.Add(rejection);
        return null;
    }

    /// <summary>The set that the last record was read in; null if it was plain ASCII, which every set shares.</summary>
    public Charset? LastCharset { get; private set; }

    /// <summary>Reads a record of any kind.</summary>
    /// <exception cref="RecordRejectedException">The bytes are no readable record.</exception>
    public MarcRecord Read(RecordParser parser, ReadOnlySpan<byte> frame, List<Finding> findings)
    {
        var before = findings.Count;
        var record = ReadByBytes(parser, frame, findings);
        if (!SentFingerprints.MayBeIn(frame))
        {
            return record;
        }

        if (frame.IndexOf("#x"u8) >= 0)
        {
            record = SentReferences.Expand(record);
        }

        if (forcedCharset is not null || parser.NeedsUnicode || LastCharset is not { } guess)
        {
            return record;
        }

        var declared = CharsetDeclaration.Read(record);
        if ((guess == Charset.Utf8 && declared == guess) || Prove(parser, frame, guess) is not { } proven)
        {
            return record;
        }

        findings.RemoveRange(before, findings.Count - before);
        CharsetChoice.ReportMismatch(declared, proven, findings);
        LastCharset = proven;
        return new RecordDecoder(proven, forcedDialect).Read(parser, frame, findings);
    }

    private Charset? Prove(RecordParser parser, ReadOnlySpan<byte> frame, Charset guess) => ProvenCharset.Of(
        Parse(parser, frame, Encoding.Latin1, findings: []),
        guess,
        (raw, charset) => parser.Unescape(raw.MapText(text => DecodeValue(charset, Encoding.Latin1.GetBytes(text)))));

    private MarcRecord ReadByBytes(RecordParser parser, ReadOnlySpan<byte> frame, List<Finding> findings)
    {
        var isAscii = Ascii.IsValid(frame);
        var isUtf8 = IsUtf8(frame, isAscii);
        LastCharset = isAscii ? null : Charset.Utf8;
        var record = isUtf8 ? ReadUtf8(parser, frame, isAscii, findings) : ReadLegacy(parser, frame, findings);

        // A record that is mended below is a new one, and makes no such promise.
        record.IsFreeOfMarkers = isUtf8 && parser is Iso2709Parser && !MayHoldMarkers(frame);
        record = parser.Unescape(record);
        if (_builder.MayHoldControls)
        {
            record = TextRepair.RemoveControls(record, findings);
        }

        if (isUtf8 && !isAscii && DoubleEncoding.IsPossible(frame))
        {
            record = TextRepair.UndoDoubleEncoding(record, findings);
        }

        return record;
    }

    private bool IsUtf8(ReadOnlySpan<byte> frame, bool isAscii)
    {
        if (forcedCharset is null)
        {
            return isAscii ? !HasShifts(frame) : Utf8.IsValid(frame);
        }

        return forcedCharset == Charset.Utf8 && (isAscii || Utf8.IsValid(frame));
    }

    private static bool HasShifts(ReadOnlySpan<byte> frame) =>
        frame.ContainsAny(Charset.Escape, Shift.Out) && (Marc8Charset.HasEscapeSequence(frame) || Shift.IsIn(frame));

    /// <summary>Looks for the first two bytes of each spelling of a non-sort marker in UTF-8.</summary>
    private static bool MayHoldMarkers(ReadOnlySpan<byte> bytes)
    {
        while (true)
        {
            var at = bytes.IndexOfAny((byte)0xC2, (byte)'<', (byte)'&');
            if (at < 0)
            {
                return false;
            }

            if (bytes[at..] is [0xC2, < 0xA0, ..] or [(byte)'<', (byte)'<', ..] or [(byte)'&', (byte)'#', ..])
            {
                return true;
            }

            bytes = bytes[(at + 1)..];
        }
    }

    private MarcRecord ReadUtf8(RecordParser parser, ReadOnlySpan<byte> frame, bool isAscii, List<Finding> findings)
    {
        var record = Parse(parser, frame, Encoding.UTF8, findings);
        if (forcedCharset is not null)
        {
            return record;
        }

        if (!isAscii)
        {
            CharsetChoice.ReportMismatch(CharsetDeclaration.Read(record), Charset.Utf8, findings);
        }
        else if (!parser.NeedsUnicode && SevenBitCyrillic.IsIn(record) && CharsetDeclaration.Read(record) is IsoCharset cyrillic)
        {
            LastCharset = cyrillic;
            return SevenBitCyrillic.Decode(record, text => cyrillic.Decode(Encoding.Latin1.GetBytes(text)));
        }
        else if (!parser.NeedsUnicode && frame.IndexOf("&#x"u8) >= 0 && CharsetDeclaration.Read(record) != Charset.Utf8)
        {
            return record.MapText(text => UnicodeForms.Nfc(CharacterReferences.Expand(text)));
        }

        return record;
    }

    private MarcRecord ReadLegacy(RecordParser parser, ReadOnlySpan<byte> frame, List<Finding> findings)
    {
        var (record, charset) = parser.NeedsUnicode ? DecodeThenParse(parser, frame, findings) : ParseThenDecode(parser, frame, findings);
        LastCharset = charset;
        var undecodable = Finding.Repaired(FileReasons.UndecodableBytes, new("reading.undecodable", charset, Charset.Undecodable));
        TextRepair.Report(record, text => text.Contains(Charset.Undecodable), findings, undecodable);
        return record;
    }

    private (MarcRecord Record, Charset Charset) DecodeThenParse(RecordParser parser, ReadOnlySpan<byte> frame, List<Finding> findings)
    {
        var pieces = MarkupPieces.Of(frame);
        var declared = parser.FileCharset ?? Charset.Utf8;
        var verdict = Forced() ?? CharsetChoice.For(pieces, declared, AlphabetsOf(parser, frame), findings, declared);
        CharsetChoice.ReportWindowsPunctuation(pieces, verdict, findings);

        // An escape sequence holds beyond a quotation mark, so the frame is taken apart only if it must be.
        var text = string.Concat((verdict.Utf8Texts.Count > 0 ? pieces : [frame.ToArray()]).Select(Decode));
        return (Parse(parser, Encoding.UTF8.GetBytes(text), Encoding.UTF8, findings), verdict.Charset);

        string Decode(byte[] bytes)
        {
            var charset = verdict.CharsetOf(bytes);
            if (charset == Charset.Utf8)
            {
                return DecodeValue(charset, bytes);
            }

            // A legacy set would expand the references that are the parser's to read.
            return charset.Decode(Encoding.Latin1.GetBytes(CharacterReferences.Protect(Encoding.Latin1.GetString(bytes))));
        }
    }

    /// <summary>Language codes are ASCII, so any reading of the other bytes will do to find them.</summary>
    private List<Alphabet> AlphabetsOf(RecordParser parser, ReadOnlySpan<byte> frame)
    {
        try
        {
            return Alphabet.Of(Parse(parser, Encoding.UTF8.GetBytes(Encoding.Latin1.GetString(frame)), Encoding.UTF8, findings: []));
        }
        catch (RecordRejectedException)
        {
            // The reading in the right set may succeed, and reports the fault if it does not.
            return [];
        }
    }

    private CharsetVerdict? Forced() => forcedCharset is null ? null : new CharsetVerdict(forcedCharset, IsCertain: true);

    private (MarcRecord Record, Charset Charset) ParseThenDecode(RecordParser parser, ReadOnlySpan<byte> frame, List<Finding> findings)
    {
        var before = findings.Count;
        var raw = Parse(parser, frame, Encoding.Latin1, findings);
        var verdict = Forced() ?? CharsetChoice.For(raw, findings);
        var record = verdict.Charset is IsoCharset { ReplacesAscii: true } ? SevenBitCyrillic.Decode(raw, Decode) : raw.MapText(Decode);
        if (WindowsPunctuation.IsIn(frame))
        {
            CharsetChoice.ReportWindowsPunctuation(CharsetChoice.TextsOf(raw), verdict, findings);
        }

        // The parser's findings quote text that is not yet decoded.
        for (var i = before; i < findings.Count; i++)
        {
            if (findings[i].Value is { } value)
            {
                findings[i] = findings[i] with { Value = Decode(value) };
            }
        }

        return (record, verdict.Charset);

        string Decode(string text)
        {
            var bytes = Encoding.Latin1.GetBytes(text);
            return DecodeValue(verdict.CharsetOf(bytes), bytes);
        }
    }

    /// <summary>UTF-8 may hold the non-sort markers as the single bytes of the older sets.</summary>
    private static string DecodeValue(Charset charset, ReadOnlySpan<byte> bytes)
    {
        if (charset != Charset.Utf8)
        {
            return charset.Decode(bytes);
        }

        var text = new StringBuilder(bytes.Length);
        while (!bytes.IsEmpty)
        {
            Rune.DecodeFromUtf8(bytes, out var rune, out var length);
            var point = bytes[0] switch
            {
                Charset.NonSortBeginByte => NonSort.Begin,
                Charset.NonSortEndByte => NonSort.End,
                _ => rune.Value,
            };
            text.AppendPoint(point);
            bytes = bytes[length..];
        }

        return text.ToString();
    }

    private MarcRecord Parse(RecordParser parser, ReadOnlySpan<byte> frame, Encoding encoding, List<Finding> findings)
    {
        _builder.Clear();
        parser.Parse(frame, encoding, _builder);
        return _builder.Build(forcedDialect, findings);
    }
}
