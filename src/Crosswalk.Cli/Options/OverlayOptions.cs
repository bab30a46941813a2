using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Cli.Options;

/// <summary>Which rules the <c>mappings</c> commands look at.</summary>
internal sealed class OverlayOptions(Command command)
{
    private readonly TableOptions _overlays = new(command, OptionTable.Overlays);

    public static Option<RecordKind?> KindOfRules() => CheckedOption.OfChoice(
        "--kind",
        "The kind of record whose rules are meant. Default: bibliographic.",
        ("bibliographic", RecordKind.Bibliographic),
        ("authority", RecordKind.Authority));

    /// <summary>Loads the rules, with <paramref name="furtherFiles"/> laid over the overlays that the options name.</summary>
    public LoadedRules LoadRules(ParseResult parsed, params string[] furtherFiles)
    {
        var overlays = _overlays.Read(parsed);
        return RulebookLoader.Load(overlays with { MappingFiles = [.. overlays.MappingFiles, .. furtherFiles] });
    }
}
