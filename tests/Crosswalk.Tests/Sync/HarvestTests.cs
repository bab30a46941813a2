using System.Text;
using Crosswalk.Batch;
using Crosswalk.Sync.Oai;
using static Crosswalk.Tests.Sync.OaiXml;

namespace Crosswalk.Tests.Sync;

public class HarvestTests : SyncWorkspace
{
    private const string First = "/oai?verb=ListRecords&metadataPrefix=marc21";

    private readonly ScriptedServer _server = new();

    [Fact]
    public void Pages_are_followed_by_tokens_that_are_escaped_and_stand_alone()
    {
        _server.Page(Live("oai:1", Book(1)), Token("a b&c=d/+%")).Page(Token("empty")).Page(Live("oai:2", Book(2)), Token(""));

        Harvest("--oai-prefix marcxml --oai-set maps:old").ShouldExit(0);

        History().ShouldBe(["+1 +2"]);
        _server.Requests.ShouldBe([
            "/oai?verb=ListRecords&metadataPrefix=marcxml&set=maps%3Aold",
            "/oai?verb=ListRecords&resumptionToken=a%20b%26c%3Dd%2F%2B%25",
            "/oai?verb=ListRecords&resumptionToken=empty",
        ]);
    }

    [Theory]
    [InlineData("YYYY-MM-DDThh:mm:ssZ", "2026-03-01T00%3A00%3A00Z")]
    [InlineData("YYYY-MM-DD", "2026-03-01")]
    public void The_next_harvest_goes_on_from_two_hours_before_the_last_in_its_granularity(string granularity, string from)
    {
        _server.Granularity = granularity;
        _server.Page(Live("oai:1", Book(1))).Page(Live("oai:1", Book(1))).Error("noRecordsMatch");
        Harvest();
        _server.Now = "2026-03-02T02:00:00Z";

        Harvest().ShouldExit(0);
        Harvest().ShouldExit(0);

        _server.Requests.ShouldBe([First, $"{First}&from={from}", $"{First}&from={from.Replace("03-01", "03-02")}"]);
        History().ShouldBe(["+1"]);
    }

    [Theory]
    [InlineData("--authority-prefix X")]
    [InlineData("--snapshot")]
    [InlineData("--oai-set other")]
    public void Other_options_a_snapshot_or_another_set_harvest_everything(string options)
    {
        _server.Page(Live("oai:1", Book(1))).Page(Live("oai:1", Book(1)));
        Harvest();

        Harvest(options).ShouldExit(0);

        _server.Requests[1].ShouldNotContain("from=");
    }

    [Fact]
    public void A_deleted_header_deletes_the_key_that_its_identifier_had()
    {
        _server.Page(Live("oai:a", Book(1)), Live("oai:b", Book(2)));
        _server.Page(Gone("oai:a"), Gone("oai:never-seen"), Live("oai:c", Book(2)), Gone("oai:b"));
        _server.Page(Gone("oai:a"));
        _server.Page(Live("oai:a", Book(1)));

        for (var night = 0; night < 4; night++)
        {
            Harvest().ShouldExit(0);
        }

        History().ShouldBe(["+1 +2", "-1", "+1"]);
    }

    [Fact]
    public void An_expired_token_starts_the_list_again_and_repeats_nothing()
    {
        _server.Page(Live("oai:1", Book(1)), Token("t"));
        _server.Error("badResumptionToken");
        _server.Page(Live("oai:1", Book(1)), Token("t"));
        _server.Page(Live("oai:2", Book(2)));

        Harvest().ShouldExit(0).Messages.ShouldNotContain("duplicate");

        History().ShouldBe(["+1 +2"]);
    }

    [Fact]
    public void A_faulty_record_costs_only_itself()
    {
        var withControlCharacter = Live("oai:1", Book(1)).Replace("Salt", "Sa\u0014lt");
        var malformed = Live("oai:2", Book(2)).Replace("</subfield>", "</oops>");
        var notMarc = "<record><header><identifier>oai:3</identifier></header><metadata><dc/></metadata></record>";
        _server.Page(withControlCharacter, malformed, notMarc, Live("oai:4", Book(4)));

        Harvest().ShouldExit(1).Messages.ShouldContain("oai:3 holds no MARCXML");

        History().ShouldBe(["+1 +4"]);
    }

    [Fact]
    public void Redirects_compression_and_a_busy_server_are_followed()
    {
        var page = Bytes.Gzip(Encoding.UTF8.GetBytes(_server.Envelope($"<ListRecords>{Live("oai:1", Book(1))}</ListRecords>")));
        _server.Answer(503, "", "Retry-After: 0\r\n");
        _server.Answer(302, "", "Location: /moved?page=1\r\n");
        _server.Answer(200, page, "Content-Encoding: gzip\r\n");

        Harvest().ShouldExit(0);

        _server.Requests.ShouldBe([First, First, "/moved?page=1"]);
        History().ShouldBe(["+1"]);
    }

