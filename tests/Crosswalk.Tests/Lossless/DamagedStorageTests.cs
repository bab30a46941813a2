using System.IO.Compression;
using System.Text.Json;
using Crosswalk.Mapping.Lossless.Version2;
using static Crosswalk.Tests.Lossless.Trips;

namespace Crosswalk.Tests.Lossless;

public class DamagedStorageTests : Workspace
{
    private static readonly string[] PlainReturn = Plain.Across(Sent.Without("886")).Record.Content();

    [Theory]
    [InlineData("1.1 ", "1.1 0", "altered")]
    [InlineData("1.1 ", "one ", "altered")]
    [InlineData("crosswalk/2", "crosswalk/3", "format version")]
    public void A_damaged_or_later_886_is_reported_and_ignored(string old, string replacement, string cause) =>
        ShouldBeIgnored(Sent.Edited("886", old, replacement), cause);

    [Fact]
    public void A_missing_part_is_reported()
    {
        var sent = Send(Source.Plus($"330 ##$a{string.Join(' ', Enumerable.Range(0, 1500))}"));

        var home = Plain.Across(sent.With(sent.Fields.RemoveAt(sent.IndexOf("886"))));

        home.Findings.First(finding => finding.Reason == "unreadable-original").Message.ShouldContain("missing");
    }

    [Fact]
    public void What_unpacks_to_more_than_the_bound_is_refused()
    {
        var packed = new MemoryStream();
        packed.WriteByte(0);
        using (var deflate = new DeflateStream(packed, CompressionLevel.Fastest, leaveOpen: true))
        {
            deflate.Write([0xFF, .. new byte[24], 0xFF, .. new byte[24], 0xFF, .. "001"u8, 0xFD]);
            deflate.Write(new byte[StoredLayout.MostBytes]);
            deflate.Write([0xFF, 0xFF]);
        }

        Unpacker.Unpack(packed.ToArray(), Dialect.Unimarc).ShouldBeNull();
    }

    [Fact]
    public void Garbled_bytes_with_a_right_checksum_never_crash_the_way_home()
    {
        var stored = new StoredRecord(Source, Sent.Leader, [new SentField("245", 1, [2])], new());
        var packed = new Packer().Pack(stored)!.Value.ToArray();
        var refused = 0;
        for (var at = 0; at < packed.Length; at++)
        {
            byte[] garbled = [.. packed[..at], (byte)~packed[at], .. packed[(at + 1)..]];
            var parts = StoredParts.Write(garbled, Plain.Rulebook.Formats[Dialect.Marc21]);

            var home = Plain.Across(Sent.With(Sent.Without("886").Fields.AddRange(parts)));

            refused += home.Findings.Count(finding => finding.Reason == "unreadable-original");
        }

        refused.ShouldBeGreaterThan(0);
    }

    [Fact]
    public void Of_two_merged_records_the_one_with_more_fields_left_is_restored()
    {
        var other = Send(Records.Unimarc("200 1#$aAnother")).GetFields("886");

        var home = Plain.Across(Sent.With(Sent.Fields.InsertRange(0, other)));

        home.Record.Content().ShouldBe(Source.Content());
        home.Discarded().ShouldBe(["101 ##$aeng", "200 1#$aAnother"]);
        home.Findings.ShouldAllBe(finding => finding.Kind == FindingKind.Dropped);
    }

    [Fact]
    public void A_record_too_large_to_store_keeps_its_findings_and_says_so()
    {
        var huge = new DataField("330", ' ', ' ', [new Subfield('a', new string('x', StoredLayout.MostBytes))]);
        var converter = new Converter(new() { Lossless = true, CheckRoundTrip = false });

        var sent = converter.Across(Source.With(Source.Fields.Add(huge)));

        sent.Record.GetFields("886").ShouldBeEmpty();
        sent.Findings.Brief("606").ShouldContain("606 $3 dropped authority-link");
        sent.Findings[^1].Reason.ShouldBe("inexact-return");
    }

    [Theory]
    [InlineData("886", "1.1 ", "1.1 0")]
    [InlineData("650", "Cafés", "Bistrots")]
    public void The_summary_counts_what_was_not_restored_as_lost(string tag, string old, string replacement)
    {
        Save("back.xml", Bytes.Write(MarcFormat.MarcXml, "utf-8", Sent.Edited(tag, old, replacement)));

        Crosswalk("convert @back.xml -o @home.xml --report @r.jsonl --summary @s.json").ShouldExit(0);

        var summary = JsonDocument.Parse(File.ReadAllText(At("s.json"))).RootElement;
        summary.GetProperty("survived").GetInt32().ShouldBeLessThan(summary.GetProperty("elements").GetInt32());
    }

    private static void ShouldBeIgnored(MarcRecord damaged, string cause)
    {
        var home = Plain.Across(damaged);

        home.Record.Content().ShouldBe(PlainReturn);
        home.Findings.Single(finding => finding.Reason == "unreadable-original").Message.ShouldContain(cause);
    }
}
