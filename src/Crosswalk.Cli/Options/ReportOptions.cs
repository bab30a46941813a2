using System.CommandLine.Parsing;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Cli.Options;

/// <summary>What to tell of a run, and when to call it a failure.</summary>
internal sealed class ReportOptions
{
    private static readonly (string, FindingKind)[] Kinds = [.. Enum.GetValues<FindingKind>().Select(kind => (kind.Key(), kind))];

    private readonly Option<string[]> _reports = CheckedOption.OfText<string[]>(
        "--report",
        helpName: "file",
        "Write every finding to FILE.jsonl or FILE.csv, or an overview to FILE.html. Repeatable.");

    private readonly Option<string?> _summary = CheckedOption.OfText<string?>(
        "--summary",
        helpName: "file",
        "Write the run's totals as JSON.");

    private readonly Option<string?> _rejects = CheckedOption.OfText<string?>(
        "--rejects",
        helpName: "file",
        "Keep the records that were not converted, byte for byte. Default: beside the output.");

    private readonly Option<FindingKind[]> _failOn = new("--fail-on")
    {
        Description = "Exit 1 if an unaccepted finding is dropped, changed, moved, carried, repaired or rejected. Repeatable.",
        HelpName = "kind",
        CustomParser = ParseKinds,
    };

    private readonly Option<bool> _quiet = CheckedOption.Flag(
        "--quiet",
        "Show no progress and no summary. Rejections and errors are still told.",
        aliases: "-q");

    public ReportOptions(Command command)
    {
        command.Add(_reports);
        command.Add(_summary);
        command.Add(_rejects);
        command.Add(_failOn);
        command.Add(_quiet);
    }

    public string[] ReportPaths(ParseResult parsed) => parsed.GetValue(_reports) ?? [];

    public string? SummaryPath(ParseResult parsed) => parsed.GetValue(_summary);

    public string? RejectsPath(ParseResult parsed) => parsed.GetValue(_rejects);

    public bool IsQuiet(ParseResult parsed) => parsed.GetValue(_quiet);

    public bool NeedsRoundTrip(ParseResult parsed) =>
        ReportPaths(parsed).Length > 0 || SummaryPath(parsed) is not null || FailingKinds(parsed).Length > 0;

    /// <summary>Says why, if --fail-on is the cause.</summary>
    public int DecideExitCode(ParseResult parsed, Tally tally, TextWriter messages)
    {
        var kindsMet = FailingKinds(parsed).Where(kind => tally.Unaccepted(kind) > 0).ToList();
        foreach (var kind in kindsMet)
        {
            messages.WriteLine($"crosswalk: --fail-on {kind.Key()} was met by {Figures.Count(tally.Unaccepted(kind), "finding")}.");
        }

        var hasFaults = kindsMet.Count > 0 || tally.Rejected > 0;
        return hasFaults ? ExitCode.Faults : ExitCode.Success;
    }

    private static FindingKind[] ParseKinds(ArgumentResult result)
    {
        var words = result.Tokens.SelectMany(token => token.Value.Split(','));
        var kinds = words.Select(word => CheckedOption.ParseChoice(result, "--fail-on", word.Trim(), Kinds) ?? default);
        return [.. kinds.Distinct()];
    }

    private FindingKind[] FailingKinds(ParseResult parsed) => parsed.GetValue(_failOn) ?? [];
}