    [Theory]
    [InlineData("loop", "go round in a loop")]
    [InlineData("html", "not OAI-PMH")]
    [InlineData("cut", "cut off")]
    [InlineData("deep", "nested deeper")]
    [InlineData("404", "answers 404")]
    [InlineData("500", "answers 500")]
    [InlineData("silence", "--oai-timeout")]
    [InlineData("badArgument", "badArgument (Sorry)")]
    [InlineData("cannotDisseminateFormat", "--oai-prefix")]
    [InlineData("noSetHierarchy", "Leave out --oai-set")]
    public void A_harvest_that_fails_half_way_delivers_nothing_and_leaves_the_checkpoint(string fault, string message)
    {
        _server.Page(Live("oai:1", Book(1))).Page(Live("oai:2", Book(2)), Token("t"));
        Harvest().ShouldExit(0);
        _server.Now = "2026-03-09T02:00:00Z";
        _ = fault switch
        {
            "loop" => _server.Page(Live("oai:3", Book(3)), Token("t")),
            "html" => _server.Answer(200, "<!DOCTYPE html><html><body>Please log in<br></body></html>"),
            "cut" => _server.Answer(200, _server.Envelope($"<ListRecords>{Live("oai:3", Book(3))}</ListRecords>")[..^30]),
            "404" or "500" => _server.Answer(int.Parse(fault, System.Globalization.CultureInfo.InvariantCulture), "<html>Oops</html>"),
            "deep" => _server.Page(string.Concat(Enumerable.Repeat("<a>", 5000).Concat(Enumerable.Repeat("</a>", 5000)))),
            "silence" => _server.Silence(),
            _ => _server.Error(fault),
        };

        Harvest($"--oai-retries 0 {(fault == "silence" ? "--oai-timeout 3" : "")}").ShouldExit(2).Messages.ShouldContain(message);

        Deliveries().ShouldBe(["000001"]);
        _server.Page(Live("oai:2", Book(2)));
        Harvest().ShouldExit(0);
        _server.Requests[^1].ShouldContain("from=2026-03-01");
    }

    [Fact]
    public void Retries_back_off_obey_the_server_and_come_to_an_end()
    {
        _server.Answer(500, "").Answer(502, "").Answer(503, "", "Retry-After: 90\r\n").Answer(429, "").Answer(500, "");
        var waits = new List<double>();
        var settings = OaiSettings.Default with { Wait = (time, _) => waits.Add(time.TotalSeconds) };
        using var client = new OaiClient(OaiAddress.Parse(_server.Url)!, settings, TestContext.Current.CancellationToken);

        Should.Throw<RunException>(() => client.Get(("verb", "ListRecords"))).Message.ShouldContain("in 5 tries");

        waits.ShouldBe([1, 2, 90, 8]);
    }

    [Fact]
    public void A_snapshot_that_is_shorter_than_the_server_promised_deletes_nothing()
    {
        _server.Page(Live("oai:1", Book(1)), Live("oai:2", Book(2))).Page(Live("oai:1", Book(1)), Token("", "completeListSize='2'"));
        Harvest();

        Harvest("--snapshot --max-deletes 5").ShouldExit(1).Messages.ShouldContain("No delete was inferred");

        History().ShouldBe(["+1 +2"]);
    }

    [Fact]
    public void A_server_that_estimates_its_list_is_believed_once_the_operator_says_so()
    {
        var page = new[] { Live("oai:1", Book(1)), Token("", "completeListSize='9'") };
        _server.Page(page).Page(page).Error("noRecordsMatch");

        Harvest().ShouldExit(1).Messages.ShouldContain("give --oai-size-is-estimate");
        Harvest("--oai-size-is-estimate").ShouldExit(0);
        Harvest("--oai-size-is-estimate").ShouldExit(0);

        _server.Requests[^1].ShouldContain("from=");
    }

    [Theory]
    [InlineData("completeListSize='2'", "", 1)]
    [InlineData("", "noRecordsMatch", 1)]
    [InlineData("completeListSize='2'", "noRecordsMatch", 1)]
    [InlineData("completeListSize='1'", "noRecordsMatch", 0)]
    public void The_checkpoint_moves_only_after_a_whole_list(string size, string error, int exit)
    {
        _server.Page(Live("oai:1", Book(1)), Token("t", size));
        _ = error == "" ? _server.Page(Token("")) : _server.Error(error);
        _server.Error("noRecordsMatch");

        Harvest().ShouldExit(exit);
        Harvest().ShouldExit(0);

        History().ShouldBe(["+1"]);
        _server.Requests[^1].Contains("from=").ShouldBe(exit == 0);
    }

    private protected override void Close() => _server.Dispose();

    private Run Harvest(string options = "") => Sync(options, _server.Url);
}
