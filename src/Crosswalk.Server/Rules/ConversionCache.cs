using System.Security.Cryptography;
using Microsoft.Extensions.Primitives;

namespace Crosswalk.Server.Rules;

/// <summary>Turns a request's options and overlays into compiled rules, and keeps those that were used last.</summary>
internal sealed class ConversionCache(ServerSettings server, int mostKept = ConversionCache.MostKept)
{
    public const int MostKept = 16;

    // The last is the one used last.
    private readonly OrderedDictionary<string, Lazy<Conversion>> _kept = [];

    /// <param name="given">They overrule the server's defaults.</param>
    /// <param name="overlays">They are laid over the server's own.</param>
    /// <param name="wantsFindings">Whether every finding is wanted, and not only the records.</param>
    /// <exception cref="RunException">An option is unknown or wrong.</exception>
    /// <exception cref="MappingException">An overlay holds mistakes.</exception>
    public Conversion Get(IReadOnlyList<KeyValuePair<string, StringValues>> given, IReadOnlyList<MappingText> overlays, bool wantsFindings)
    {
        var options = RequestOptions.Read(given, server.Defaults, wantsFindings ? LossCheck.RoundTrip : LossCheck.Counts);
        List<string> arguments = [.. options.AsTyped(server.Options).SelectMany(words => words)];
        var key = string.Join('\0', [$"{wantsFindings}{arguments.Count}", .. arguments, .. overlays.Select(Fingerprint)]);
        Lazy<Conversion>? conversion;
        lock (_kept)
        {
            if (!_kept.Remove(key, out conversion))
            {
                conversion = new(() => Compile(options, arguments, overlays));
            }

            _kept.Add(key, conversion);
            if (_kept.Count > mostKept)
            {
                _kept.RemoveAt(0);
            }
        }

        return conversion.Value;
    }

    private static string Fingerprint(MappingText text) => Convert.ToHexString(SHA256.HashData(text.Bytes)) + text.Name;

    private Conversion Compile(ConverterOptions options, List<string> arguments, IReadOnlyList<MappingText> overlays)
    {
        var converter = Converters.Load(options with { MappingFiles = [], MappingTexts = [.. server.Overlays, .. overlays] });
        return new Conversion(converter, ConvertSettings.Of(options), arguments);
    }
}
