using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Cli.Display;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Cli.Commands;

/// <summary>What <c>convert</c> and <c>roundtrip</c> share: their options, and the run itself.</summary>
internal abstract class ConvertingCommand : CommandWithExamples
{
    private readonly LoadFileOptions _loadFiles;
    private readonly InputOptions _input;
    private readonly TableOptions _options;
    private readonly ReportOptions _reporting;

    protected ConvertingCommand(string name, string description, string defaultOutput, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        _loadFiles = new LoadFileOptions(this, defaultOutput);
        _input = new InputOptions(this);
        _options = new TableOptions(this, OptionTable.All);
        _reporting = new ReportOptions(this);
        SetAction(Run);
    }

    protected Terminal Terminal { get; }

    /// <summary>The point is the comparison, so it is always made, and the records go nowhere unless asked for.</summary>
    protected virtual bool IsForComparison => false;

    protected abstract void ShowTotals(Tally tally, RunFacts facts, bool isQuiet);

    private int Run(ParseResult parsed)
    {
        var inputs = _input.Inputs(parsed, Terminal);
        var lossCheck = IsForComparison || _reporting.NeedsRoundTrip(parsed) ? LossCheck.RoundTrip : LossCheck.Counts;
        var converter = Converters.Load(_options.Read(parsed, lossCheck));
        var outputPath = _loadFiles.Path(parsed);
        var isQuiet = _reporting.IsQuiet(parsed);
        var settings = ConvertSettings.Of(converter.Options, outputPath);
        using var job = new ConvertJob(converter, inputs, settings);

        using var files = new OutputSet(PathsRead(inputs, converter), Terminal.Interrupt);
        var output = _loadFiles.Open(parsed, files, job.Formatter, unnamed: IsForComparison ? Stream.Null : Terminal.Output);
        var summary = _reporting.SummaryPath(parsed) is { } summaryPath ? files.Create(summaryPath) : null;
        var defaultRejectsPath = output.AreRegularFiles ? $"{outputPath}.rejects" : null;
        var rejectsPath = _reporting.RejectsPath(parsed) ?? defaultRejectsPath;
        var reports = new RunReports(files, _reporting.ReportPaths(parsed), rejectsPath);
        if (_loadFiles.ItemsPath(parsed) is { } itemsPath)
        {
            reports.ListItems(itemsPath, converter.Rulebook);
        }

        var recordsGoToScreen = outputPath is null && !IsForComparison && Terminal.IsOutputStyled;
        var facts = ProgressBar.Around(
            work: () => job.Run(output, reports, Terminal.Interrupt),
            progress: () => job.Progress,
            job.TotalBytes,
            Terminal,
            isWanted: !isQuiet && !recordsGoToScreen);
        var tally = reports.Tally;
        if (summary is not null)
        {
            JsonSummary.Write(summary, tally, facts);
        }

        files.Publish();

        ShowTotals(tally, facts, isQuiet);
        if (!isQuiet)
        {
            OverlayNotices.WriteWarnings(Terminal.Messages, facts);
        }

        if (!isQuiet && settings.Kinds is null or [_])
        {
            OverlayNotices.WriteIfOtherKind(Terminal.Messages, facts);
        }

        _loadFiles.Describe(parsed, output, tally, Terminal.Messages, isQuiet);
        var keptIn = reports.HasRejectsFile ? rejectsPath : null;
        RejectionSummary.Write(Terminal.Messages, tally, keptIn, intended: rejectsPath);
        return _reporting.DecideExitCode(parsed, tally, Terminal.Messages);
    }

    private static IEnumerable<string> PathsRead(List<Input> inputs, Converter converter) =>
        Input.Paths(inputs).Concat(converter.Options.MappingFiles);
}
