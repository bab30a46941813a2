using System.Text;
using System.Text.Unicode;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Loading.Files;

/// <summary>Decodes a mapping file. Notepad and Excel save with a byte-order mark, in UTF-16, or in the Western code page.</summary>
internal static class TextDecoder
{
    private const char ByteOrderMark = '\uFEFF';
    private const char DosEndOfFile = '\u001A';

    public static string Decode(byte[] bytes, Location start) =>
        DecodeCharacters(bytes, start).TrimStart(ByteOrderMark).TrimEnd(DosEndOfFile).ReplaceLineEndings("\n");

    private static string DecodeCharacters(byte[] bytes, Location start)
    {
        if (IsLittleEndianUtf16(bytes))
        {
            return Encoding.Unicode.GetString(bytes);
        }

        if (IsBigEndianUtf16(bytes))
        {
            return Encoding.BigEndianUnicode.GetString(bytes);
        }

        if (IsZipArchive(bytes) || IsOldWorkbook(bytes))
        {
            throw new MappingException(start, "this is a workbook or an archive. Save the table as \"CSV UTF-8\".");
        }

        return Utf8.IsValid(bytes) ? Encoding.UTF8.GetString(bytes) : DecodeWestern(bytes, start);
    }

    // Without a byte-order mark, the zero half of the first character shows the order.
    private static bool IsLittleEndianUtf16(byte[] bytes) => bytes is [0xFF, 0xFE, ..] or [> 0, 0, ..];

    private static bool IsBigEndianUtf16(byte[] bytes) => bytes is [0xFE, 0xFF, ..] or [0, > 0, ..];

    private static bool IsZipArchive(byte[] bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static bool IsOldWorkbook(byte[] bytes) => bytes is [0xD0, 0xCF, ..];

    // Cyrillic or Greek in a code page would come out as runs of accented letters, and must not pass for Western text.
    private static string DecodeWestern(byte[] bytes, Location start)
    {
        var text = Charset.Named("windows-1252").Decode(bytes);
        if (TextPlausibility.Score(text) > 0)
        {
            return text;
        }

        throw new MappingException(
            start,
            "the file is neither UTF-8 nor Western text in Windows-1252. Save it as UTF-8 (in Excel, \"CSV UTF-8\").");
    }
}
