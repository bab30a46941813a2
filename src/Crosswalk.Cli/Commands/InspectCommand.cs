using Crosswalk.Batch.Files;
using Crosswalk.Batch.Inspecting;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Pages;
using Crosswalk.Batch.Running;
using Crosswalk.Batch.Validating;
using Crosswalk.Cli.Display;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Cli.Commands;

internal sealed class InspectCommand : CommandWithExamples
{
    private readonly Option<string?> _values = CheckedOption.OfText<string?>(
        "--values",
        helpName: "place",
        "List every value of one place, such as '995$r' or LDR/06. As CSV, this is a code table to fill in.");

    private readonly Option<string?> _output = CheckedOption.OfText<string?>(
        "--output",
        helpName: "file",
        "Write to FILE.html, FILE.csv or FILE.json, instead of the terminal.",
        aliases: "-o");

    private readonly Option<string[]> _reports = CheckedOption.OfText<string[]>(
        "--report",
        helpName: "file",
        "Write to FILE.html, FILE.csv or FILE.json as well. Repeatable.");

    private readonly Terminal _terminal;
    private readonly InputOptions _input;
    private readonly TableOptions _options;

    public InspectCommand(Terminal terminal)
        : base("inspect", "Count the fields, subfields and values of records, and show which of them no rule takes.")
    {
        _terminal = terminal;
        Examples =
        [
            "crosswalk inspect export.mrc --profile koha -o export.html",
            "crosswalk inspect export.mrc --values '995$r' -o item-types.csv",
        ];
        Add(_values);
        Add(_output);
        Add(_reports);
        _input = new InputOptions(this);
        _options = new TableOptions(this, [.. OptionTable.Reading, .. OptionTable.Overlays]);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var place = parsed.GetValue(_values) is { } typed ? ValuePlace.Parse(typed) : null;
        var options = _options.Read(parsed);
        var reading = ConvertSettings.Of(options).Reading;
        var inputs = _input.Inputs(parsed, _terminal);
        var converter = new Converter(options);
        using var reader = new ChunkReader(inputs, reading.Format);
        using var files = new OutputSet(Input.Paths(inputs).Concat(converter.Options.MappingFiles), _terminal.Interrupt);
        var output = parsed.GetValue(_output);
        var paths = (parsed.GetValue(_reports) ?? []).Prepend(output).OfType<string>();
        var reports = paths.Select(path => ReportFile.Create(files, path, ReportFormat.Html, ReportFormat.Csv, ReportFormat.Json)).ToList();
        var destination = new Destination(files, reports, StaticPage.Subject(inputs, converter), UsesTerminal: output is null);

        T WithProgress<T>(Func<T> work) =>
            ProgressBar.Around(work, () => reader.Progress, Input.TotalLength(inputs), _terminal, isWanted: true);

        var totals = place is null
            ? Tell(WithProgress(() => new InspectJob(reading, converter).Run(reader, _terminal.Interrupt)), destination)
            : Tell(WithProgress(() => new ValuesJob(reading, place).Run(reader, _terminal.Interrupt)), destination);
        return totals.Unreadable > 0 ? ExitCode.Faults : ExitCode.Success;
    }

    private ReadingTotals Tell(Inspection inspection, Destination to)
    {
        to.Reports.Write(ReportFormat.Html, file => InspectionPage.Write(file, inspection, to.Subject));
        to.Reports.Write(ReportFormat.Csv, file => InspectionData.WriteCsv(file, inspection));
        to.Reports.Write(ReportFormat.Json, file => InspectionData.WriteJson(file, inspection));
        to.Files.Publish();
        if (to.UsesTerminal)
        {
            FinalText.Write(_terminal, writer => InspectionText.Write(writer, inspection, _terminal.IsOutputStyled));
        }
        else
        {
            InspectionText.WriteConclusions(_terminal.Messages, inspection);
        }

        return inspection.Reading;
    }

    private ReadingTotals Tell(ValueList list, Destination to)
    {
        var sheet = new CodeSheet(list);
        to.Reports.Write(ReportFormat.Html, file => list.WriteHtml(file, to.Subject));
        to.Reports.Write(ReportFormat.Csv, sheet.Write);
        to.Reports.Write(ReportFormat.Json, list.WriteJson);
        to.Files.Publish();
        if (to.UsesTerminal && list.Values.Count > 0)
        {
            FinalText.Write(_terminal, writer => InspectionText.Write(writer, list, _terminal.IsOutputStyled));
        }

        var notes = to.Reports.Exists(report => report.Format == ReportFormat.Csv) ? sheet.Notes : [];
        foreach (var line in notes.Prepend(list.Totals))
        {
            _terminal.Messages.WriteLine(Printable.Of(line));
        }

        if (list.Reading.Unreadable > 0)
        {
            _terminal.Messages.WriteLine($"{Figures.Count(list.Reading.Unreadable, "record")} could not be read:");
            FaultListing.Write(_terminal.Messages, list.Reading.Damage);
        }

        return list.Reading;
    }

    private sealed record Destination(OutputSet Files, List<ReportFile> Reports, string Subject, bool UsesTerminal);
}
