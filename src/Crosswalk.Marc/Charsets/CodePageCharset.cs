using System.Collections.Concurrent;
using System.Text;

namespace Crosswalk.Marc.Charsets;

/// <summary>One of the framework's code pages.</summary>
internal sealed class CodePageCharset : Charset
{
    private const int MostBytesPerCharacter = 8;

    private static readonly ConcurrentDictionary<int, CodePageCharset> Known = new();

    private readonly Encoding _encoding;

    // UNIMARC keeps the bytes 0x88 and 0x89 for the non-sort markers, unless the code page has letters there.
    private readonly bool _hasMarkerBytes;

    private CodePageCharset(Encoding encoding)
        : base(encoding.WebName.ToLowerInvariant())
    {
        _encoding = (Encoding)encoding.Clone();
        _encoding.DecoderFallback = new DecoderReplacementFallback(Undecodable.ToString());
        _encoding.EncoderFallback = new EncoderReplacementFallback("");
        _hasMarkerBytes = encoding.IsSingleByte && !_encoding.GetString([NonSortEndByte]).Any(char.IsLetter);
    }

    public bool IsSingleByte => _encoding.IsSingleByte;

    public static Charset? Find(string name)
    {
        var encoding = FindEncoding(name);
        if (encoding is null || !ExtendsAscii(encoding))
        {
            return null;
        }

        return Known.GetOrAdd(encoding.CodePage, _ => new CodePageCharset(encoding));
    }

    public static IEnumerable<Charset> All() =>
        CodePagesEncodingProvider.Instance.GetEncodings().OrderBy(page => page.CodePage).Select(page => Find(page.Name)).OfType<Charset>();

    public override string Decode(ReadOnlySpan<byte> bytes)
    {
        var text = _encoding.GetString(bytes);
        if (_hasMarkerBytes && bytes.Contains(NonSortBeginByte) && bytes.Contains(NonSortEndByte))
        {
            text = WithMarkers(text, bytes);
        }

        return UnicodeForms.Nfc(CharacterReferences.Expand(text));
    }

    public override bool Encode(string text, ByteBuffer output)
    {
        text = CharacterReferences.Protect(UnicodeForms.Nfc(text));
        var writesMarkers = _hasMarkerBytes && text.Contains(NonSort.Begin) && text.Contains(NonSort.End);
        var isComplete = true;
        Span<char> chars = stackalloc char[2];
        foreach (var rune in text.EnumerateRunes())
        {
            var room = output.GetSpan(MostBytesPerCharacter);
            var charCount = rune.EncodeToUtf16(chars);
            var length = _encoding.GetBytes(chars[..charCount], room);
            if (writesMarkers && rune.Value is NonSort.Begin or NonSort.End)
            {
                output.Append(rune.Value == NonSort.Begin ? NonSortBeginByte : NonSortEndByte);
            }
            else if (length > 0 && !WouldReadAsMarker(room[0], writesMarkers))
            {
                output.Advance(length);
            }
            else
            {
                output.AppendUtf8(CharacterReferences.For(rune.Value));
                isComplete = false;
            }
        }

        return isComplete;
    }

    private static Encoding? FindEncoding(string name)
    {
        var spelling = name.Trim().ToLowerInvariant()
            .Replace("latin-", "latin", StringComparison.Ordinal)
            .Replace("cp12", "windows-12", StringComparison.Ordinal);
        return CodePagesEncodingProvider.Instance.GetEncoding(spelling) ?? spelling switch
        {
            "latin1" or "iso-8859-1" or "iso8859-1" => Encoding.Latin1,
            "ascii" or "us-ascii" => Encoding.ASCII,
            _ => null,
        };
    }

    // The structure of every format is ASCII, which rules out EBCDIC and the like.
    private static bool ExtendsAscii(Encoding encoding) => encoding.GetBytes("a$1\u001E").AsSpan().SequenceEqual("a$1\u001E"u8);

    private static string WithMarkers(string text, ReadOnlySpan<byte> bytes)
    {
        var chars = text.ToCharArray();
        for (var i = 0; i < bytes.Length; i++)
        {
            if (bytes[i] == NonSortBeginByte)
            {
                chars[i] = NonSort.Begin;
            }
            else if (bytes[i] == NonSortEndByte)
            {
                chars[i] = NonSort.End;
            }
        }

        return new string(chars);
    }

    private bool WouldReadAsMarker(byte code, bool writesMarkers) =>
        _hasMarkerBytes && (code == NonSortEndByte || (writesMarkers && code == NonSortBeginByte));
}
