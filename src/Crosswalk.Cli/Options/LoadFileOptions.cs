using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Marc.Writing;

namespace Crosswalk.Cli.Options;

/// <summary>Where the records and the items go.</summary>
internal sealed class LoadFileOptions
{
    private readonly Option<int?> _split = CheckedOption.OfNumber(
        "--split",
        "Write files of this many records: -o load.mrc gives load-0001.mrc and so on.",
        most: int.MaxValue);

    private readonly Option<string?> _items = CheckedOption.OfText<string?>(
        "--items",
        helpName: "file",
        "Also write a CSV table with a row for each item.");

    private readonly Option<string?> _path;

    public LoadFileOptions(Command command, string defaultOutput)
    {
        _path = CheckedOption.OfText<string?>(
            "--output",
            helpName: "file",
            $"Where to write the converted records; a name that ends in .gz is compressed. Default: {defaultOutput}.",
            aliases: "-o");
        command.Add(_path);
        command.Add(_split);
        command.Add(_items);
    }

    /// <summary>Null if no file is named.</summary>
    public string? Path(ParseResult parsed) => parsed.GetValue(_path) is { } path and not Input.StandardName ? path : null;

    public string? ItemsPath(ParseResult parsed) => parsed.GetValue(_items);

    /// <param name="parsed">The arguments.</param>
    /// <param name="files">Makes the files.</param>
    /// <param name="formatter">Of the records.</param>
    /// <param name="unnamed">Takes the records if no file is named.</param>
    public LoadFiles Open(ParseResult parsed, OutputSet files, RecordFormatter formatter, Stream unnamed) =>
        (Path(parsed), parsed.GetValue(_split)) switch
        {
            ({ } path, { } size) => new LoadFiles(number => files.Create(LoadFiles.PathOf(path, number)), formatter, size),
            ({ } path, null) => new LoadFiles(_ => files.Create(path), formatter),
            (null, null) => new LoadFiles(_ => files.Add(new OutputFile(Terminal.OutputName, unnamed)), formatter),
            _ => throw new RunException("--split needs a name for its files. Add -o load.mrc."),
        };

    /// <summary>A leftover of a longer run would be loaded with the new files, so that is told even in a quiet run.</summary>
    public void Describe(ParseResult parsed, LoadFiles written, Tally tally, TextWriter messages, bool isQuiet)
    {
        if (ItemsPath(parsed) is not null && tally.ItemsRead == 0)
        {
            messages.WriteLine("No item was found. A --profile, or \"items\" in a mapping file, says which field holds them.");
        }

        if (Path(parsed) is not { } path || parsed.GetValue(_split) is null)
        {
            return;
        }

        if (!isQuiet)
        {
            var last = written.Count > 1 ? $" to {LoadFiles.PathOf(path, written.Count)}" : "";
            messages.WriteLine(Printable.Of($"The records are in {LoadFiles.PathOf(path, 1)}{last}."));
        }

        if (LoadFiles.PathOf(path, written.Count + 1) is var leftover && File.Exists(leftover))
        {
            messages.WriteLine(Printable.Of($"{leftover} is from an earlier run. Remove it, and any after it, before you load."));
        }
    }
}
