namespace Crosswalk.Tests.Sync;

public class BadNightTests : SyncWorkspace
{
    private const string Snapshot = "--snapshot --max-deletes 100%";
    private const string January = "005 20260101000000.0";
    private const string February = "005 20260202000000.0";

    [Fact]
    public void Skipped_records_count_against_the_limit_and_wait_for_a_sound_source()
    {
        Save("export/all.mrc", Books(3));
        Sync();
        Save("local.yaml", "version: 1\nskip: [{ not: { unimarc-has: 995 } }]");

        Sync("--mapping @local.yaml").ShouldExit(2).Messages.ShouldContain("3 of the 3 known records would be deleted (3 now skipped)");
        Save("export/more.mrc.part", "");
        Sync("--mapping @local.yaml --max-deletes 3").ShouldExit(1).Messages.ShouldContain("No delete was inferred");
        File.Delete(At("export/more.mrc.part"));
        Sync("--mapping @local.yaml --max-deletes 3").ShouldExit(0);

        History().ShouldBe(["+1 +2 +3", "-1 -2 -3"]);
    }

    [Fact]
    public void A_skip_sees_the_date_of_the_converted_record()
    {
        Save("export/all.mrc", Book(1, "Salt", January), Book(2));
        Save("local.yaml", "version: 1\nskip: [{ not: { marc21-has: '005' } }]");

        Sync("--mapping @local.yaml").ShouldExit(0);

        History().ShouldBe(["+1"]);
    }

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, -5, 60)]
    [InlineData('x', 0, 0)]
    [InlineData('x', -1, 0)]
    [InlineData('x', -1, -20)]
    public void A_record_that_is_overwritten_is_not_deleted(int filler, int startShift, int endShift)
    {
        var file = Bytes.Iso(Books(4));
        Save("export/all.mrc", file);
        Sync();
        var length = file.Length / 4;
        file.AsSpan((length + startShift)..((2 * length) + endShift)).Fill((byte)filler);
        Save("export/all.mrc", file);

        Sync(Snapshot).ShouldExit(1).Messages.ShouldContain("No delete was inferred");

        History().ShouldBe(["+1 +2 +3 +4"]);
    }

    [Theory]
    [InlineData("b.mrc", "all.zip/b.mrc is empty")]
    [InlineData("b.mrc.part", "all.zip/b.mrc.part was still being copied")]
    public void An_unfinished_file_in_an_archive_deletes_nothing(string name, string cause)
    {
        Save("export/all.zip", Bytes.Zip(("a.mrc", Bytes.Iso(Book(1))), ("b.mrc", Bytes.Iso(Book(2)))));
        Sync();
        Save("export/all.zip", Bytes.Zip(("a.mrc", Bytes.Iso(Book(1))), (name, [])));

        Sync(Snapshot).ShouldExit(1).Messages.ShouldContain(cause);

        History().ShouldBe(["+1 +2"]);
    }

    [Fact]
    public void In_an_archive_the_later_005_wins_and_companions_are_passed_over()
    {
        Save("export/all.zip", Bytes.Zip(
            ("README.txt", "These are our records."u8.ToArray()),
            ("changes.mrc", Bytes.Iso(Book(1, "New", February))),
            ("full.mrc", Bytes.Iso(Book(1, "Old", January))),
            ("full.rejects", Bytes.Iso(Book(2))),
            (".old/full.mrc", Bytes.Iso(Book(3)))));

        Sync(Snapshot).ShouldExit(0);

        Partner().Values.ShouldBe(["New"]);
    }

    [Theory]
    [InlineData(true, "")]
    [InlineData(true, Snapshot)]
    [InlineData(false, "")]
    [InlineData(false, Snapshot)]
    public void A_rejected_version_brings_no_older_one_back(bool isOneFile, string options)
    {
        foreach (var title in new[] { "New", new string('x', 10_000) })
        {
            Save("export/1.xml", Bytes.Text(MarcFormat.MarcXml, Book(1, "Old")));
            MarcRecord[] before = isOneFile ? [Book(1, "Old")] : [];
            Save(isOneFile ? "export/1.xml" : "export/2.xml", Bytes.Text(MarcFormat.MarcXml, [.. before, Book(1, title)]));
            Sync(options);
        }

        Partner().Values.ShouldBe(["New"]);
    }

    [Fact]
    public void An_older_version_that_is_skipped_does_not_delete_a_later_one()
    {
        Save("local.yaml", "version: 1\nskip: [{ unimarc-has: '099' }]");
        Save("export/changes.mrc", Book(1, "New", February));
        Sync("--mapping @local.yaml");
        Save("export/full.mrc", Book(1, "Old", January, "099 ##$ax"));

        Sync("--mapping @local.yaml --max-deletes 1").ShouldExit(0);

        History().ShouldBe(["+1"]);
    }
}
