using Crosswalk.Cli.Display;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Cli.Commands.Mappings;

internal sealed class MappingsListCommand : CommandWithExamples
{
    private const int WidestField = 32;

    private readonly Option<RecordKind?> _kind = OverlayOptions.KindOfRules();
    private readonly Terminal _terminal;
    private readonly OverlayOptions _overlays;

    public MappingsListCommand(Terminal terminal)
        : base("list", "List the rules in force, in the order in which they are tried.")
    {
        _terminal = terminal;
        Examples = ["crosswalk mappings list --profile koha"];
        Add(_kind);
        _overlays = new OverlayOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var rulebook = _overlays.LoadRules(parsed).Rulebook.For(parsed.GetValue(_kind) ?? RecordKind.Bibliographic);
        var table = new TextTable(
            TextColumn.Left("Rule"),
            TextColumn.Left("UNIMARC"),
            TextColumn.Left(""),
            TextColumn.Left("MARC 21"),
            TextColumn.Left("File"));
        foreach (var rule in rulebook.Rules)
        {
            var unimarc = Shorten(RuleDescriber.Field(rule, Dialect.Unimarc));
            var marc21 = Shorten(RuleDescriber.Field(rule, Dialect.Marc21));
            table.AddRow(rule.Id, unimarc, RuleDescriber.Arrow(rule.Runs), marc21, RuleText.FileAndLine(rule));
        }

        using var output = _terminal.OpenText();
        table.Write(output, _terminal.IsOutputStyled);
        output.WriteLine($"Profiles: {string.Join(", ", BuiltInFiles.Current.ProfileNames)}");
        return ExitCode.Success;
    }

    private static string Shorten(string text) => text.Length > WidestField ? text[..(WidestField - 1)] + "…" : text;
}
