using Crosswalk.Batch.Running;
using Crosswalk.Cli.Display;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Model;
using Crosswalk.Sync;
using Crosswalk.Sync.Changes;
using Crosswalk.Sync.State;

namespace Crosswalk.Cli.Commands;

internal sealed class SyncCommand : CommandWithExamples
{
    private readonly Option<string> _state = CheckedOption.OfText<string>(
        "--state",
        helpName: "file",
        "The SQLite file that remembers what was delivered. It is made on the first run.");

    private readonly Option<string?> _out = CheckedOption.OfText<string?>(
        "--out",
        helpName: "dir",
        "Where deliveries go, as DIR/000001, DIR/000002 and so on.");

    private readonly Option<string?> _key = CheckedOption.OfText<string?>(
        "--key",
        helpName: "field",
        "What a source record is known by, as in '035$a'. Default: 001.");

    private readonly Option<bool> _snapshot = CheckedOption.Flag(
        "--snapshot",
        "The sources are the whole catalogue, so a record that they lack is a delete.");

    private readonly Option<string?> _maxDeletes = CheckedOption.OfText<string?>(
        "--max-deletes",
        helpName: "n",
        $"Stop if more than this count, or percentage, of the known records are missing, skipped or renumbered. "
        + $"Default: {DeleteLimit.Default}.");

    private readonly Option<bool> _dryRun = CheckedOption.Flag(
        "--dry-run",
        "Say what would be delivered, and change nothing.");

    private readonly Option<bool> _history = CheckedOption.Flag(
        "--history",
        "List the past runs of --state, and do nothing else.");

    private readonly Terminal _terminal;
    private readonly OaiOptions _oai;
    private readonly TableOptions _options;
    private readonly ReportOptions _reporting;
    private readonly InputOptions _input;

    public SyncCommand(Terminal terminal)
        : base("sync", "Deliver what is new, changed or deleted since the last run, each change once.")
    {
        _terminal = terminal;
        Examples =
        [
            "crosswalk sync /srv/exports --snapshot --to marc21 --state member.db --out deliveries",
            "crosswalk sync https://example.org/oai --oai-prefix marcxml --to unimarc --state member.db --out deliveries",
            "crosswalk sync --state member.db --history",
        ];
        _state.Required = true;
        Add(_state);
        Add(_out);
        Add(_key);
        Add(_snapshot);
        Add(_maxDeletes);
        Add(_dryRun);
        Add(_history);
        _oai = new OaiOptions(this);
        _options = new TableOptions(this, [.. OptionTable.PerRecord, .. OptionTable.Selection], isSync: true);
        _reporting = new ReportOptions(this);
        _options.Add([.. OptionTable.Writing, .. OptionTable.Reading]);
        _input = new InputOptions(
            this,
            name: "source",
            description: "Files, folders or OAI-PMH base URLs. In a URL, {env:NAME} or {file:PATH} stands for a key or a password.");
        SetAction(Run);
    }

    private int Run(ParseResult parsed) => parsed.GetValue(_history) ? ListRuns(parsed) : Deliver(parsed);

    private int ListRuns(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(_state);
        if (!File.Exists(path))
        {
            throw RunException.Reading(path, new FileNotFoundException());
        }

        using var state = SyncState.Open(path, mayCreate: false);
        SyncSummary.ListRuns(_terminal, state.Runs);
        return ExitCode.Success;
    }

    private int Deliver(ParseResult parsed)
    {
        var settings = Settings(parsed);
        var isQuiet = _reporting.IsQuiet(parsed);
        var job = new SyncJob(settings, _terminal.Interrupt);
        var result = ProgressBar.Around(job.Run, () => job.Progress, totalBytes: 0, _terminal, isWanted: !isQuiet);
        if (!isQuiet || result.Notes.Sentences.Count > 0)
        {
            _terminal.Messages.WriteLine(SyncSummary.Line(result, settings.IsDryRun));
        }

        var rejectsPath = settings.RejectsPath ?? result.Folder;
        var keptIn = result.Run.Rejected > 0 ? rejectsPath : null;
        RejectionSummary.Write(_terminal.Messages, result.Tally, keptIn, intended: null);

        var exitCode = _reporting.DecideExitCode(parsed, result.Tally, _terminal.Messages);
        return result.Notes.HasFault ? ExitCode.Faults : exitCode;
    }

    private SyncSettings Settings(ParseResult parsed)
    {
        var options = _options.Read(parsed);
        var asked = ConvertSettings.Of(options);
        var format = asked.Format ?? MarcFormat.Iso2709;
        return new SyncSettings
        {
            Sources = Sources(parsed),
            StatePath = parsed.GetRequiredValue(_state),
            OutFolder = OutFolder(parsed),
            To = TargetDialect(options),
            Key = Key(parsed),
            MaxDeletes = MaxDeletes(parsed),
            Converter = Converters.Load(options),
            Reading = asked.Reading with { Kinds = new KindFilter(asked.Kinds ?? [RecordKind.Bibliographic]) },
            Format = format,
            Formatter = asked.FormatterFor(format),
            Oai = _oai.Read(parsed),
            IsSnapshot = parsed.GetValue(_snapshot),
            IsDryRun = parsed.GetValue(_dryRun),
            Reports = _reporting.ReportPaths(parsed),
            SummaryPath = _reporting.SummaryPath(parsed),
            RejectsPath = _reporting.RejectsPath(parsed),
        };
    }

    private string[] Sources(ParseResult parsed)
    {
        var sources = _input.Names(parsed);
        if (sources.Length == 0)
        {
            throw new RunException("sync needs a source: a file, a folder or an OAI-PMH base URL.");
        }

        return sources;
    }

    private string OutFolder(ParseResult parsed) =>
        parsed.GetValue(_out) ?? throw new RunException("sync needs --out DIR, for its deliveries.");

    private static Dialect TargetDialect(ConverterOptions options) =>
        options.To ?? throw new RunException("sync needs --to marc21 or --to unimarc, so that one odd night cannot turn its direction.");

    private RecordKey Key(ParseResult parsed)
    {
        var typed = parsed.GetValue(_key);
        if (typed is null)
        {
            return RecordKey.Identifier;
        }

        if (RecordKey.Parse(typed) is { } key)
        {
            return key;
        }

        throw new RunException(
            $"--key cannot be \"{typed}\". Give a control field, or a field and subfield in single quotes: --key '035$a'.");
    }

    private DeleteLimit MaxDeletes(ParseResult parsed)
    {
        var typed = parsed.GetValue(_maxDeletes);
        if (typed is null)
        {
            return DeleteLimit.Default;
        }

        if (DeleteLimit.Parse(typed) is { } limit)
        {
            return limit;
        }

        throw new RunException($"--max-deletes cannot be \"{typed}\". Give a count, such as 500, or a percentage, such as 5%.");
    }
}
