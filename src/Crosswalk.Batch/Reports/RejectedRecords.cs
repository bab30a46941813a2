using System.IO.Compression;
using Crosswalk.Batch.Files;
using Crosswalk.Marc.Formats.Aleph;
using Crosswalk.Marc.Formats.Iso2709;
using Crosswalk.Marc.Formats.Json;
using Crosswalk.Marc.Formats.Mrk;
using Crosswalk.Marc.Formats.Xml;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Batch.Reports;

/// <summary>
/// Keeps a run's rejects, as they came, until it is known how many formats they are in.
/// A file is read in one format, so rejects of several are written as a zip archive with a file for each.
/// </summary>
internal sealed class RejectedRecords(OutputSet files)
{
    // The same run writes the same bytes on any day.
    private static readonly DateTimeOffset FileDate = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    private readonly OrderedDictionary<string, Stream> _byExtension = [];

    public static string ExtensionFor(RecordParser parser) => parser switch
    {
        Iso2709Parser => FileNames.ExtensionOf(MarcFormat.Iso2709),
        XmlParser => FileNames.ExtensionOf(MarcFormat.MarcXml),
        MrkParser => FileNames.ExtensionOf(MarcFormat.Mrk),
        JsonParser => FileNames.ExtensionOf(MarcFormat.Json),
        AlephParser => FileNames.ExtensionOf(MarcFormat.Aleph),
        _ => ".txt",
    };

    /// <exception cref="RunException">The temporary folder cannot take them.</exception>
    public void Add(string extension, ReadOnlySpan<byte> records)
    {
        try
        {
            if (!_byExtension.TryGetValue(extension, out var kept))
            {
                _byExtension[extension] = kept = new MemoryStream();
            }

            if (kept is MemoryStream { Length: > Limits.Megabyte } full)
            {
                _byExtension[extension] = kept = files.CreateTemporary();
                full.WriteTo(kept);
            }

            kept.Write(records);
        }
        catch (Exception fault) when (RunException.IsWriteFault(fault))
        {
            throw RunException.Writing(Path.GetTempPath(), fault);
        }
    }

    public void WriteTo(Stream target)
    {
        using var archive = _byExtension.Count > 1 ? new ZipArchive(target, ZipArchiveMode.Create, leaveOpen: true) : null;
        foreach (var (extension, kept) in _byExtension)
        {
            var entry = archive?.CreateEntry($"rejects{extension}", CompressionLevel.NoCompression);
            entry?.LastWriteTime = FileDate;
            using var content = entry?.Open();
            kept.Position = 0;
            kept.CopyTo(content ?? target);
        }
    }
}
