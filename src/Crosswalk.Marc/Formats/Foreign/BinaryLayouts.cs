using Crosswalk.Marc.Formats.Packing;

namespace Crosswalk.Marc.Formats.Foreign;

/// <summary>Knows files by their signature. Some hold records as they are, which must not be picked out of them.</summary>
internal static class BinaryLayouts
{
    public static Layout? Find(ReadOnlySpan<byte> head) => Packing(head) is { } name ? Layout.Packed(name) : Document(head);

    private static string? Packing(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'P', (byte)'K', 3, 4, ..] => "a zip archive or an office document, packed a second time",
        [(byte)'P', (byte)'K', 7, 8, ..] => "one part of a split zip archive",
        [0x1F, 0x8B, ..] => "a file that was compressed twice with gzip",
        [0x1F, 0x9D, ..] => "a file packed by Unix compress (.Z)",
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => "a file compressed with xz",
        [0x5D, 0, 0, ..] => "a file compressed with LZMA",
        [0x28, 0xB5, 0x2F, 0xFD, ..] => "a file compressed with Zstandard (zstd)",
        [0x04, 0x22, 0x4D, 0x18, ..] => "a file compressed with LZ4",
        [0x78, 0x01 or 0x9C or 0xDA, ..] => "data compressed with zlib",
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => "a 7-Zip (7z) archive",
        _ when head.StartsWith("BZh"u8) => "a file compressed with bzip2",
        _ when head.StartsWith("LZIP"u8) => "a file compressed with lzip",
        _ when head.StartsWith("Rar!"u8) => "a RAR archive",
        _ when head.StartsWith("MSCF"u8) => "a Windows cabinet archive",
        _ when TarArchive.Recognises(head) => "a tar archive inside another archive",
        _ => null,
    };

    private static Layout? Document(ReadOnlySpan<byte> head) => head switch
    {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => Layout.Table("an Excel spreadsheet or a Word document, of the older kind or with a password"),
        [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => Layout.Document("a PNG image"),
        [0xFF, 0xD8, 0xFF, ..] => Layout.Document("a JPEG image"),
        _ when head.StartsWith("GIF8"u8) => Layout.Document("a GIF image"),
        _ when head.StartsWith("II*\0"u8) || head.StartsWith("MM\0*"u8) => Layout.Document("a TIFF image"),
        _ when head.StartsWith("%PDF"u8) => Layout.Document("a PDF document"),
        _ when head.StartsWith(@"{\rtf"u8) => Layout.Document("an RTF document"),
        _ when head.StartsWith("SQLite format"u8) => Layout.Document("an SQLite database"),
        _ when head.StartsWith("\0\u0001\0\0Standard "u8) => Layout.Document("an Access database"),
        _ when head.StartsWith("PAR1"u8) => Layout.Table("a Parquet table"),
        _ => null,
    };
}
