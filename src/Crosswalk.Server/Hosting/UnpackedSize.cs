using System.Formats.Tar;
using System.IO.Compression;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Server.Hosting;

/// <summary>
/// Measures a packed file by unpacking it, since the sizes that it states may be false. Damage is left for the reader to report.
/// </summary>
internal sealed class UnpackedSize
{
    // A gzip file in a tar in a gzip file is the deepest that is read.
    private const int MostLayers = 3;
    private const int TarHeaderBytes = 512;

    private readonly long[] _bytesByLayer = new long[MostLayers + 1];
    private readonly long _most;
    private readonly CancellationToken _cancellation;

    private UnpackedSize(long most, CancellationToken cancellation) => (_most, _cancellation) = (most, cancellation);

    private bool IsOver => _bytesByLayer.Max() > _most;

    /// <summary>It unpacks little more than the limit. The file must be at its start, and able to seek.</summary>
    public static bool Exceeds(Stream file, long most, CancellationToken cancellation)
    {
        var size = new UnpackedSize(most, cancellation);
        var input = new InputBuffer(file);
        var mayBeZip = input.Ensure(2) && input.Available.StartsWith("PK"u8);

        // A tar opens with the name of its first file, which may begin as a zip does.
        size.CountContents(input, layer: 1);
        if (mayBeZip)
        {
            UntilDamage(() => size.CountZip(file));
        }

        return size.IsOver;
    }

    /// <exception cref="Refusal">The file unpacks to more than the server allows.</exception>
    public static void Check(Stream file, ServerSettings server, CancellationToken cancellation)
    {
        if (Exceeds(file, server.MostBytes, cancellation))
        {
            var advice = "Send it in parts, or start the server with a larger --max-size.";
            var message = $"The file unpacks to more than the limit of {server.MostMegabytes} MB. {advice}";
            throw new Refusal(StatusCodes.Status413PayloadTooLarge, message);
        }
    }

    // Not every tar names its format, but each has a zero byte in its checksum.
    private static bool MayBeTar(ReadOnlySpan<byte> head) => head.Length >= TarHeaderBytes && head[148..156].Contains((byte)0);

    // The libraries tell of a damaged header by exceptions of many types.
    private static void UntilDamage(Action unpack)
    {
        try
        {
            unpack();
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // What came before it has been counted.
        }
    }

    private void CountZip(Stream file)
    {
        using var archive = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        foreach (var entry in archive.Entries.TakeWhile(_ => !IsOver))
        {
            UntilDamage(() => Count(entry.Open(), layer: 1));
        }
    }

    private void CountTar(Stream file, int layer)
    {
        using var archive = new TarReader(file);
        while (!IsOver && archive.GetNextEntry() is { } entry)
        {
            CountToEnd(entry.DataStream ?? Stream.Null, layer);
        }
    }

    private void CountContents(InputBuffer input, int layer)
    {
        input.Ensure(TarHeaderBytes);
        if (input.Available is [0x1F, 0x8B, ..])
        {
            UntilDamage(() => Count(new GZipStream(input.Remainder(), CompressionMode.Decompress), layer));
        }
        else if (MayBeTar(input.Available))
        {
            UntilDamage(() => CountTar(input.Remainder(), layer));
        }
    }

    private void Count(Stream content, int layer)
    {
        using var opened = content;
        CountToEnd(opened, layer);
    }

    private void CountToEnd(Stream content, int layer)
    {
        using var counted = new Counted(content, this, layer);
        var input = new InputBuffer(counted);
        if (layer < MostLayers)
        {
            CountContents(input, layer + 1);
        }

        while (input.Ensure(1))
        {
            input.Take(input.Available.Length);
        }
    }

    /// <summary>It ends early once any layer is over the limit.</summary>
    private sealed class Counted(Stream content, UnpackedSize size, int layer) : OneWayStream
    {
        public override bool CanRead => true;

        public override int Read(byte[] buffer, int offset, int count)
        {
            size._cancellation.ThrowIfCancellationRequested();
            var read = size.IsOver ? 0 : content.Read(buffer, offset, count);
            size._bytesByLayer[layer] += read;
            return read;
        }
    }
}
