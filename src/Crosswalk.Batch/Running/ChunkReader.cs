using Crosswalk.Batch.Files;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Batch.Running;

/// <summary>Cuts the inputs into chunks, one input after another. One thread at a time may use it.</summary>
internal sealed class ChunkReader(IEnumerable<Input> inputs, MarcFormat? format) : IDisposable
{
    private readonly IEnumerator<Input> _inputs = inputs.GetEnumerator();
    private (Stream Stream, IEnumerator<RecordSource> Sources)? _open;
    private RecordSource? _source;
    private long _number;
    private long _bytesBefore;
    private long _bytesRead;
    private long _recordsRead;

    /// <summary>Whether an input that stops before any of it can be read counts as cut off, and is not refused.</summary>
    public bool AllowsUnfinished { get; init; }

    /// <summary>Is shown each file, and each member of an archive, as it is opened. One that it refuses is not read.</summary>
    public Func<RecordSource, bool>? Takes { get; init; }

    /// <summary>Whether any input shows signs of stopping short.</summary>
    public bool MayBeCutOff { get; private set; }

    /// <summary>How far the reading is. Any thread may ask.</summary>
    public (long Records, long Bytes) Progress => (Volatile.Read(ref _recordsRead), Volatile.Read(ref _bytesRead));

    /// <summary>Opens the first input, so that one that is not MARC is refused before anything is written.</summary>
    public MarcFormat FirstFormat()
    {
        var found = WithFaultsExplained(() => EnsureOpen() ? _source?.Format : null);
        return found ?? MarcFormat.Iso2709;
    }

    /// <summary>Returns false when the inputs are used up.</summary>
    /// <exception cref="RunException">An input cannot be read, or is not MARC.</exception>
    public bool Fill(Chunk chunk) => WithFaultsExplained(() =>
    {
        while (EnsureOpen())
        {
            if (FillFromOpen(chunk))
            {
                return true;
            }
        }

        return false;
    });

    public void Dispose()
    {
        CloseInput();
        _inputs.Dispose();
    }

    private string WithEntry(string name) => _source?.Entry is { } entry ? $"{name}/{entry}" : name;

    private bool FillFromOpen(Chunk chunk)
    {
        if (_open is not var (stream, _) || _source is not { } source)
        {
            return false;
        }

        chunk.Begin(WithEntry(_inputs.Current.Name), source.Parser);
        var before = _number;
        while (!chunk.IsFull && source.Framer.Next() is { } frame)
        {
            _number += frame.IsRecord ? 1 : 0;
            chunk.Add(frame, Math.Max(_number, 1));
        }

        Volatile.Write(ref _recordsRead, _recordsRead + _number - before);
        var position = stream.CanSeek ? stream.Position : 0;
        Volatile.Write(ref _bytesRead, _bytesBefore + position);
        if (!chunk.IsFull)
        {
            MayBeCutOff = MayBeCutOff || source.Framer.MayBeCutOff;
            _source = null;
        }

        return chunk.Count > 0;
    }

    /// <summary>Returns false when no input is left.</summary>
    private bool EnsureOpen()
    {
        while (_source is null)
        {
            if (_open is var (_, sources))
            {
                OpenNextSource(sources);
            }
            else if (_inputs.MoveNext())
            {
                var stream = _inputs.Current.Open();
                _open = (stream, RecordSource.Open(stream, format).GetEnumerator());
            }
            else
            {
                return false;
            }
        }

        return true;
    }

    private void OpenNextSource(IEnumerator<RecordSource> sources)
    {
        try
        {
            _source = sources.MoveNext() ? sources.Current : null;
            _number = 0;
        }
        catch (MarcFormatException refusal) when (refusal.IsCutOff && AllowsUnfinished)
        {
            MayBeCutOff = true;
        }

        if (_source is null)
        {
            _bytesBefore = _bytesRead;
            CloseInput();
        }
        else if (Takes?.Invoke(_source) == false)
        {
            _source = null;
        }
    }

    private void CloseInput()
    {
        _open?.Sources.Dispose();
        if (_open is var (stream, _) && !_inputs.Current.IsBorrowed)
        {
            stream.Dispose();
        }

        _open = null;
    }

    private T WithFaultsExplained<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (MarcFormatException refusal)
        {
            var name = _inputs.Current.Name == Input.StandardName ? "standard input" : _inputs.Current.Name;
            throw new RunException($"{WithEntry(name)}: {refusal.Message}", refusal);
        }
        catch (Exception fault) when (RunException.IsFileFault(fault))
        {
            throw RunException.Reading(_inputs.Current.Name, fault);
        }
    }
}
