using System.IO.Compression;
using Crosswalk.Marc.Formats.Foreign;
using Crosswalk.Marc.Formats.Packing;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Zip;

/// <summary>Opens the files of a zip archive one after another, in the order of their names, as if it were a folder.</summary>
internal static class ZipSources
{
    // The upper half of an entry's attributes is its Unix mode.
    private const int UnixFileType = 0xF000 << 16;
    private const int UnixLink = 0xA000 << 16;

    private static readonly Layout Link = new("a link to another file", "Put the file itself in the archive.");

    public static void MarkAsLink(ZipArchiveEntry entry) => entry.ExternalAttributes = UnixLink;

    /// <summary>An archive opens with its first entry, or, if it is empty, with its end. An upload may have got no further.</summary>
    public static bool Recognises(ReadOnlySpan<byte> head) =>
        head is [(byte)'P', (byte)'K'] or [(byte)'P', (byte)'K', 3 or 5] or [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..];

    /// <param name="file">Can seek, and is left open.</param>
    /// <param name="format">The format asked for, if any.</param>
    /// <exception cref="MarcFormatException">The archive cannot be read, or holds something other than MARC.</exception>
    public static IEnumerable<RecordSource> Open(Stream file, MarcFormat? format)
    {
        using var archive = ReadDirectory(file);
        if (ZipNames.DocumentKind(archive) is { } document)
        {
            throw document.Refusal();
        }

        var entries = archive.Entries.Where(entry => ZipNames.IsFile(entry.FullName));
        var skipped = new List<(string Name, MarcFormatException Refusal)>();
        var hasMarc = false;
        foreach (var entry in entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            if ((entry.ExternalAttributes & UnixFileType) == UnixLink)
            {
                skipped.Add((entry.FullName, Link.Refusal()));
                continue;
            }

            using var content = Content(entry);
            if (OpenOrSkip(entry.FullName, content, format, skipped) is { } source)
            {
                Verify(entry);
                hasMarc |= entry.Length > 0;
                yield return source with { EntryFacts = (entry.Length, entry.LastWriteTime, entry.Crc32) };
            }
        }

        foreach (var (name, refusal) in skipped)
        {
            yield return hasMarc ? SkippedEntry.Source(name, refusal) : throw refusal.Inside(name);
        }
    }

    private static ZipArchive ReadDirectory(Stream file)
    {
        try
        {
            var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true, new ZipNameEncoding());

            // The directory is read when it is first asked for.
            _ = archive.Entries;
            return archive;
        }
        catch (Exception fault) when (fault is InvalidDataException or EndOfStreamException)
        {
            throw new MarcFormatException("the zip archive is cut off or damaged, and its list of files cannot be read. Copy it again.")
            {
                IsCutOff = true,
            };
        }
    }

    /// <summary>A record that has gone into a pipe cannot be called back, so the checksums are compared first.</summary>
    private static void Verify(ZipArchiveEntry entry)
    {
        using var content = Content(entry);
        try
        {
            Gzip.Verify(new InputBuffer(content), entry.CompressedLength);
        }
        catch (MarcFormatException refusal)
        {
            throw refusal.Inside(entry.FullName);
        }
    }

    private static CheckedEntryStream Content(ZipArchiveEntry entry)
    {
        if (entry.IsEncrypted)
        {
            throw new MarcFormatException("the zip archive is encrypted. Unpack it with its password.").Inside(entry.FullName);
        }

        try
        {
            return new CheckedEntryStream(entry.Open(), entry.Crc32);
        }
        catch (InvalidDataException)
        {
            var message = "the zip archive is damaged, or is packed by a method other than Deflate. Unpack it with another program.";
            throw new MarcFormatException(message).Inside(entry.FullName);
        }
    }

    private static RecordSource? OpenOrSkip(string name, Stream content, MarcFormat? format, List<(string, MarcFormatException)> skipped)
    {
        try
        {
            return RecordSource.OpenOne(new InputBuffer(content), format) with { Entry = name };
        }
        catch (MarcFormatException refusal) when (refusal.Layout is not null && ZipNames.MayAccompanyRecords(name))
        {
            skipped.Add((name, refusal));
            return null;
        }
        catch (MarcFormatException refusal)
        {
            throw refusal.Inside(name);
        }
    }
}
