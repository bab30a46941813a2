using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Running;
using Crosswalk.Cli.Display;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Model;
using Crosswalk.Marc.Writing;

namespace Crosswalk.Cli.Commands;

internal sealed class ShowCommand : CommandWithExamples
{
    private readonly Option<int?> _record = CheckedOption.OfNumber(
        "--record",
        "Which record of the file, from 1. Default: the first.",
        most: int.MaxValue);

    private readonly Option<string?> _id = CheckedOption.OfText<string?>(
        "--id",
        helpName: "id",
        "The record with this 001.");

    private readonly Option<bool> _explain = CheckedOption.Flag(
        "--explain",
        "Name the rule, file and line behind each field.");

    private readonly Terminal _terminal;
    private readonly InputOptions _input;
    private readonly TableOptions _options;

    public ShowCommand(Terminal terminal)
        : base("show", "Show one record beside its conversion, with its findings.")
    {
        _terminal = terminal;
        Examples =
        [
            "crosswalk show export.mrc --record 12",
            "crosswalk show export.mrc --id FRBNF3001 --explain --mapping local.yaml",
        ];
        Add(_record);
        Add(_id);
        Add(_explain);
        _options = new TableOptions(this, [.. OptionTable.PerRecord, .. OptionTable.Reading]);
        _input = new InputOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var wanted = Wanted(parsed);
        var options = _options.Read(parsed);
        var reading = ConvertSettings.Of(options).Reading;
        using var reader = new ChunkReader(_input.Inputs(parsed, _terminal), reading.Format);
        var encoder = RecordEncoder.Unlimited;
        var converter = Converters.Load(options);
        var stages = new RecordStages(reading, converter, encoder);

        var chunk = new Chunk();
        while (reader.Fill(chunk))
        {
            for (var i = 0; i < chunk.Count; i++)
            {
                if (!chunk[i].IsRecord || !wanted.AllowsNumber(chunk.NumberOf(i)))
                {
                    continue;
                }

                var source = stages.Decode(chunk, i);
                if (wanted.AllowsId(stages.Outcome.Id))
                {
                    return ConvertAndShow(parsed, stages, source, options.To);
                }
            }
        }

        var records = Figures.Count(reader.Progress.Records, "record");
        throw new RunException($"there is no record {wanted.Description}: the input has {records}.");
    }

    private WantedRecord Wanted(ParseResult parsed)
    {
        var number = parsed.GetValue(_record);
        var id = parsed.GetValue(_id)?.Trim();
        if (number is not null && id is not null)
        {
            throw new RunException("give --record or --id, not both.");
        }

        return new WantedRecord(number ?? 1, id);
    }

    private int ConvertAndShow(ParseResult parsed, RecordStages stages, MarcRecord? source, Dialect? to)
    {
        if (source is not null)
        {
            stages.Write(source, to ?? source.Dialect.Other(), new ByteBuffer());
        }

        using var output = _terminal.OpenText();
        var view = new SideBySide(stages.Outcome, explains: parsed.GetValue(_explain));
        view.Write(output, _terminal.IsOutputStyled);
        return stages.Outcome.IsRejected ? ExitCode.Faults : ExitCode.Success;
    }

    /// <summary>The record with this 001 if there is one to look for, and otherwise the one with this number.</summary>
    private sealed record WantedRecord(int Number, string? Id)
    {
        public string Description => Id is null ? $"{Number}" : $"with the 001 \"{Id}\"";

        public bool AllowsNumber(long number) => Id is not null || number == Number;

        public bool AllowsId(string? id) => Id is null || id?.Trim() == Id;
    }
}
