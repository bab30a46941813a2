using System.Formats.Tar;

namespace Crosswalk.Tests.Marc;

public class TarTests : Workspace
{
    private const int Block = 512;

    [Theory]
    [InlineData(TarEntryFormat.Ustar)]
    [InlineData(TarEntryFormat.Gnu)]
    [InlineData(TarEntryFormat.Pax)]
    public void Files_are_read_in_the_order_of_their_names_each_in_its_own_format(TarEntryFormat format)
    {
        var archive = Tar(
            format,
            ("./c.gz", Bytes.Gzip(Iso("3"))),
            ("./a/._1.xml", "Finder"u8.ToArray()),
            ($"./a/{new string('x', 90)}/{new string('y', 90)}.xml", Bytes.Write(MarcFormat.MarcXml, "utf-8", Records.Marc21("001 1"))),
            ("b.mrc", Iso("2")));

        foreach (var read in new[] { Bytes.Read(archive), Bytes.Read(Bytes.Gzip(archive)) })
        {
            read.Select(result => result.Record?.Id).ShouldBe(["1", "2", "3"]);
            read.SelectMany(result => result.Findings).ShouldBeEmpty();
        }
    }

    [Fact]
    public void Notes_and_links_are_reported_and_folders_are_not()
    {
        var archive = new MemoryStream();
        using (var tar = new TarWriter(archive))
        {
            tar.WriteEntry(new PaxGlobalExtendedAttributesTarEntry([new("comment", "export")]));
            tar.WriteEntry(new PaxTarEntry(TarEntryType.Directory, "export"));
            tar.WriteEntry(new PaxTarEntry(TarEntryType.SymbolicLink, "latest.mrc") { LinkName = "export/a.mrc" });
            tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, "export/a.mrc") { DataStream = new MemoryStream(Iso("1")) });
            tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, "README") { DataStream = new MemoryStream("Monday."u8.ToArray()) });
        }

        Save("in.tgz", Bytes.Gzip(archive.ToArray()));

        var run = Shell("cat in.tgz | \"$CROSSWALK\" convert --to marc21 --report report.jsonl").ShouldExit(0);

        Bytes.RecordsIn(run.Output).Single().Id.ShouldBe("1");
        JsonLines("report.jsonl").Select(line => line.GetProperty("file").GetString()).ShouldBe(["-/README", "-/latest.mrc"]);
    }

    [Theory]
    [InlineData(300)]
    [InlineData(Block + 10)]
    [InlineData(2 * Block)]
    [InlineData(4 * Block)]
    public void A_cut_off_archive_is_refused(int length) => Refusal(TwoFiles()[..length]).ShouldContain("the tar archive is cut off");

    [Fact]
    public void A_cut_off_gzip_around_it_is_refused() => Refusal(Bytes.Gzip(TwoFiles())[..^4]).ShouldContain("the tar archive is cut off");

    [Theory]
    [InlineData(0)]
    [InlineData('z')]
    public void A_damaged_header_does_not_hide_the_files_after_it(byte filler)
    {
        var archive = TwoFiles();
        archive.AsSpan(2 * Block, Block).Fill(filler);

        Refusal(archive).ShouldContain("the tar archive is damaged");
    }

    private static byte[] Iso(string id) => Bytes.Iso(Records.Marc21($"001 {id}"));

    private static byte[] TwoFiles() => Tar(TarEntryFormat.Ustar, ("a.mrc", Iso("1")), ("b.mrc", Iso("2")));

    private static string Refusal(byte[] archive) => Should.Throw<MarcFormatException>(() => Bytes.Read(archive)).Message;

    private static byte[] Tar(TarEntryFormat format, params (string Name, byte[] Content)[] files)
    {
        var archive = new MemoryStream();
        using (var tar = new TarWriter(archive))
        {
            foreach (var (name, content) in files)
            {
                TarEntry entry = format switch
                {
                    TarEntryFormat.Gnu => new GnuTarEntry(TarEntryType.RegularFile, name),
                    TarEntryFormat.Pax => new PaxTarEntry(TarEntryType.RegularFile, name),
                    _ => new UstarTarEntry(TarEntryType.RegularFile, name),
                };
                entry.DataStream = new MemoryStream(content);
                tar.WriteEntry(entry);
            }
        }

        return archive.ToArray();
    }
}
