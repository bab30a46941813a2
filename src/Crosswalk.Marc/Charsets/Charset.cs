using System.Text;

namespace Crosswalk.Marc.Charsets;

/// <summary>A character set, applied to one subfield or control field at a time.</summary>
internal abstract class Charset(string name)
{
    public const char Undecodable = '\uFFFD';
    public const byte Escape = 0x1B;

    /// <summary><see cref="NonSort.Begin"/> as the legacy sets write it.</summary>
    public const byte NonSortBeginByte = 0x88;

    /// <summary><see cref="NonSort.End"/> as the legacy sets write it.</summary>
    public const byte NonSortEndByte = 0x89;

    /// <summary>The first byte, and the first code point, outside ASCII.</summary>
    public const byte FirstNonAscii = 0x80;

    public static Charset Utf8 { get; } = new Utf8Charset();

    public static Charset Marc8 { get; } = new Marc8Charset();

    public static Charset Iso5426 => IsoCharset.ExtendedLatin;

    public string Name { get; } = name;

    /// <exception cref="ArgumentException">The name is not that of a usable character set.</exception>
    public static Charset Named(string name)
    {
        var spelling = name.Replace("-", "").Replace("_", "").Replace(" ", "").ToUpperInvariant();
        return spelling switch
        {
            "UTF8" => Utf8,
            "MARC8" or "ANSEL" => Marc8,
            "ISO5426" => Iso5426,
            "WINDOWS1252VIACP850" => TwiceConvertedCharset.Western,
            "ISO5428" => IsoCharset.Find("0105") ?? throw UnknownName(name),
            _ => CodePageCharset.Find(name) ?? throw UnknownName(name),
        };
    }

    /// <summary>Bytes that mean nothing become <see cref="Undecodable"/>. Legacy sets give NFC.</summary>
    public abstract string Decode(ReadOnlySpan<byte> bytes);

    /// <summary>Returns false if a character that the set lacks was written as a numeric reference.</summary>
    public abstract bool Encode(string text, ByteBuffer output);

    public override string ToString() => Name;

    private static ArgumentException UnknownName(string name) => new(
        $"\"{name}\" is not a character set for MARC. "
        + "Use utf-8, marc-8, iso-5426, or a code page such as latin-1, windows-1251, koi8-r, cp866 or gb18030.");

    private sealed class Utf8Charset() : Charset("utf-8")
    {
        public override string Decode(ReadOnlySpan<byte> bytes) => Encoding.UTF8.GetString(bytes);

        public override bool Encode(string text, ByteBuffer output)
        {
            output.AppendUtf8(text);
            return true;
        }
    }
}
