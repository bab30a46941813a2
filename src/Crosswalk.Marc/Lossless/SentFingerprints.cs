using System.Buffers.Binary;
using System.Buffers.Text;

namespace Crosswalk.Marc.Lossless;

/// <summary>The fingerprints with which a stored record of version 2 begins. They are ASCII, so they can be read in any set.</summary>
internal static class SentFingerprints
{
    private const string Source = Tags.LosslessSource + "2";

    public static bool MayBeIn(ReadOnlySpan<byte> frame) => frame.IndexOf("crosswalk/2"u8) >= 0;

    /// <summary>Damage is not looked for, as it only gives numbers that match no field.</summary>
    public static HashSet<uint> Of(MarcRecord record)
    {
        var parts = record.Fields.OfType<DataField>()
            .Where(field => field.GetValue('2')?.Trim() == Source)
            .Select(field => (field.GetValue('b') ?? "").TrimEnd('.', ' ').Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(words => words.Length > 2);
        HashSet<uint> fingerprints = [];
        foreach (var set in parts.GroupBy(words => words[1]))
        {
            var inOrder = set.DistinctBy(words => words[0])
                .OrderBy(words => words[0].Length)
                .ThenBy(words => words[0], StringComparer.Ordinal);
            var text = string.Concat(inOrder.SelectMany(words => words.Skip(2)));
            if (Base64Url.IsValid(text))
            {
                Add(Base64Url.DecodeFromChars(text), fingerprints);
            }
        }

        return fingerprints;
    }

    private static void Add(ReadOnlySpan<byte> packed, HashSet<uint> fingerprints)
    {
        var countLength = packed.IndexOfAnyInRange((byte)0, (byte)0x7F) + 1;
        var count = 0;
        for (var i = countLength - 1; i >= 0; i--)
        {
            count = (count << 7) | (packed[i] & 0x7F);
        }

        for (var rest = packed[countLength..]; count > 0 && rest.Length >= sizeof(uint); count--, rest = rest[sizeof(uint)..])
        {
            fingerprints.Add(BinaryPrimitives.ReadUInt32LittleEndian(rest));
        }
    }
}
