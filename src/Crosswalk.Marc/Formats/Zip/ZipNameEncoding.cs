using System.Text;
using System.Text.Unicode;

namespace Crosswalk.Marc.Formats.Zip;

/// <summary>A name that is not marked as UTF-8 is in CP437, but macOS writes UTF-8 without marking it.</summary>
internal sealed class ZipNameEncoding : Encoding
{
    private const int DosCodePage = 437;

    public override int GetCharCount(byte[] bytes, int index, int count) =>
        Of(bytes.AsSpan(index, count)).GetCharCount(bytes, index, count);

    public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
        Of(bytes.AsSpan(byteIndex, byteCount)).GetChars(bytes, byteIndex, byteCount, chars, charIndex);

    public override int GetMaxCharCount(int byteCount) => UTF8.GetMaxCharCount(byteCount);

    public override int GetByteCount(char[] chars, int index, int count) => UTF8.GetByteCount(chars, index, count);

    public override int GetBytes(char[] chars, int charIndex, int charCount, byte[] bytes, int byteIndex) =>
        UTF8.GetBytes(chars, charIndex, charCount, bytes, byteIndex);

    public override int GetMaxByteCount(int charCount) => UTF8.GetMaxByteCount(charCount);

    private static Encoding Of(ReadOnlySpan<byte> name) =>
        Utf8.IsValid(name) ? UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(DosCodePage) ?? Latin1;
}
