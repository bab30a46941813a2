using Crosswalk.Batch.Running;

namespace Crosswalk.Batch;

/// <summary>What <see cref="StreamConverter"/> reads and writes.</summary>
public sealed class StreamOptions
{
    /// <summary>The dialect to write. By default it is the one that the first record is not.</summary>
    public Dialect? To { get; init; }

    /// <summary>How the input is read. By default all is detected, and the first record's kind is the one converted.</summary>
    public MarcReaderOptions? Reading { get; init; }

    /// <summary>The format to write. By default it is the input's.</summary>
    public MarcFormat? OutputFormat { get; init; }

    /// <summary><c>utf-8</c>, which is the default, <c>marc-8</c>, <c>iso-5426</c> or a code page.</summary>
    public string? OutputEncoding { get; init; }

    /// <summary>How many threads to use. The default is one for each core.</summary>
    public int? Threads { get; init; }

    /// <summary>Takes the records that are not converted, byte for byte, at the end. Several formats make a zip archive.</summary>
    public Stream? Rejects { get; init; }

    /// <summary>
    /// Is given the number, the 001 and the findings of each record that has any. Calls come one at a time, in the order of the input.
    /// </summary>
    public Action<long, string?, IReadOnlyList<Finding>>? OnFindings { get; init; }

    internal ConvertSettings ToSettings()
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Threads ?? 1, 1, nameof(Threads));
        var options = new ConverterOptions { To = To, OutputFormat = OutputFormat, OutputEncoding = OutputEncoding, Threads = Threads };
        var settings = ConvertSettings.Of(
            options with { From = Reading?.Dialect, InputFormat = Reading?.Format, InputEncoding = Reading?.Encoding });
        return settings with { Kinds = Reading is null ? null : [.. Reading.Kinds.Intersect(KindFilter.Convertible).DefaultIfEmpty()] };
    }
}
