using static Crosswalk.Tests.Sync.OaiXml;

namespace Crosswalk.Tests.Sync;

/// <summary>The rules take the 001 from 090, so the source's own 001 may be that of another record at the partner's.</summary>
public class DeliveredIdTests : SyncWorkspace
{
    private const string Rules = "--mapping @local.yaml --max-deletes 5";

    private static readonly MarcRecord Stays = Book(7, "Stays", "090 ##$a1");
    private static readonly MarcRecord Goes = Book(1, "Goes", "090 ##$a2");

    public DeliveredIdTests() =>
        Save("local.yaml", "version: 1\nfix: [{ at: unimarc 001, from: [090$a] }]\nskip: [{ unimarc-has: '099' }]");

    [Theory]
    [InlineData("missing")]
    [InlineData("announced")]
    [InlineData("skipped")]
    public void A_delete_has_the_001_that_was_delivered(string cause)
    {
        Night("", Stays, Goes);

        var run = cause switch
        {
            "missing" => Night("--snapshot", Stays),
            "announced" => Night("", Book(1).Deleted()),
            _ => Night("", Book(1, "Goes", "099 ##$ax")),
        };

        run.ShouldExit(0);
        History().ShouldBe(["+1 +2", "-2"]);
    }

    [Fact]
    public void Two_live_records_under_one_001_are_told()
    {
        Night("", Stays, Goes);

        var run = Night("", Book(1, "Goes", "090 ##$a1"));

        run.ShouldExit(1);
        run.Messages.ShouldContain("the same 001 in 1 case, such as 1.");
    }

    [Fact]
    public void A_snapshot_that_puts_a_record_back_says_so()
    {
        Night("--snapshot", Book(1, "New", "005 20260301000000.0"));

        Night("--snapshot", Book(1, "Old", "005 20260101000000.0")).Messages.ShouldContain("an older version of 1 record");
    }

    [Fact]
    public void So_has_the_delete_for_an_OAI_header()
    {
        using var server = new ScriptedServer().Page(Live("oai:a", Stays), Live("oai:b", Goes)).Page(Gone("oai:b"));

        Sync(Rules, server.Url).ShouldExit(0);
        Sync(Rules, server.Url).ShouldExit(0);

        History().ShouldBe(["+1 +2", "-2"]);
    }

    [Fact]
    public void An_old_001_is_retired_unless_another_record_takes_it()
    {
        Night("", Stays, Goes);

        Night("", Book(7, "Stays", "090 ##$a2"), Book(1, "Goes", "090 ##$a3")).ShouldExit(0);

        History().ShouldBe(["+1 +2", "+2 +3 -1"]);
    }

    [Fact]
    public void When_one_of_two_records_with_a_delivered_001_goes_the_other_is_delivered_again()
    {
        Night("", Stays, Book(1, "Goes", "090 ##$a1"));

        Night("--snapshot", Stays).ShouldExit(0).Messages.ShouldContain("No delete was written for 1 key");
        Night("--snapshot", Stays).ShouldExit(0);

        Partner().Values.ShouldBe(["Stays"]);
    }

    [Fact]
    public void A_retired_001_waits_for_a_sound_source_and_counts_against_the_limit()
    {
        Night("", Stays, Goes);
        Save("export/all.mrc", [.. Bytes.Iso(Book(7, "Stays", "090 ##$a8"), Book(1, "Goes", "090 ##$a9")), .. new byte[512]]);
        Sync(Rules).ShouldExit(1).Messages.ShouldContain("No delete was inferred");
        File.Delete(At("export/all.mrc"));

        Sync("--mapping @local.yaml").ShouldExit(2).Messages.ShouldContain("2 replaced under another 001");
        Sync(Rules).ShouldExit(0);

        History().ShouldBe(["+1 +2", "+8 +9", "-2 -1"]);
    }

    /// <summary>The release with states of version 2 wrote this one from the two records, and it is never written anew.</summary>
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void After_an_upgrade_a_001_that_cannot_be_known_is_not_guessed(bool isSnapshot)
    {
        File.Copy(Repository.At("fixtures/sync-state-version-2-made-001.db"), At("state.db"));

        var run = isSnapshot ? Night("--snapshot", Stays) : Night("", Book(1).Deleted());

        run.ShouldExit(1).Messages.ShouldContain("delete these by hand: 1.");
        History().ShouldAllBe(delivery => !delivery.Contains('-'));
    }

    [Fact]
    public void After_an_upgrade_one_night_teaches_the_state_each_001()
    {
        File.Copy(Repository.At("fixtures/sync-state-version-2-made-001.db"), At("state.db"));
        Night("--snapshot", Stays, Goes).ShouldExit(0);

        Night("--snapshot", Stays).ShouldExit(0);

        History()[^1].ShouldBe("-2");
    }

    private Run Night(string options, params MarcRecord[] records)
    {
        Save("export/all.mrc", records);
        return Sync($"{Rules} {options}");
    }
}
