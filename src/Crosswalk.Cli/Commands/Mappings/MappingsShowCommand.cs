using Crosswalk.Cli.Display;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Model;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Cli.Commands.Mappings;

internal sealed class MappingsShowCommand : CommandWithExamples
{
    private const int TagLength = 3;

    private readonly Argument<string> _tag = new("tag") { Description = "A tag of either dialect, LDR, or the id of a rule." };

    private readonly Option<Dialect?> _from = CheckedOption.OfChoice(
        "--from",
        "Only the rules that read this dialect's field. Default: both.",
        Choices.Dialects);

    private readonly Option<RecordKind?> _kind = OverlayOptions.KindOfRules();
    private readonly Terminal _terminal;
    private readonly OverlayOptions _overlays;

    public MappingsShowCommand(Terminal terminal)
        : base("show", "Say in words what becomes of a field.")
    {
        _terminal = terminal;
        Examples =
        [
            "crosswalk mappings show 500 --from unimarc",
            "crosswalk mappings show cover-title",
        ];
        Add(_tag);
        Add(_from);
        Add(_kind);
        _overlays = new OverlayOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var rulebook = _overlays.LoadRules(parsed).Rulebook.For(parsed.GetValue(_kind) ?? RecordKind.Bibliographic);
        var typed = parsed.GetRequiredValue(_tag);
        var from = parsed.GetValue(_from);
        using var output = _terminal.OpenText();

        var namedRule = rulebook.Rules.FirstOrDefault(rule => rule.Id == typed);
        if (namedRule is not null)
        {
            RuleText.WriteRule(output, namedRule, from, rulebook);
            return ExitCode.Success;
        }

        var tag = ParseTag(typed, rulebook);
        foreach (var dialect in PerDialect.Dialects)
        {
            if (from is null || from == dialect)
            {
                RuleText.WriteRulesOfTag(output, tag, dialect, rulebook);
            }
        }

        return ExitCode.Success;
    }

    private static string ParseTag(string typed, Rulebook rulebook)
    {
        var isNumber = typed.Length > 0 && typed.All(char.IsAsciiDigit);
        var tag = isNumber ? typed.PadLeft(TagLength, '0') : typed.ToUpperInvariant();
        if (!Tags.IsWellFormed(tag))
        {
            var suggestion = Suggestion.For(typed, rulebook.Rules.Select(rule => rule.Id));
            throw new RunException($"\"{typed}\" is neither a tag, such as 500, nor a rule. {suggestion}");
        }

        return tag;
    }
}
