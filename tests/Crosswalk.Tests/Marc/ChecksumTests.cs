using System.IO.Compression;

namespace Crosswalk.Tests.Marc;

public class ChecksumTests : Workspace
{
    private static readonly byte[] Many = Bytes.Iso(Enumerable.Range(0, 5000).Select(number => Records.Marc21($"001 {number}")));

    [Fact]
    public void No_record_comes_out_of_a_gzip_with_a_wrong_checksum() => RefusalBeforeAnyRecord(WrongGzip()).ShouldContain("damaged");

    [Fact]
    public void Nor_out_of_one_in_an_archive() =>
        RefusalBeforeAnyRecord(Bytes.Zip(("a.gz", WrongGzip()))).ShouldStartWith("a.gz: the compressed data is damaged");

    [Fact]
    public void Nor_out_of_a_changed_file_of_a_zip_archive() =>
        RefusalBeforeAnyRecord(Bytes.Zip(("a.mrc", Many)).Replace("Untitled", "Untitlex")).ShouldStartWith("a.mrc: the zip archive is");

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Nor_out_of_one_whose_damage_runs_to_its_end(bool endsInZeros)
    {
        var file = Bytes.Gzip(Many);
        byte[] end = endsInZeros ? new byte[16] : file[^4..];

        RefusalBeforeAnyRecord([.. file[..^100], .. end]).ShouldContain("none of its records can be trusted");
    }

    [Fact]
    public void Nor_through_a_pipe()
    {
        Save("in.gz", WrongGzip());

        Shell("cat in.gz | \"$CROSSWALK\" convert --to marc21").ShouldExit(2).Output.ShouldBeEmpty();
    }

    [Fact]
    public void The_check_gives_up_on_a_file_that_is_packed_twice_to_be_huge()
    {
        var megabyte = Bytes.Gzip(new byte[1 << 20]);
        var archive = new MemoryStream();
        using (var zip = new ZipArchive(archive, ZipArchiveMode.Create))
        {
            using var entry = zip.CreateEntry("a.gz").Open();
            entry.Write([.. Enumerable.Repeat(megabyte, 140).SelectMany(part => part)]);
        }

        RefusalBeforeAnyRecord(archive.ToArray()).ShouldContain("times its size");
    }

    private static byte[] WrongGzip()
    {
        var file = Bytes.Gzip(Many);
        file[^8] ^= 1;
        return file;
    }

    private static string RefusalBeforeAnyRecord(byte[] file) =>
        Should.Throw<MarcFormatException>(() => MarcReader.Read(new MemoryStream(file)).First()).Message;
}
