namespace Crosswalk.Batch.Files;

/// <summary>The files of one run. None takes its place until all are complete, and none may be an input.</summary>
internal sealed class OutputSet : IDisposable
{
    private readonly List<OutputFile> _files = [];
    private readonly List<Stream> _temporaries = [];
    private readonly HashSet<string> _inputs;
    private readonly HashSet<string> _outputs = new(FileNames.Comparer);
    private readonly CancellationTokenRegistration _onInterrupt;
    private readonly CancellationToken _interrupt;

    /// <param name="inputs">The paths that the run reads.</param>
    /// <param name="interrupt">Removes the drafts at once, as a process that is being stopped may never unwind.</param>
    public OutputSet(IEnumerable<string> inputs, CancellationToken interrupt)
    {
        _inputs = new(inputs.Select(FileNames.Resolve), FileNames.Comparer);
        _interrupt = interrupt;
        _onInterrupt = interrupt.Register(() => ForEachUnderLock(file => file.Discard()));
    }

    /// <summary>For what can be written only once the run is over.</summary>
    public event Action? BeforePublishing;

    /// <exception cref="RunException">The run reads that file, or writes it already.</exception>
    public void CheckFree(string path)
    {
        var resolved = FileNames.Resolve(path);
        if (_inputs.Contains(resolved))
        {
            throw new RunException($"{path}: this is also an input, which would be overwritten. Write to another file.");
        }

        if (_outputs.Contains(resolved))
        {
            throw new RunException($"{path}: two outputs have this name. Give each its own.");
        }
    }

    public OutputFile Create(string path)
    {
        CheckFree(path);
        var file = Add(OutputFile.Create(path));
        if (file.IsRegularFile)
        {
            _outputs.Add(FileNames.Resolve(path));
        }

        return file;
    }

    public OutputFile Add(OutputFile file)
    {
        lock (_files)
        {
            _files.Add(file);
        }

        _interrupt.ThrowIfCancellationRequested();
        return file;
    }

    /// <summary>A file with no name, which lasts as long as the set.</summary>
    public Stream CreateTemporary()
    {
        _temporaries.Add(TemporaryFile.Create());
        return _temporaries[^1];
    }

    public void Publish()
    {
        BeforePublishing?.Invoke();
        _files.ForEach(file => file.Finish());
        _files.ForEach(file => file.CheckReplaceable());
        _interrupt.ThrowIfCancellationRequested();
        ForEachUnderLock(file => file.Publish());
    }

    public void Dispose()
    {
        _onInterrupt.Dispose();
        ForEachUnderLock(file => file.Dispose());
        _temporaries.ForEach(file => file.Dispose());
    }

    private void ForEachUnderLock(Action<OutputFile> step)
    {
        lock (_files)
        {
            _files.ForEach(step);
        }
    }
}
