namespace Crosswalk.Tests.Batch;

public class MixedRejectsTests : Workspace
{
    [Fact]
    public void Rejects_of_several_formats_are_all_read_again()
    {
        Save("1.xml", Bytes.Text(MarcFormat.MarcXml, Records.Marc21("001 1")));
        Save("2.mrc", Bytes.Iso(Records.Marc21("001 2")));
        Save("3.mrk", Bytes.Text(MarcFormat.Mrk, Records.Marc21("001 3")));
        Save("4.xml", Bytes.Text(MarcFormat.MarcXml, Records.Marc21("001 4")));
        Crosswalk("convert @1.xml @2.mrc @3.mrk @4.xml --kind authority --to marc21 -o @out.mrc").ShouldExit(1);

        var again = Crosswalk("convert @out.mrc.rejects --to marc21").ShouldExit(0);

        Bytes.RecordsIn(again.Output).Select(record => record.Id).ShouldBe(["2", "3", "1", "4"]);
    }

    [Fact]
    public void Many_rejects_of_one_format_are_kept_byte_for_byte()
    {
        var books = Bytes.Iso(Enumerable.Repeat(Records.Marc21($"500 ##$a{new string('x', 5000)}"), 400));
        Save("in.mrc", books);

        Crosswalk("convert @in.mrc --kind authority --to marc21 -o @out.mrc").ShouldExit(1);

        Shell("cmp in.mrc out.mrc.rejects").ShouldExit(0);
    }
}
