using System.Diagnostics;

namespace Crosswalk.Server.Hosting;

/// <summary>
/// The body of a request or of an answer, which fails when the client stalls, so that its job is free again. Kestrel's own limits
/// are averages, under which a quick start buys hours of silence.
/// </summary>
/// <param name="body">Is left open.</param>
/// <param name="longestWait">How long the client may take over each block. The server's own work does not count.</param>
internal sealed class WatchedBody(Stream body, TimeSpan longestWait) : OneWayStream
{
    public const int BlockBytes = 16 * 1024;

    private TimeSpan _waited;
    private int _bytesOfBlock;

    public override bool CanRead => body.CanRead;

    public override bool CanWrite => body.CanWrite;

    public static Task Watch(HttpContext context, RequestDelegate next, TimeSpan longestWait)
    {
        context.Request.Body = new WatchedBody(context.Request.Body, longestWait);
        context.Response.Body = new WatchedBody(context.Response.Body, longestWait);
        return next(context);
    }

    public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
        Move(limit => body.ReadAsync(buffer, limit), cancellationToken);

    public override Task<int> ReadAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        ReadAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override async ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        async ValueTask<int> WriteBlock(CancellationToken limit)
        {
            var block = buffer[..Math.Min(buffer.Length, BlockBytes)];
            await body.WriteAsync(block, limit);
            return block.Length;
        }

        while (!buffer.IsEmpty)
        {
            var count = await Move(WriteBlock, cancellationToken);
            buffer = buffer[count..];
        }
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override Task FlushAsync(CancellationToken cancellationToken) => body.FlushAsync(cancellationToken);

    private async ValueTask<int> Move(Func<CancellationToken, ValueTask<int>> step, CancellationToken cancellation)
    {
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        limit.CancelAfter(_waited < longestWait ? longestWait - _waited : TimeSpan.Zero);
        var start = Stopwatch.GetTimestamp();
        try
        {
            var count = await step(limit.Token);
            _waited += Stopwatch.GetElapsedTime(start);
            _bytesOfBlock += count;
            if (_bytesOfBlock >= BlockBytes)
            {
                (_waited, _bytesOfBlock) = (TimeSpan.Zero, 0);
            }

            return count;
        }
        catch (OperationCanceledException) when (limit.IsCancellationRequested && !cancellation.IsCancellationRequested)
        {
            var pace = $"less than {BlockBytes / 1024} KB came in {longestWait.TotalSeconds:0} seconds";
            throw new Refusal(StatusCodes.Status408RequestTimeout, $"The request stalled: {pace}. Check the network, and send it again.");
        }
    }
}
