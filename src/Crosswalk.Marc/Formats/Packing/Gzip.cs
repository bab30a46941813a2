using System.IO.Compression;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Packing;

internal static class Gzip
{
    // One compression never reaches this. One inside another can, and would keep the check busy for hours.
    private const int MostGrowth = 1100;

    public static bool Recognises(InputBuffer input) => input.Ensure(2) && input.Available is [0x1F, 0x8B, ..];

    /// <summary>Any other input comes back as it is.</summary>
    public static InputBuffer Unpack(InputBuffer input) =>
        Recognises(input) ? new InputBuffer(new GZipStream(input.Remainder(), CompressionMode.Decompress)) : input;

    /// <summary>
    /// Reads the input to its end, since the checksum stands there and does not say which record is wrong.
    /// Data that only stops short passes: it is good as far as it goes, and its reader reports the cut.
    /// </summary>
    /// <exception cref="MarcFormatException">The data is damaged.</exception>
    public static void Verify(InputBuffer input, long packedLength)
    {
        var content = Unpack(input);
        while (content.Ensure(1))
        {
            content.Take(content.Available.Length);
            if (content.Offset > Math.Max(Limits.GapBytes, packedLength * MostGrowth))
            {
                throw new MarcFormatException($"it unpacks to over {MostGrowth} times its size, as no catalogue does. Unpack it first.");
            }
        }

        if (content.IsDamaged && !OnlyStopsShort(input, content.Offset))
        {
            throw new MarcFormatException(
                "the compressed data is damaged, so none of its records can be trusted. Copy or export the file again.");
        }
    }

    /// <summary>
    /// Damage can also run to the end of the file without a fault. The file then ends in the zeros of an unfinished download,
    /// or as a whole one does, in four bytes that give about its unpacked length.
    /// </summary>
    private static bool OnlyStopsShort(InputBuffer input, long unpacked)
    {
        var statedLength = (uint)(input.LastBytes >> 32);
        var isAboutRight = Math.Abs((long)statedLength - (uint)unpacked) < Math.Min(unpacked / 2, Limits.Megabyte);
        return input.HasEnded && input.LastBytes != 0 && !isAboutRight;
    }
}
