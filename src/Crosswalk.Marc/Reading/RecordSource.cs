using System.IO.Compression;
using System.Text;
using Crosswalk.Marc.Formats.Aleph;
using Crosswalk.Marc.Formats.Foreign;
using Crosswalk.Marc.Formats.Iso2709;
using Crosswalk.Marc.Formats.Json;
using Crosswalk.Marc.Formats.Mrk;
using Crosswalk.Marc.Formats.Packing;
using Crosswalk.Marc.Formats.Xml;
using Crosswalk.Marc.Formats.Yaz;
using Crosswalk.Marc.Formats.Zip;

namespace Crosswalk.Marc.Reading;

/// <summary>An opened file: unwrapped from zip, tar, gzip and UTF-16, its format known, ready to be cut into frames.</summary>
internal sealed record RecordSource(MarcFormat Format, Framer Framer, RecordParser Parser)
{
    /// <summary>How much of a file is looked at to recognise it.</summary>
    public const int HeadBytes = 1 << 16;

    /// <summary>The file's name in its archive, if it is in one.</summary>
    public string? Entry { get; init; }

    /// <summary>What its archive says of it. The checksum is 0 if the archive keeps none.</summary>
    public (long Length, DateTimeOffset Modified, uint Checksum)? EntryFacts { get; init; }

    /// <summary>The stream itself, or each file of an archive. A source can be read until the next is asked for.</summary>
    /// <exception cref="MarcFormatException">The stream holds no known format.</exception>
    public static IEnumerable<RecordSource> Open(Stream stream, MarcFormat? format = null)
    {
        var canRewind = stream.CanSeek && stream.Position == 0;
        var input = new InputBuffer(stream);
        if (!IsTar(input) && !ZipSources.Recognises(input.Available) && !Gzip.Recognises(input))
        {
            yield return OpenOne(input, format);
            yield break;
        }

        // Only its end shows whether a packed file is sound, so one from a pipe is put aside, to be read twice.
        using var copy = canRewind ? null : PutAside(input);
        foreach (var source in OpenPacked(copy ?? stream, format))
        {
            yield return source;
        }
    }

    /// <exception cref="MarcFormatException">The input holds no known format.</exception>
    public static RecordSource OpenOne(InputBuffer input, MarcFormat? format)
    {
        input = Gzip.Unpack(input);
        input.Ensure(HeadBytes);
        if (BinaryLayouts.Find(input.Available) is { } foreign)
        {
            throw foreign.Refusal();
        }

        var wide = WideEncoding(input.Available);
        if (wide is not null)
        {
            input = new InputBuffer(Encoding.CreateTranscodingStream(input.Remainder(), wide, Encoding.UTF8));
        }

        input.Ensure(HeadBytes);
        var head = input.Available[..Math.Min(input.Available.Length, HeadBytes)];
        if (head.StartsWith(Encoding.UTF8.Preamble))
        {
            head = head[Encoding.UTF8.Preamble.Length..];
        }

        var text = head.TrimStart(" \t\r\n\0\u001A"u8);
        if (text.IsEmpty && input.IsDamaged)
        {
            throw new MarcFormatException("the compressed data is damaged. Copy or export the file again.") { IsCutOff = true };
        }

        if (FormatRecogniser.IsYazLines(text))
        {
            // Where the output follows the input's format, it is the nearest one that can be written.
            return format is { } asked
                ? throw FormatRecogniser.NotAsAsked("YAZ's line format", asked)
                : new(MarcFormat.Mrk, new YazFramer(input), new YazParser());
        }

        var chosen = FormatRecogniser.Choose(format, text);
        return chosen switch
        {
            MarcFormat.Iso2709 => new(chosen, new Iso2709Framer(input), new Iso2709Parser()),
            MarcFormat.Mrk => new(chosen, new MrkFramer(input), new MrkParser()),
            MarcFormat.Aleph => new(chosen, new AlephFramer(input), new AlephParser()),
            MarcFormat.Json or MarcFormat.JsonLines => new(chosen, new JsonFramer(input), new JsonParser()),
            _ => new(chosen, new XmlFramer(input), new XmlParser(wide is null ? XmlParser.DeclaredCharset(text) : null)),
        };
    }

    private static IEnumerable<RecordSource> OpenPacked(Stream file, MarcFormat? format)
    {
        InputBuffer FromStart()
        {
            file.Position = 0;
            return new InputBuffer(file);
        }

        var isGzip = Gzip.Recognises(FromStart());
        if (isGzip)
        {
            Gzip.Verify(FromStart(), file.Length);
        }

        var content = Gzip.Unpack(FromStart());
        using var tarAsZip = IsTar(content) ? TemporaryFile.Create() : null;
        if (tarAsZip is not null)
        {
            // What came compressed stays so, or a small upload could fill the disk.
            TarArchive.CopyAsZip(content, tarAsZip, isGzip ? CompressionLevel.Fastest : CompressionLevel.NoCompression);
        }
        else if (isGzip)
        {
            yield return OpenOne(FromStart(), format);
            yield break;
        }

        foreach (var source in ZipSources.Open(tarAsZip ?? file, format))
        {
            yield return source;
        }
    }

    private static Stream PutAside(InputBuffer input)
    {
        Stream copy = input.Ensure(Limits.Megabyte) ? TemporaryFile.Create() : new MemoryStream();
        try
        {
            input.CopyTo(copy);
            return copy;
        }
        catch
        {
            copy.Dispose();
            throw;
        }
    }

    private static bool IsTar(InputBuffer input)
    {
        input.Ensure(TarArchive.HeaderBytes);
        return TarArchive.Recognises(input.Available);
    }

    private static Encoding? WideEncoding(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
