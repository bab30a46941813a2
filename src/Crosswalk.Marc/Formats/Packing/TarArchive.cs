using System.Formats.Tar;
using System.IO.Compression;
using Crosswalk.Marc.Formats.Zip;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Packing;

/// <summary>
/// A tar archive has no list of its files. Copying it into a zip archive gives it one, shows that it is whole before a record is read,
/// and leaves one set of rules for the files of both.
/// </summary>
internal static class TarArchive
{
    public const int HeaderBytes = 512;

    private const int SignatureStart = 257;
    private const int FirstZipYear = 1980;
    private const int LastZipYear = 2107;

    public static bool Recognises(ReadOnlySpan<byte> head)
    {
        var signature = head[Math.Min(head.Length, SignatureStart)..];
        return signature.StartsWith("ustar\0"u8) || signature.StartsWith("ustar  \0"u8);
    }

    /// <exception cref="MarcFormatException">The archive is cut off or damaged.</exception>
    public static void CopyAsZip(InputBuffer input, Stream target, CompressionLevel level)
    {
        try
        {
            using var zip = new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true);
            using var tar = new TarReader(input.Remainder());
            while (tar.GetNextEntry() is { } entry)
            {
                Copy(entry, zip, level);
            }
        }
        catch (EndOfStreamException)
        {
            throw CutOff();
        }
        catch (NotSupportedException)
        {
            throw new MarcFormatException("the tar archive has a sparse file, or is one of several volumes. Unpack it first.");
        }
        catch (Exception fault) when (fault is InvalidDataException or FormatException or OverflowException or ArgumentException
            or InvalidOperationException)
        {
            throw input.IsDamaged ? CutOff() : Damaged();
        }

        CheckEnd(input);
    }

    private static void Copy(TarEntry entry, ZipArchive zip, CompressionLevel level)
    {
        var name = entry.Name.StartsWith("./", StringComparison.Ordinal) ? entry.Name[2..] : entry.Name;
        if (entry.EntryType is TarEntryType.SymbolicLink or TarEntryType.HardLink)
        {
            ZipSources.MarkAsLink(zip.CreateEntry(name));
        }
        else if (entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile or TarEntryType.ContiguousFile)
        {
            var copy = zip.CreateEntry(name, level);
            var modified = entry.ModificationTime.ToLocalTime();
            copy.LastWriteTime = modified.Year is >= FirstZipYear and <= LastZipYear ? modified : new DateTime(FirstZipYear, 1, 1);
            using var content = copy.Open();
            entry.DataStream?.CopyTo(content);
        }
        else if (!Enum.IsDefined(entry.EntryType))
        {
            throw Damaged();
        }
    }

    /// <summary>Zeros end an archive, so zeros in the place of a header would hide all the files after it.</summary>
    private static void CheckEnd(InputBuffer input)
    {
        while (input.Ensure(1))
        {
            if (input.Take(input.Available.Length).Span.ContainsAnyExcept((byte)0))
            {
                throw Damaged();
            }
        }

        if (input.IsDamaged)
        {
            throw CutOff();
        }
    }

    private static MarcFormatException CutOff() => new("the tar archive is cut off. Copy it again.") { IsCutOff = true };

    private static MarcFormatException Damaged() => new("the tar archive is damaged. Copy or export it again.");
}
