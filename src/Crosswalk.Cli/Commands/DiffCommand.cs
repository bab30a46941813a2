using Crosswalk.Batch.Comparing;
using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Running;
using Crosswalk.Cli.Display;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Cli.Commands;

internal sealed class DiffCommand : CommandWithExamples
{
    private readonly Terminal _terminal;
    private readonly CheckReportOptions _reports;
    private readonly InputOptions _input;
    private readonly TableOptions _options;

    public DiffCommand(Terminal terminal)
        : base("diff", "Match the records of two files by 001, and compare them field by field. Exit 1 if they differ.")
    {
        _terminal = terminal;
        Examples =
        [
            "crosswalk diff before.mrc after.mrc --report changes.html",
            "crosswalk diff 'monday/load-*.mrc' 'tuesday/load-*.mrc' --report changes.csv",
        ];
        _reports = new CheckReportOptions(this, "difference");
        _input = new InputOptions(this, name: "files", "The old file and the new. Each may be a pattern in quotes, and one may be -.");
        _options = new TableOptions(this, OptionTable.Reading);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        if (_input.Names(parsed) is not [var oldName, var newName])
        {
            throw new RunException("diff needs two files: crosswalk diff OLD NEW. Put a pattern for several files in quotes.");
        }

        if (oldName == Input.StandardName && newName == Input.StandardName)
        {
            throw new RunException("only one of the two files can be standard input.");
        }

        var reading = ConvertSettings.Of(_options.Read(parsed)).Reading;
        var oldInputs = InputOptions.Matching(oldName, _terminal);
        var newInputs = InputOptions.Matching(newName, _terminal);
        List<Input> inputs = [.. oldInputs, .. newInputs];
        using var oldReader = new ChunkReader(oldInputs, reading.Format);
        using var newReader = new ChunkReader(newInputs, reading.Format);
        using var files = new OutputSet(Input.Paths(inputs), _terminal.Interrupt);
        var reports = _reports.Create(parsed, files);
        using var rows = new DifferenceRows(reports);

        // A new file that is not MARC is refused before the old one is read to its end.
        newReader.FirstFormat();
        var differences = ProgressBar.Around(
            work: () => new DiffJob(reading, rows).Run(oldReader, newReader, _terminal.Interrupt),
            progress: () => (oldReader.Progress.Records + newReader.Progress.Records, oldReader.Progress.Bytes + newReader.Progress.Bytes),
            Input.TotalLength(inputs),
            _terminal,
            isWanted: true);

        reports.Write(ReportFormat.Json, differences.WriteJson);
        reports.Write(ReportFormat.Html, file => DifferencesPage.Write(file, differences, $"Old: {oldName} · New: {newName}"));
        files.Publish();
        FinalText.Write(_terminal, writer => DifferencesText.Write(writer, differences, _terminal.IsOutputStyled));
        return differences.Exist ? ExitCode.Faults : ExitCode.Success;
    }
}
