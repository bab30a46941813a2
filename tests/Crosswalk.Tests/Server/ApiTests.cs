namespace Crosswalk.Tests.Server;

public class ApiTests : ServerWorkspace
{
    private static readonly byte[] Book = Bytes.Iso(Records.Unimarc("102 ##$aXK", "700 #1$3123$aMoss"));

    [Fact]
    public void The_answer_has_the_bytes_that_the_command_writes_for_small_and_large_files()
    {
        Serve("--authority-prefix IdRef --lossless");
        foreach (var count in new[] { 0, 1, 3000 })
        {
            var records = Enumerable.Range(0, count).Select(n => Records.Unimarc($"001 {n}", "700 #1$31$aMoss"));
            var file = File.ReadAllBytes(Save("in.mrc", records));

            var answer = Post($"{Convert}&punctuation=none&output-format=marcxml&lossless=false", file);

            var options = "--to marc21 --authority-prefix IdRef --punctuation none --output-format marcxml";
            answer.Body.ShouldBe(Crosswalk($"convert @in.mrc {options}").Output);
            answer.MediaType.ShouldBe("application/marcxml+xml");
        }
    }

    [Fact]
    public void A_rejected_record_is_422_unless_json_is_asked_for()
    {
        Serve();
        byte[] file = [.. Book, .. Book[..^30]];

        var refused = Post(Convert, file);
        var json = Post(Convert, file, ("Accept", "application/json")).Json;

        refused.ShouldBeProblem(422, "1 of 2 records could not be converted");
        refused.Json.GetProperty("findings")[0].GetProperty("record").GetInt32().ShouldBe(2);
        json.GetProperty("records").GetArrayLength().ShouldBe(1);
        json.GetProperty("findings").EnumerateArray().Select(finding => $"{finding.GetProperty("reason")}")
            .ShouldBeSubsetOf(["authority-link", "coarser-code", "unknown-code", "cut-off"]);
        json.GetProperty("findings").EnumerateArray().Last().GetProperty("kind").GetString().ShouldBe("rejected");
        json.GetProperty("summary").GetProperty("rejected").GetInt32().ShouldBe(1);
    }

    [Fact]
    public void Overlays_and_their_tables_hold_for_one_request_and_read_no_file()
    {
        const string Rules = """
            version: 1
            tables: { own: own.csv }
            rules: [{ id: x, unimarc: 102, marc21: 590, subfields: [$a <-> $a: { table: own }] }]
            """;
        Serve();
        var onDisk = Save("own.csv", "unimarc,marc21\nXK,Secret\n");

        PostForm(Book, ("local.yaml", Rules), ("own.csv", "unimarc,marc21\nXK,Kosovo\n")).Text.ShouldContain("Kosovo");
        Post(Convert, Book).Text.ShouldNotContain("Kosovo");
        var refused = PostForm(Book, ("local.yaml", Rules.Replace("own.csv", $"'{onDisk}'")));

        refused.ShouldBeProblem(400, "these rules read no file");
        refused.Json.GetProperty("mistakes")[0].GetProperty("line").GetInt32().ShouldBe(2);
    }

    [Fact]
    public void The_servers_own_overlays_are_read_once_at_its_start()
    {
        Save("local.yaml", "version: 1\ntables: { countries: codes.csv }");
        Save("codes.csv", "unimarc,marc21\nXK,zzz\n");
        Serve("--mapping @local.yaml");
        File.Delete(At("local.yaml"));
        File.Delete(At("codes.csv"));

        Post($"{Convert}&punctuation=none", Book).Text.ShouldContain("zzz");
    }

    [Fact]
    public void Bad_input_and_options_get_a_reason()
    {
        Serve();

        Post(Convert, "title;author\nSalt;Moss\n"u8.ToArray()).ShouldBeProblem(400, "CSV");
        Post($"{Convert}&punctuaton=none", Book).ShouldBeProblem(400, "Did you mean \"punctuation\"?");
        Post($"{Convert}&punctuation=some", Book).ShouldBeProblem(400, "cannot be \"some\"");
        Post($"{Convert}&mapping=local.yaml", Book).ShouldBeProblem(400, "not an option of a request");
        Post($"{Convert}&agency=--mapping", Book).ShouldBeProblem(400, "cannot be");
        Post($"{Convert}&links=standard&links=embedded", Book).ShouldBeProblem(400, "takes a single value");
        Post($"{Convert}&lossless=maybe", Book).ShouldBeProblem(400, "true or false");
        Post($"{Convert}&input-encoding=runes", Book).ShouldBeProblem(400, "not a character set");
        Post($"{Convert}&profile=kohha", Book).ShouldBeProblem(400, "Did you mean \"koha\"?");
        Post($"{Convert}&output-format=json&output-encoding=marc-8", Book).ShouldBeProblem(400, "UTF-8 only");
        Get(Convert).ShouldBeProblem(405, "no such route");
        var cutOff = new StringContent("--cut\r\nContent-Disposition: form-data; name=records\r\n\r\n000");
        cutOff.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "cut") } };
        Send(new HttpRequestMessage(HttpMethod.Post, Convert) { Content = cutOff }).ShouldBeProblem(400, "damaged or cut off");
    }

    [Fact]
    public void The_description_has_the_options_of_convert_but_none_that_names_a_file()
    {
        Serve();

        var route = Get("/api/v1/openapi.json").Json.GetProperty("paths").GetProperty("/api/v1/convert").GetProperty("post");

        var names = route.GetProperty("parameters").EnumerateArray().Select(parameter => $"{parameter.GetProperty("name")}").ToList();
        names.ShouldContain("authority-prefix");
        names.Intersect(["mapping", "output", "report", "items", "threads"]).ShouldBeEmpty();
        route.GetProperty("parameters")[0].GetProperty("schema").GetProperty("enum").GetArrayLength().ShouldBe(2);
    }

    [Fact]
    public void The_description_has_both_answers_in_json()
    {
        Serve();
        var document = Get("/api/v1/openapi.json").Json;
        var answers = document.GetProperty("paths").GetProperty("/api/v1/convert").GetProperty("post").GetProperty("responses");
        var schemas = answers.GetProperty("200").GetProperty("content").GetProperty("application/json").GetProperty("schema");

        var described = schemas.GetProperty("oneOf").EnumerateArray()
            .Select(schema => $"{schema.GetProperty("$ref")}".Split('/')[^1])
            .Select(name => $"{document.GetProperty("components").GetProperty("schemas").GetProperty(name).GetProperty("type")}");

        Answer[] given = [Post(Convert, Book, ("Accept", "application/json")), Post($"{Convert}&output-format=json", Book)];
        given.Select(answer => $"{answer.Json.ValueKind}".ToLowerInvariant()).ShouldBe(described);
        given.ShouldAllBe(answer => answer.MediaType == "application/json");
    }
}
