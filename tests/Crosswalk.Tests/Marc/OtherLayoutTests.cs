using System.Formats.Tar;
using System.Text;

namespace Crosswalk.Tests.Marc;

public class OtherLayoutTests
{
    [Theory]
    [InlineData("id,title\n1,\"Salt, roads\"\n", "CSV")]
    [InlineData("10001a\tSalt22\n10002a\tTides\n", "TSV")]
    [InlineData("id,xml\n1,\"<record><leader>x</leader><controlfield tag=\"\"001\"\">\"\n", "CSV")]
    [InlineData("%PDF-1.7\n", "PDF")]
    [InlineData("\u00D0\u00CF\u0011\u00E0", "Excel")]
    [InlineData("BZh91AY&SY", "bzip2")]
    [InlineData("\u00FD7zXZ\0", "xz")]
    [InlineData("<!DOCTYPE html><p>Sign in<br>", "HTML")]
    [InlineData("TY  - BOOK\r\nTI  - Salt roads\r\nER  - \r\n", "RIS")]
    [InlineData("% Exported\n@book{moss,\n title={Salt roads}}", "BibTeX")]
    [InlineData("<collection><mods><titleInfo/></mods></collection>", "MODS")]
    [InlineData("<OAI-PMH><record><metadata><oai_dc:dc><dc:title>Salt", "Dublin Core")]
    [InlineData("<ONIXMessage release='3.0'><Product/></ONIXMessage>", "ONIX")]
    [InlineData("<collection><r><l>00000nam a2200000 i 4500</l></r></collection>", "Turbomarc")]
    [InlineData("<collection><record><datafield tag='003@'><subfield code='0'>1</subfield></datafield></record></collection>", "PICA")]
    [InlineData("003@ $0123\n021A $aSalt roads\n", "PICA")]
    [InlineData("003@ \u001F0123\u001E021A \u001FaSalt roads\u001E\n", "PICA")]
    [InlineData("00051nM2.01200024      h001 1\u001E331 Salz\u001E\u001D", "MAB")]
    [InlineData("### 00051nM2.01200024      h\n001 1\n331 Salz\n", "MAB")]
    [InlineData("001 00 *a 1 *b 870970\n245 00 *a Salt\n$\n", "danMARC")]
    [InlineData("00000nam a2200000 i 4500\n001 1\n245 10 |a Salt roads\n", "a display of MARC fields")]
    [InlineData("00063nam a2200049   4500001000200000245001100002#1#10^aSalt.##", "CDS/ISIS")]
    [InlineData("<OAI-PMH><error code='badArgument'/></OAI-PMH>", "OAI-PMH error")]
    [InlineData("<records><book><title>Salt roads</title></book></records>", "root <records>")]
    [InlineData("""{"leader":"x","fields":[["001","1"]]}""", "marc-hash")]
    [InlineData("""[{"leader":"x","controlfield":[{"tag":"001","data":"1"}]}]""", "MARC-JSON")]
    [InlineData("""[{"model":"book","fields":{"title":"Salt roads"}}]""", "JSON that is not MARC-in-JSON")]
    [InlineData("Dear colleague", "unknown kind")]
    public void Another_layout_is_refused_by_its_name(string file, string name) =>
        Refusal(Encoding.Latin1.GetBytes(file)).ShouldContain(name, Case.Sensitive);

    [Theory]
    [InlineData(MarcFormat.Iso2709)]
    [InlineData(MarcFormat.MarcXml)]
    public void Naming_a_format_does_not_make_a_table_empty_or_cut_off(MarcFormat format) =>
        Refusal("10001;Salt\n10002;Tides\n"u8.ToArray(), format).ShouldContain("CSV");

    [Fact]
    public void Records_are_not_picked_out_of_a_tar_archive_inside_another()
    {
        var archive = new MemoryStream();
        using (var tar = new TarWriter(archive))
        {
            var content = new MemoryStream(Bytes.Iso(Records.Marc21()));
            tar.WriteEntry(new PaxTarEntry(TarEntryType.RegularFile, "a.mrc") { DataStream = content });
        }

        Refusal(Bytes.Zip(("a.tar", archive.ToArray()))).ShouldContain("a tar archive inside another archive. Unpack it");
    }

    [Theory]
    [InlineData("<?xml version='1.0'?>\n<m:collection xmlns:m='http://www.loc.gov/MARC21/slim'>\n<!-- none --></m:collection>")]
    [InlineData("<OAI-PMH><request/><error code='noRecordsMatch'/></OAI-PMH>")]
    [InlineData("<searchRetrieveResponse><numberOfRecords>0</numberOfRecords><records/></searchRetrieveResponse>")]
    [InlineData("[\n]\n")]
    public void An_empty_list_is_zero_records(string file) => Bytes.Read(file).ShouldBeEmpty();

    [Theory]
    [InlineData("""[{"leader":"00000nam""")]
    [InlineData("""[{"leader":"00000nam a2200000 i 4500","fields":[{"00""")]
    [InlineData("<collection><rec")]
    [InlineData("00063nam a2200049   45000010002")]
    public void Marc_that_stops_in_its_first_record_is_still_cut_off(string file) =>
        Bytes.Read(file).Single().Findings.Single().Reason.ShouldBe("cut-off");

    [Fact]
    public void A_long_directory_with_wide_entries_is_not_taken_for_another_layout()
    {
        var directory = string.Concat(Enumerable.Range(0, 400).Select(n => $"500{6:0000}{n * 6:000000}"));
        var fields = string.Concat(Enumerable.Repeat("  \u001Fax\u001E", 400));

        Bytes.Read($"99999nam a2200000 i 4500{directory}\u001E{fields}\u001D").Single().Record!.Fields.Length.ShouldBe(400);
    }

    private static string Refusal(byte[] file, MarcFormat? format = null) =>
        Should.Throw<MarcFormatException>(() => Bytes.Read(file, new MarcReaderOptions { Format = format })).Message;
}
