using System.Formats.Tar;
using System.Net.Sockets;
using System.Text;
using Crosswalk.Server.Hosting;

namespace Crosswalk.Tests.Server;

public class PackedRequestTests : ServerWorkspace
{
    private static readonly byte[] Book = Bytes.Iso(Records.Unimarc());

    [Theory]
    [InlineData("gzip")]
    [InlineData("zip")]
    [InlineData("gzip in zip")]
    [InlineData("tar.gz")]
    [InlineData("gzip in tar")]
    [InlineData("gzip in tar.gz")]
    public void The_size_is_that_of_all_the_files_unpacked(string packing)
    {
        var half = new byte[50_000];
        var file = packing switch
        {
            "gzip" => Bytes.Gzip([.. half, .. half]),
            "zip" => Bytes.Zip(("a", half), ("b", half)),
            "gzip in zip" => Bytes.Zip(("a", Bytes.Gzip(half)), ("b", Bytes.Gzip(half))),
            "tar.gz" => Bytes.Gzip(TarOfTwo(half)),
            "gzip in tar" => TarOfTwo(Bytes.Gzip(half)),
            _ => Bytes.Gzip(TarOfTwo(Bytes.Gzip(half))),
        };

        UnpackedSize.Exceeds(new MemoryStream(file), most: 99_999, Cancellation).ShouldBeTrue();
        UnpackedSize.Exceeds(new MemoryStream(file), most: 110_000, Cancellation).ShouldBeFalse();
    }

    [Fact]
    public void What_unpacks_to_more_than_the_limit_is_refused()
    {
        Serve("--max-size 1");
        var file = PackedBooks(bytes: 1_100_000);

        Post(Convert, file).ShouldBeProblem(413, "unpacks to more than the limit of 1 MB");
        Post("/workbench/uploads", file).ShouldBeProblem(413, "unpacks to more than the limit of 1 MB");
        Post(Convert, PackedBooks(bytes: 100_000)).Status.ShouldBe(200);
        Post(Convert, Bytes.Zip(("a.mrc", Book))[..^10]).ShouldBeProblem(400, "cut off or damaged");
    }

    [Fact]
    public void A_short_request_that_unpacks_to_a_large_one_needs_a_job()
    {
        Serve("--max-jobs 1");
        var address = Client.BaseAddress.ShouldNotBeNull();
        using var other = new TcpClient(address.Host, address.Port);
        var headers = $"POST {Convert} HTTP/1.1\r\nHost: {address.Authority}\r\nContent-Length: 500000\r\nExpect: 100-continue\r\n\r\n";
        other.GetStream().Write(Encoding.ASCII.GetBytes(headers));
        new StreamReader(other.GetStream()).ReadLine().ShouldStartWith("HTTP/1.1 100");

        Post(Convert, PackedBooks(bytes: 100_000)).ShouldBeProblem(429, "large jobs");
        Post(Convert, Bytes.Gzip(Book)).Status.ShouldBe(200);
    }

    private static byte[] PackedBooks(int bytes) => Bytes.Gzip([.. Enumerable.Repeat(Book, bytes / Book.Length).SelectMany(book => book)]);

    private static byte[] TarOfTwo(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var tar = new TarWriter(packed))
        {
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, "PK") { DataStream = new MemoryStream(content) });
            tar.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, "b") { DataStream = new MemoryStream(content) });
        }

        return packed.ToArray();
    }
}
