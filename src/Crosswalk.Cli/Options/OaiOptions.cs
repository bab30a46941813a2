using Crosswalk.Sync.Oai;

namespace Crosswalk.Cli.Options;

/// <summary>What to ask of an OAI-PMH repository.</summary>
internal sealed class OaiOptions
{
    private const int SecondsInADay = 86_400;
    private const int MostRetries = 100;

    private static readonly OaiSettings Default = OaiSettings.Default;

    private readonly Option<string?> _prefix = CheckedOption.OfText<string?>(
        "--oai-prefix",
        helpName: "prefix",
        $"The metadata format to harvest. Default: {Default.Prefix}.");

    private readonly Option<string?> _set = CheckedOption.OfText<string?>(
        "--oai-set",
        helpName: "set",
        "Harvest only this set.");

    private readonly Option<int?> _timeout = CheckedOption.OfNumber(
        "--oai-timeout",
        $"Seconds to allow for one request. Default: {Default.Timeout.TotalSeconds}.",
        most: SecondsInADay);

    private readonly Option<int?> _retries = CheckedOption.OfNumber(
        "--oai-retries",
        $"How often to repeat a request that fails. Default: {Default.Retries}.",
        most: MostRetries,
        least: 0);

    private readonly Option<bool> _sizeIsEstimate = CheckedOption.Flag(
        "--oai-size-is-estimate",
        "Take a list for whole even if it has fewer records than the server announced.");

    public OaiOptions(Command command)
    {
        command.Add(_prefix);
        command.Add(_set);
        command.Add(_timeout);
        command.Add(_retries);
        command.Add(_sizeIsEstimate);
    }

    public OaiSettings Read(ParseResult parsed)
    {
        var prefix = parsed.GetValue(_prefix) ?? Default.Prefix;
        var timeout = parsed.GetValue(_timeout) is { } seconds ? TimeSpan.FromSeconds(seconds) : Default.Timeout;
        var retries = parsed.GetValue(_retries) ?? Default.Retries;
        return new OaiSettings(prefix, parsed.GetValue(_set), timeout, retries) { IsSizeEstimate = parsed.GetValue(_sizeIsEstimate) };
    }
}
