namespace Crosswalk.Tests.Cli;

public class SkipAndAcceptTests : Workspace
{
    private const string Convert = "convert @in.mrc -o @out.mrc --mapping @local.yaml --report @r.jsonl --summary @s.json";

    [Theory]
    [InlineData("{ unimarc 099$x: '1' }")]
    [InlineData("{ any unimarc 099$x: [1, 2] }")]
    [InlineData("{ marc21 245$a: Withdrawn }")]
    public void A_skipped_record_is_counted_and_listed_and_is_no_failure(string condition)
    {
        Save("local.yaml", $"version: 1\nskip: [{condition}]");
        Save("in.mrc", Records.Unimarc("001 a", "099 ##$x0"), Records.Unimarc("001 b", "099 ##$x1", "200 1#$aWithdrawn"));

        Crosswalk($"{Convert} --fail-on dropped").ShouldExit(0).Messages.ShouldContain("1 written as MARC 21, 1 skipped");

        File.ReadAllText(At("out.mrc")).ShouldNotContain("Withdrawn");
        Json("s.json").GetProperty("skipped").GetInt32().ShouldBe(1);
        JsonLines("r.jsonl").Where(line => $"{line.GetProperty("id")}" == "b").Select(line => $"{line.GetProperty("reason")}")
            .ShouldBe(["skipped"]);
    }

    [Theory]
    [InlineData("041 0#$aeng$afre", false)]
    [InlineData("041 0#$afre", true)]
    public void The_language_of_008_is_lost_one_way_only_if_041_lacks_it(string languages, bool isLost)
    {
        var findings = new Converter(new() { LossCheck = LossCheck.OneWay }).Across(Records.Marc21(languages)).Findings;

        findings.Brief("008").Contains("008 /35-37 dropped unmapped").ShouldBe(isLost);
    }

    [Fact]
    public void A_condition_on_the_other_dialect_does_not_skip_a_record_that_is_only_passed_through()
    {
        var converter = new Converter(new() { MappingFiles = [Save("local.yaml", "version: 1\nskip: [{ not: { unimarc-has: 995 } }]")] });

        converter.Convert(Records.Marc21(), Dialect.Marc21).IsSkipped.ShouldBeFalse();
        converter.Convert(Records.Unimarc(), Dialect.Marc21).IsSkipped.ShouldBeTrue();
    }

    [Fact]
    public void In_sync_a_skipped_record_is_a_delete_only_if_it_was_delivered()
    {
        const string Sync = "sync @in.mrc --to marc21 --state @s.db --out @out --mapping @local.yaml --max-deletes 1";
        Save("local.yaml", "version: 1\nskip: [{ unimarc 099$x: '1' }]");
        Save("in.mrc", Records.Unimarc("001 a"), Records.Unimarc("001 b", "099 ##$x1"));
        Crosswalk(Sync).ShouldExit(0).Messages.ShouldContain("1 new, 0 changed, 0 deleted, 0 unchanged, 0 rejected, 1 skipped");

        Save("in.mrc", Records.Unimarc("001 a", "099 ##$x1"), Records.Unimarc("001 b", "099 ##$x1"));

        Crosswalk(Sync).ShouldExit(0).Messages.ShouldContain("0 new, 0 changed, 1 deleted, 0 unchanged, 0 rejected, 2 skipped");
        Crosswalk(Sync).ShouldExit(0).Messages.ShouldContain("Nothing to deliver");
    }

    [Theory]
    [InlineData("{ tag: 517, element: $q, why: Unused. }", true)]
    [InlineData("{ tag: 5XX, why: Unused. }", true)]
    [InlineData("{ reason: unmapped, kind: dropped, why: Unused. }", true)]
    [InlineData("{ tag: 517, element: $r, why: Unused. }", false)]
    [InlineData("{ tag: 517, kind: moved, why: Unused. }", false)]
    public void An_accepted_finding_is_marked_and_does_not_fail_the_run(string entry, bool isAccepted)
    {
        Save("local.yaml", $"version: 1\naccept: [{entry}]");
        Save("in.mrc", Records.Unimarc("517 1#$aSaltways$qstray"));

        Crosswalk($"{Convert} --fail-on dropped").ShouldExit(isAccepted ? 0 : 1);

        JsonLines("r.jsonl").Single().GetProperty("accepted").GetBoolean().ShouldBe(isAccepted);
    }

    [Theory]
    [InlineData("skip: [{ $x: '1' }]", "name the dialect and the place")]
    [InlineData("accept: [{ tag: 801 }]", "\"why\" is missing")]
    [InlineData("accept: [{ why: All of it. }]", "say what is accepted")]
    [InlineData("accept: [{ tag: 801, element: c, why: No. }]", "is not an element")]
    public void A_mistake_is_refused_with_its_line(string yaml, string message)
    {
        Save("local.yaml", $"version: 1\n{yaml}");

        var said = Crosswalk("mappings check @local.yaml").ShouldExit(2).Messages;

        said.ShouldStartWith("local.yaml:2:");
        said.ShouldContain(message);
    }

    [Fact]
    public void One_way_tells_what_the_target_lacks_and_nothing_of_the_way_back()
    {
        Save("local.yaml", "version: 1");
        Save("in.mrc", Records.Unimarc("105 ##$a9###z###000yy", "308 ##$aA note", "517 1#$a{The }saltways$qstray", "699 ##$aHidden"));

        Crosswalk($"{Convert} --one-way").ShouldExit(0).Messages.ShouldContain("of elements arrive.");

        JsonLines("r.jsonl").Select(line => $"{line.GetProperty("tag")} {line.GetProperty("element")} {line.GetProperty("kind")}")
            .ShouldBe(["105 $a/00-03 dropped", "517 $a changed", "517 $q dropped", "699 field carried"]);
    }
}
