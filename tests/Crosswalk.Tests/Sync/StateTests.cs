using Crosswalk.Sync.State;

namespace Crosswalk.Tests.Sync;

public class StateTests : SyncWorkspace
{
    public StateTests() => Save("export/all.mrc", Books(300));

    [Theory]
    [InlineData(63, "version 7")]
    [InlineData(71, "not a sync state")]
    [InlineData(3, "damaged")]
    [InlineData(4096 * 2, "damaged")]
    public void A_newer_foreign_or_damaged_state_is_refused_untouched(int offset, string cause)
    {
        Sync().ShouldExit(0);
        var state = File.ReadAllBytes(At("state.db"));
        state[offset] = 7;
        Save("state.db", state);

        Sync().ShouldExit(2).Messages.ShouldContain(cause);

        File.ReadAllBytes(At("state.db")).ShouldBe(state);
        Deliveries().ShouldBe(["000001"]);
    }

    [Fact]
    public void A_second_run_on_the_same_state_is_refused()
    {
        using (SyncState.Open(At("state.db"), mayCreate: true))
        {
            using var second = Start($"sync @export {Target}");
            second.StandardError.ReadToEnd().ShouldContain("another run is using this state");
            second.WaitForExit();
            second.ExitCode.ShouldBe(2);
        }

        Sync().ShouldExit(0);
    }

    /// <summary>These files stand for users' states, and are never written anew.</summary>
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_state_of_each_version_still_knows_its_records(int version)
    {
        File.Copy(Repository.At($"fixtures/sync-state-version-{version}.db"), At("state.db"));
        Save("export/all.mrc", Bytes.RecordsAt(Repository.At("fixtures/unimarc-titles-and-names.mrc"))[..2]);

        Sync("--snapshot --max-deletes 1").ShouldExit(0).Messages.ShouldContain("0 new");

        Deletes(2).Single().Lines("001", "245").ShouldBe(["001 sample-3", "245 04$aThe Coastal review."]);
    }

    [Fact]
    public void A_state_of_version_1_is_migrated_only_by_a_run_that_is_done()
    {
        var stored = File.ReadAllBytes(Repository.At("fixtures/sync-state-version-1.db"));
        Save("state.db", stored);

        Sync("--dry-run").ShouldExit(0);
        Sync("--snapshot").ShouldExit(2);

        File.ReadAllBytes(At("state.db")).ShouldBe(stored);
    }

    [Fact]
    public void Migrating_keeps_the_identifiers_and_wipes_a_key_from_their_address()
    {
        using var server = new ScriptedServer().Page(OaiXml.Gone("oai:3"));
        File.Copy(Repository.At("fixtures/sync-state-version-1.db"), At("state.db"));
        using (var database = new Database(At("state.db")))
        {
            database.Execute("INSERT INTO identifiers VALUES (?1, 'oai:3', 'sample-3')", $"{server.Url}?apikey=old-secret");
        }

        Sync(source: $"{server.Url}/?apikey=new-secret").ShouldExit(0);

        History().ShouldBe(["-sample-3"]);
        File.ReadAllText(At("state.db")).ShouldNotContain("-secret");
    }
}
