namespace Crosswalk.Server.Hosting;

/// <summary>Takes bytes to be read later. A few stay in memory, and any more go to the private folder.</summary>
internal sealed class Spool(PrivateFolder folder) : OneWayStream
{
    private const int MostInMemory = 64 * 1024;

    private Stream _bytes = new MemoryStream();

    public override bool CanWrite => true;

    public override long Length => _bytes.Length;

    /// <summary>What was written, from its start. The spool still owns the stream.</summary>
    public Stream Rewind()
    {
        _bytes.Position = 0;
        return _bytes;
    }

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        if (_bytes is MemoryStream memory && memory.Length + buffer.Length > MostInMemory)
        {
            _bytes = folder.NewScratchFile();
            memory.WriteTo(_bytes);
        }

        _bytes.Write(buffer);
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    // The base class would hand each write to another thread.
    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        Write(buffer.Span);
        return ValueTask.CompletedTask;
    }

    protected override void Dispose(bool disposing)
    {
        _bytes.Dispose();
        base.Dispose(disposing);
    }
}
