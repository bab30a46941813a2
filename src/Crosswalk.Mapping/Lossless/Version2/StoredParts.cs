using System.Buffers.Text;
using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>
/// Spells packed bytes in as many 886 fields as they need, each with <c>$bPART.PARTS CHECKSUM TEXT</c>, and joins them again.
/// </summary>
internal static class StoredParts
{
    // Some systems take no field of over 2,000 characters.
    private const int PartLength = 1960;

    public static Field[] Write(ReadOnlySpan<byte> packed, FormatDefinition format)
    {
        var text = Base64Url.EncodeToString(packed);
        var checksum = ShortHash.Of(text);
        var fields = new Field[(text.Length + PartLength - 1) / PartLength];
        for (var i = 0; i < fields.Length; i++)
        {
            var start = i * PartLength;
            var part = text.AsSpan(start, Math.Min(PartLength, text.Length - start));
            fields[i] = StorageField.Write(StoredLayout.Version, $"{i + 1}.{fields.Length} {checksum} {part}", format);
        }

        return fields;
    }

    /// <summary>Each whole set of parts, with the indexes of its fields. Every other 886 of --lossless is reported.</summary>
    public static IEnumerable<(byte[] Packed, List<int> Fields)> Read(ReturnedRecord returned, StorageFindings findings)
    {
        List<Part> parts = [];
        foreach (var storage in returned.Storage)
        {
            if (ReadPart(storage) is { } part)
            {
                parts.Add(part);
            }
            else
            {
                findings.AddUnreadable(storage.Index, WhyUnreadable(storage));
            }
        }

        // The checksum is that of the whole text, so it also tells which parts belong together.
        foreach (var set in parts.GroupBy(part => part.Checksum))
        {
            var distinct = set.DistinctBy(part => part.Place).OrderBy(part => part.Place).ToList();
            var text = string.Concat(distinct.Select(part => part.Text));
            List<int> fields = [.. set.Select(part => part.Field)];
            if (ShortHash.Of(text) == set.Key && Base64Url.IsValid(text))
            {
                yield return (Base64Url.DecodeFromChars(text), fields);
                continue;
            }

            var cause = distinct.Count < distinct[0].Count ? StorageFindings.Incomplete : StorageFindings.Altered;
            fields.ForEach(field => findings.AddUnreadable(field, cause));
        }
    }

    private static Phrase WhyUnreadable(StorageField storage) => storage.Version switch
    {
        StoredLayout.Version => StorageFindings.Altered,
        "1" => StorageFindings.OtherRecord,
        _ => StorageFindings.UnknownVersion,
    };

    private static Part? ReadPart(StorageField storage)
    {
        // A system that wraps long lines adds spaces, and one that punctuates adds a full stop.
        var words = storage.Content.TrimEnd('.').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        if (storage.Version != StoredLayout.Version || words is not [var numbers, var checksum, _, ..])
        {
            return null;
        }

        return StorageField.Numbers(numbers) is [> 0 and var place, > 0 and var count]
            ? new Part(storage.Index, place, count, checksum, string.Concat(words.AsSpan(2)))
            : null;
    }

    private sealed record Part(int Field, int Place, int Count, string Checksum, string Text);
}
