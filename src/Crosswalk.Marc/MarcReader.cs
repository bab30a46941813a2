using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc;

/// <summary>Reads records from a stream in any format, plain or packed with gzip, zip or tar, one at a time.</summary>
public static class MarcReader
{
    /// <summary>
    /// Reads as the result is enumerated. A bad record is a result like any other, and the next one follows. The stream is left open.
    /// </summary>
    /// <exception cref="MarcFormatException">The stream is not MARC at all, or is refused as unsafe.</exception>
    /// <exception cref="ArgumentException">The options name an unknown character set.</exception>
    public static IEnumerable<ReadResult> Read(Stream stream, MarcReaderOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        var charset = options?.Encoding is { } name ? Charset.Named(name) : null;
        var decoder = new RecordDecoder(charset, options?.Dialect) { Kinds = (options ?? new()).Kinds };
        return Read(stream, options?.Format, decoder, cancellation);
    }

    private static IEnumerable<ReadResult> Read(Stream stream, MarcFormat? format, RecordDecoder decoder, CancellationToken cancellation)
    {
        var findings = new List<Finding>();

        // Each result is held back for one frame, so that junk after the last record has a result to be reported on.
        ReadResult? held = null;
        foreach (var (parser, frame) in Frames(stream, format))
        {
            cancellation.ThrowIfCancellationRequested();
            var record = decoder.Decode(parser, frame, findings);
            if (frame.IsRecord)
            {
                var number = (held?.Number ?? 0) + 1;
                var rejectedBytes = record is null ? frame.Bytes.ToArray() : null;
                var next = new ReadResult(number, frame.Offset, record, [.. findings], rejectedBytes);
                findings.Clear();
                if (held is not null)
                {
                    yield return held;
                }

                held = next;
            }
        }

        if (held is not null)
        {
            yield return held with { Findings = [.. held.Findings, .. findings] };
        }
    }

    private static IEnumerable<(RecordParser Parser, Frame Frame)> Frames(Stream stream, MarcFormat? format)
    {
        foreach (var source in RecordSource.Open(stream, format))
        {
            while (source.Framer.Next() is { } frame)
            {
                yield return (source.Parser, frame);
            }
        }
    }
}
