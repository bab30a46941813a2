namespace Crosswalk.Marc.Reading;

/// <summary>A window on a stream that grows only as far as one record needs.</summary>
internal sealed class InputBuffer(Stream stream)
{
    private const int FirstCapacity = 1 << 17;
    private const int LeastCapacity = 256;

    // One record in memory, as a server gets, needs no window of that size.
    private byte[] _bytes = new byte[stream is MemoryStream ? Math.Clamp(stream.Length + 1, LeastCapacity, FirstCapacity) : FirstCapacity];
    private int _start;
    private int _end;

    public ReadOnlySpan<byte> Available => _bytes.AsSpan(_start, _end - _start);

    /// <summary>Where <see cref="Available"/> begins in the stream.</summary>
    public long Offset { get; private set; }

    /// <summary>Whether the stream ended in damaged or cut-off compressed data.</summary>
    public bool IsDamaged { get; private set; }

    /// <summary>Whether more was asked for than the stream had.</summary>
    public bool HasEnded { get; private set; }

    /// <summary>The last eight bytes that came from the stream, as a little-endian number.</summary>
    public ulong LastBytes { get; private set; }

    /// <summary>The bytes stay valid until the next <see cref="Fill"/>.</summary>
    public ReadOnlyMemory<byte> Take(int count)
    {
        var taken = _bytes.AsMemory(_start, count);
        _start += count;
        Offset += count;
        return taken;
    }

    public bool Ensure(int count)
    {
        while (_end - _start < count)
        {
            if (!Fill())
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Reads more, and returns false at the end of the stream.</summary>
    public bool Fill()
    {
        if (HasEnded)
        {
            return false;
        }

        if (_end == _bytes.Length)
        {
            MakeRoom();
        }

        var count = 0;
        try
        {
            count = stream.Read(_bytes, _end, _bytes.Length - _end);
        }
        catch (InvalidDataException)
        {
            IsDamaged = true;
        }

        _end += count;
        foreach (var last in _bytes.AsSpan((_end - Math.Min(count, sizeof(ulong))).._end))
        {
            LastBytes = (LastBytes >> 8) | ((ulong)last << 56);
        }

        HasEnded = count == 0;
        return !HasEnded;
    }

    public void CopyTo(Stream target)
    {
        while (Ensure(1))
        {
            target.Write(Take(Available.Length).Span);
        }
    }

    /// <summary>The rest as a stream, for a decompressor or transcoder to read.</summary>
    public Stream Remainder() => new RemainderStream(this);

    private void MakeRoom()
    {
        var isMostlyUnread = _start < _bytes.Length / 2;
        var target = isMostlyUnread ? new byte[_bytes.Length * 2] : _bytes;
        Available.CopyTo(target);
        _bytes = target;
        _end -= _start;
        _start = 0;
    }

    private sealed class RemainderStream(InputBuffer source) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            if (!source.Ensure(1))
            {
                if (source.IsDamaged)
                {
                    throw new InvalidDataException();
                }

                return 0;
            }

            var count = Math.Min(buffer.Length, source.Available.Length);
            source.Take(count).Span.CopyTo(buffer);
            return count;
        }

        public override void Flush()
        {
        }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
