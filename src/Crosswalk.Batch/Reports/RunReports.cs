using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports.Html;
using Crosswalk.Batch.Reports.Lists;
using Crosswalk.Batch.Reports.Samples;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Batch.Reports;

/// <summary>Where a run's account goes: its reports, its rejects and its totals.</summary>
internal sealed class RunReports
{
    private readonly List<(Func<FindingList> NewList, Stream File)> _lists = [];
    private readonly List<Stream> _htmlFiles = [];
    private readonly OutputSet _files;
    private readonly string[] _rejectsPaths;
    private readonly RejectedRecords _rejects;
    private readonly SampleCollector? _samples;
    private Stream[]? _rejectsFiles;
    private (string[] Columns, Stream File)? _items;

    /// <param name="files">Makes the files.</param>
    /// <param name="reports">Paths, whose extensions choose the formats.</param>
    /// <param name="rejectsPaths">Each is made only if a record is rejected.</param>
    public RunReports(OutputSet files, IEnumerable<string> reports, params string?[] rejectsPaths)
    {
        _files = files;
        _rejects = new RejectedRecords(files);
        files.BeforePublishing += WriteRejects;
        _rejectsPaths = [.. rejectsPaths.OfType<string>()];
        foreach (var path in reports)
        {
            if (FileNames.Extension(path) is ".html" or ".htm")
            {
                _htmlFiles.Add(files.Create(path));
            }
            else
            {
                StartList(path);
            }
        }

        _samples = _htmlFiles.Count > 0 ? new SampleCollector() : null;
        Array.ForEach(_rejectsPaths, files.CheckFree);
    }

    /// <summary>For a run that writes no file.</summary>
    public RunReports()
        : this(new OutputSet(inputs: [], CancellationToken.None), reports: [])
    {
    }

    public Tally Tally { get; } = new();

    /// <summary>Null unless there is an HTML report.</summary>
    public SampleCollector? Samples => _samples;

    /// <summary>Is called whenever the totals have grown.</summary>
    public Action? AfterCommit { get; set; }

    public bool HasRejectsFile => _rejectsFiles is [_, ..];

    public void AddList(Func<FindingList> newList, Stream file)
    {
        _lists.Add((newList, file));
        var header = newList();
        header.AddHeader();
        header.MoveTo(file);
    }

    public void KeepRejectsIn(Stream stream) => _rejectsFiles = [stream];

    public void ListItems(string path, Rulebook rulebook)
    {
        if (FileNames.Extension(path) != ".csv")
        {
            throw new RunException($"{path}: the table of items is CSV, so its name must end in .csv.");
        }

        var (columns, file) = (ItemList.ColumnsOf(rulebook), _files.Create(path));
        _items = (columns, file);
        using var header = new ItemList(columns);
        header.AddHeader();
        header.MoveTo(file);
    }

    public ChunkReport NewChunkReport()
    {
        FindingList[] lists = [.. _lists.Select(list => list.NewList())];
        var samples = _samples is null ? null : new ChunkSamples(_samples);
        var items = _items is var (columns, _) ? new ItemList(columns) : null;
        return new ChunkReport(lists, samples, items);
    }

    /// <summary>Takes the chunk's entries, and leaves its report empty. Chunks must come one at a time, in input order.</summary>
    public void Commit(ChunkReport chunk)
    {
        Tally.MoveFrom(chunk.Tally);
        chunk.Samples?.Commit();
        for (var i = 0; i < _lists.Count; i++)
        {
            chunk.Lists[i].MoveTo(_lists[i].File);
        }

        if (_items is var (_, itemFile))
        {
            chunk.Items?.MoveTo(itemFile);
        }

        foreach (var (extension, records) in chunk.Rejects)
        {
            _rejectsFiles ??= Array.ConvertAll(_rejectsPaths, _files.Create);
            if (HasRejectsFile)
            {
                _rejects.Add(extension, records.Written);
            }
        }

        chunk.Rejects.Clear();
        AfterCommit?.Invoke();
    }

    /// <summary>Publishing the files does this. A run that keeps its rejects in a stream does it at its end.</summary>
    public void WriteRejects() => Array.ForEach(_rejectsFiles ?? [], _rejects.WriteTo);

    /// <summary>Writes the reports that need the totals.</summary>
    public void WriteHtml(RunFacts facts)
    {
        if (_samples is not null)
        {
            _htmlFiles.ForEach(file => new HtmlReport(Tally, _samples, facts).Write(file));
        }
    }

    private void StartList(string path)
    {
        Func<FindingList> newList = FileNames.Extension(path) switch
        {
            ".jsonl" or ".ndjson" => () => new JsonLinesList(),
            ".csv" => () => new CsvList(),
            _ => throw new RunException($"{path}: a report's name must end in .jsonl, .csv or .html, which chooses its format."),
        };
        AddList(newList, _files.Create(path));
    }
}
