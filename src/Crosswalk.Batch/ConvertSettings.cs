using Crosswalk.Batch.Files;
using Crosswalk.Batch.Running;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Writing;

namespace Crosswalk.Batch;

/// <summary>What a run reads and writes. What is null is found out from the input.</summary>
internal sealed record ConvertSettings(ReadSettings Reading)
{
    public Dialect? To { get; init; }

    public RecordKind[]? Kinds { get; init; }

    public MarcFormat? Format { get; init; }

    public Charset Charset { get; init; } = Charset.Utf8;

    /// <summary>What the options ask for. The output's name gives the format if they do not.</summary>
    public static ConvertSettings Of(ConverterOptions options, string? outputPath = null)
    {
        var inputCharset = options.InputEncoding is { } name ? Charset.Named(name) : null;
        var threads = options.Threads ?? Environment.ProcessorCount;
        var byExtension = outputPath is null ? null : FileNames.FormatOf(outputPath);
        var isJsonInLines = options.OutputFormat == MarcFormat.Json && byExtension == MarcFormat.JsonLines;
        return new(new ReadSettings(options.InputFormat, inputCharset, options.From) { Threads = threads })
        {
            To = options.To,
            Kinds = options.Kind switch
            {
                KindChoice.Bibliographic => [RecordKind.Bibliographic],
                KindChoice.Authority => [RecordKind.Authority],
                KindChoice.Any => KindFilter.Convertible,
                _ => null,
            },
            Format = isJsonInLines ? MarcFormat.JsonLines : options.OutputFormat ?? byExtension,
            Charset = options.OutputEncoding is null ? Charset.Utf8 : Charset.Named(options.OutputEncoding),
        };
    }

    /// <exception cref="RunException">The format cannot be written in the character set.</exception>
    public RecordFormatter FormatterFor(MarcFormat format)
    {
        try
        {
            return RecordFormatter.For(format, Charset);
        }
        catch (ArgumentException impossible)
        {
            throw new RunException(impossible.Message, impossible);
        }
    }
}
