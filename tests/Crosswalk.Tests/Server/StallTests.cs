using System.IO.Pipelines;
using System.Net.Sockets;
using System.Text;
using Crosswalk.Server;
using Crosswalk.Server.Hosting;

namespace Crosswalk.Tests.Server;

public class StallTests
{
    private static readonly TimeSpan ShortWait = TimeSpan.FromMilliseconds(100);

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("/api/v1/convert?to=marc21")]
    [InlineData("/workbench/uploads")]
    public void A_stalled_upload_is_told_so_and_gives_up_its_job(string path)
    {
        var settings = new ServerSettings { Port = 0, MostJobs = 1, LongestWait = ShortWait, Defaults = new(), Messages = TextWriter.Null };
        using var server = RunningServer.Start(settings, Cancellation);
        var address = new Uri(server.Address);

        string StallAfter(int bytes)
        {
            using var client = new TcpClient(address.Host, address.Port);
            var headers = $"POST {path} HTTP/1.1\r\nHost: {address.Authority}\r\nContent-Length: 1000000\r\n\r\n";
            client.GetStream().Write(Encoding.ASCII.GetBytes(headers + new string('0', bytes)));
            using var answer = new StreamReader(client.GetStream());
            return answer.ReadLine() ?? "";
        }

        StallAfter(bytes: 50_000).ShouldStartWith("HTTP/1.1 408");
        StallAfter(bytes: 0).ShouldStartWith("HTTP/1.1 408");
    }

    [Fact]
    public async Task An_answer_that_nobody_reads_is_given_up()
    {
        await using var answer = new WatchedBody(new Pipe().Writer.AsStream(), ShortWait);

        var refusal = await Should.ThrowAsync<Refusal>(() => answer.WriteAsync(new byte[1_000_000], Cancellation).AsTask());

        refusal.Status.ShouldBe(408);
    }
}
