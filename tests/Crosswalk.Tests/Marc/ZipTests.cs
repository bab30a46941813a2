using System.Text;

namespace Crosswalk.Tests.Marc;

public class ZipTests : Workspace
{
    private static readonly byte[] Note = "Exported on Monday."u8.ToArray();

    [Fact]
    public void Files_are_read_in_the_order_of_their_names_each_in_its_own_format()
    {
        var archive = Bytes.Zip(
            ("c.gz", Bytes.Gzip(Iso("3"))),
            ("a/", []),
            ("a/1.xml", Bytes.Write(MarcFormat.MarcXml, "utf-8", Records.Marc21("001 1"))),
            ("__MACOSX/a/._1.xml", Note),
            ("a/.DS_Store", Note),
            ("b.txt", Iso("2")));

        var read = Bytes.Read(archive);

        read.Select(result => result.Record?.Id).ShouldBe(["1", "2", "3"]);
        read.SelectMany(result => result.Findings).ShouldBeEmpty();
    }

    [Fact]
    public void A_note_beside_the_records_is_reported_under_its_own_name()
    {
        Save("in.zip", Bytes.Zip(("README.txt", Note), ("books.mrc", Iso("1"))));

        var run = Crosswalk("convert @in.zip --to marc21 --report @report.jsonl").ShouldExit(0);

        Bytes.RecordsIn(run.Output).Single().Id.ShouldBe("1");
        JsonLines("report.jsonl").Single().GetProperty("file").GetString().ShouldEndWith("in.zip/README.txt");
    }

    [Fact]
    public void An_archive_comes_through_a_pipe()
    {
        Save("in.zip", Bytes.Zip(("a.mrc", Iso("1")), ("b.mrc", Iso("2"))));

        var run = Shell("cat in.zip | \"$CROSSWALK\" convert --to marc21").ShouldExit(0);

        Bytes.RecordsIn(run.Output).Select(record => record.Id).ShouldBe(["1", "2"]);
    }

    [Theory]
    [InlineData("donn\u0082es1.mrc", "données1.mrc")]
    [InlineData("donn\u00C3\u00A9es.mrc", "données.mrc")]
    public void A_name_is_read_in_cp437_unless_it_is_utf8(string bytes, string name) =>
        Refusal(Bytes.Zip(("donnXXes.mrc", Note)).Replace("donnXXes.mrc", bytes)).ShouldContain($"{name}: not MARC");

    [Fact]
    public void An_empty_archive_has_no_records() => Bytes.Read(Bytes.Zip()).ShouldBeEmpty();

    [Fact]
    public void A_changed_byte_is_found_by_the_checksum() =>
        Refusal(Bytes.Zip(("a.mrc", Iso("1"))).Replace("Untitled", "Untitlex")).ShouldContain("a.mrc: the zip archive is damaged");

    [Fact]
    public void A_cut_off_archive_is_refused() => Refusal(Bytes.Zip(("a.mrc", Iso("1")))[..^10]).ShouldContain("cut off");

    [Fact]
    public void An_encrypted_archive_is_refused()
    {
        const int FlagsInDirectory = 8;
        var archive = Bytes.Zip(("a.mrc", Iso("1")));
        archive[archive.AsSpan().IndexOf("PK\u0001\u0002"u8) + FlagsInDirectory] |= 1;

        Refusal(archive).ShouldContain("password");
    }

    [Theory]
    [InlineData("xl/workbook.xml", "<workbook/>", "an Excel spreadsheet")]
    [InlineData("more.xml", "<modsCollection><mods/></modsCollection>", "more.xml: not MARC in a format that Crosswalk reads, but MODS")]
    [InlineData("more.mrc", "Not found", "more.mrc: not MARC")]
    public void Records_in_another_layout_are_not_passed_over(string name, string text, string cause) =>
        Refusal(Bytes.Zip(("a.mrc", Iso("1")), (name, Encoding.UTF8.GetBytes(text)))).ShouldContain(cause);

    [Fact]
    public void An_archive_with_only_notes_is_refused() => Refusal(Bytes.Zip(("README.txt", Note))).ShouldContain("README.txt: not MARC");

    private static byte[] Iso(string id) => Bytes.Iso(Records.Marc21($"001 {id}"));

    private string Refusal(byte[] archive)
    {
        Save("in.zip", archive);
        var run = Crosswalk("convert @in.zip -o @out.mrc").ShouldExit(2);
        FileNames().ShouldBe(["in.zip"]);
        return run.Messages;
    }
}
