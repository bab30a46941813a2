using System.Text;
using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Lists;
using Crosswalk.Batch.Reports.Pages;
using Crosswalk.Batch.Running;
using Crosswalk.Batch.Validating;
using Crosswalk.Batch.Validating.Links;
using Crosswalk.Cli.Display;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Cli.Commands;

internal sealed class ValidateCommand : CommandWithExamples
{
    private readonly Option<bool> _list = CheckedOption.Flag("--list", "Print a line for each fault, instead of grouping them.");

    private readonly Option<string[]> _authorities = CheckedOption.OfText<string[]>(
        "--authorities",
        "file",
        "Authority records. List the links that lead to none of them, and the headings that differ from theirs. May be repeated.");

    private readonly Terminal _terminal;
    private readonly CheckReportOptions _reports;
    private readonly InputOptions _input;
    private readonly TableOptions _options;

    public ValidateCommand(Terminal terminal)
        : base("validate", "Check records against their format's field definitions. Exit 1 if one is invalid.")
    {
        _terminal = terminal;
        Examples =
        [
            "crosswalk validate out.mrc --report faults.html",
            "crosswalk validate export.xml --from unimarc --mapping unimarc-local-fields.csv --list",
            "crosswalk validate out.mrc --authorities authorities.mrc --report links.csv",
        ];
        Add(_list);
        Add(_authorities);
        _reports = new CheckReportOptions(this, "fault");
        _input = new InputOptions(this);
        _options = new TableOptions(this, [.. OptionTable.Reading, .. OptionTable.Overlays]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var options = _options.Read(parsed);
        var reading = ConvertSettings.Of(options).Reading;
        var inputs = _input.Inputs(parsed, _terminal);
        using var reader = new ChunkReader(inputs, reading.Format);
        var converter = new Converter(options);
        List<Input> authorityFiles = [.. (parsed.GetValue(_authorities) ?? []).SelectMany(name => InputOptions.Matching(name, _terminal))];
        var readPaths = Input.Paths([.. inputs, .. authorityFiles]).Concat(converter.Options.MappingFiles);
        using var files = new OutputSet(readPaths, _terminal.Interrupt);
        var reports = _reports.Create(parsed, files);
        using var rows = new RowReports(reports, "file", "record", "id", "place", "problem", "value", "reason");
        var isListing = parsed.GetValue(_list);
        using var authorities = authorityFiles.Count > 0 ? new AuthorityIndex() : null;
        if (authorities is not null)
        {
            ReadAuthorities(authorityFiles, new AuthorityIndexJob(reading.Threads, converter, authorities));
        }

        var job = new ValidateJob(reading, converter, authorities);

        void Take(List<RecordFault> faults)
        {
            faults.ForEach(fault => AddRow(rows, fault));
            if (isListing)
            {
                List(faults, mustGoOn: reports.Count > 0);
            }
        }

        try
        {
            ProgressBar.Around(
                work: () => job.Run(reader, Take, _terminal.Interrupt),
                progress: () => reader.Progress,
                Input.TotalLength(inputs),
                _terminal,
                isWanted: !isListing);
        }
        catch (OperationCanceledException) when (job.Result.Invalid > 0 && !_terminal.Interrupt.IsCancellationRequested)
        {
            // The reader has closed the pipe, but the verdict is known.
            return ExitCode.Faults;
        }

        var result = job.Result;
        rows.Flush();
        reports.Write(ReportFormat.Json, result.WriteJson);
        reports.Write(ReportFormat.Html, file => result.WriteHtml(file, StaticPage.Subject(inputs, converter)));
        files.Publish();
        if (!isListing)
        {
            FinalText.Write(_terminal, writer => FaultListing.Write(writer, result.Faults));
        }

        _terminal.Messages.WriteLine(result.Totals);
        return result.Invalid > 0 ? ExitCode.Faults : ExitCode.Success;
    }

    private static void AddRow(RowReports rows, RecordFault fault) =>
        rows.Add(fault.Record.File, fault.Record.Number, fault.Record.Id, fault.Place, fault.Problem, fault.Value, fault.Reason);

    private void ReadAuthorities(List<Input> inputs, AuthorityIndexJob job)
    {
        var names = string.Join(", ", inputs.Select(input => input.Name));
        using var reader = new ChunkReader(inputs, format: null);
        var totals = ProgressBar.Around(
            work: () => job.Run(reader, names, _terminal.Interrupt),
            progress: () => reader.Progress,
            Input.TotalLength(inputs),
            _terminal,
            isWanted: true);
        if (totals.Unreadable > 0)
        {
            var count = Figures.Count(totals.Unreadable, "record");
            _terminal.Messages.WriteLine(Printable.Of($"{names}: {count} could not be read as an authority. Validate it to see why."));
        }
    }

    private void List(List<RecordFault> faults, bool mustGoOn)
    {
        var lines = string.Concat(faults.Select(fault => Printable.Of(fault.ToString()) + "\n"));
        try
        {
            new OutputFile(Terminal.OutputName, _terminal.Output).Write(Encoding.UTF8.GetBytes(lines));
        }
        catch (OperationCanceledException) when (mustGoOn)
        {
            // The reader has closed the pipe, but the reports are still wanted.
        }
    }
}
