using static Crosswalk.Tests.Sync.OaiXml;

namespace Crosswalk.Tests.Sync;

/// <summary>However bad the nights before it, one good night leaves the partner's copy equal to the source.</summary>
public class ManyNightsTests : SyncWorkspace
{
    private const int Nights = 12;
    private const int Ids = 8;

    private static readonly string[] Mark = ["099 ##$ax"];

    private static readonly string[] Numberings =
        ["", "fix: [{ at: unimarc 001, from: [090$a] }]", "fix: [{ at: unimarc 001, match: '^([0-9])', with: 'P$1' }]"];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(1, 12)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_folder_of_changes_converges_and_never_goes_back(int seed)
    {
        var random = new Random(seed);
        var source = new SortedDictionary<string, string>(StringComparer.Ordinal);
        var files = new List<byte[]>();
        for (var night = 0; night < Nights; night++)
        {
            files.Add(Bytes.Iso(Enumerable.Range(0, 4).Select(edit => Edit(source, random, $"{night:00}.{edit}"))));
            var before = Partner();
            SaveExport(files, spoilt: random.Next(2) == 0 ? random.Next(files.Count) : -1, random, isArchive: seed % 2 == 0);

            Sync().Exit.ShouldBeLessThan(2);

            Partner().ShouldAllBe(record => string.CompareOrdinal(record.Value, before.GetValueOrDefault(record.Key)) >= 0);
        }

        SaveExport(files, spoilt: -1, random, isArchive: seed % 2 == 0);
        Sync().ShouldExit(0);
        Partner().ShouldBe(source);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_snapshot_under_changing_rules_loses_nothing_on_a_bad_night_and_is_exact_on_a_good_one(int seed)
    {
        var random = new Random(seed);
        var source = new SortedDictionary<int, (string Title, bool IsMarked)>();
        for (var night = 0; night < Nights; night++)
        {
            for (var edit = 0; edit < 4; edit++)
            {
                source[random.Next(Ids)] = ($"{night:00}.{edit}", random.Next(3) == 0);
            }

            source.Remove(random.Next(Ids));

            // The number in 090 is another record's 001.
            var (numbering, skips) = (random.Next(Numberings.Length), random.Next(2) == 0);
            string DeliveredId(int id) => numbering switch { 0 => $"{id}", 1 => $"{(id + 1) % Ids}", _ => $"P{id}" };
            Save("local.yaml", $"version: 1\n{Numberings[numbering]}\n{(skips ? "skip: [{ unimarc-has: '099' }]" : "")}");
            var records = source.Select(item =>
                Book(item.Key, item.Value.Title, [$"090 ##$a{(item.Key + 1) % Ids}", .. item.Value.IsMarked ? Mark : []]));
            var isBad = night < Nights - 1 && source.Count > 1 && random.Next(2) == 0;
            var files = records.Chunk(2).Select(part => Bytes.Iso(part)).ToList();
            SaveExport(files, spoilt: isBad ? random.Next(files.Count) : -1, random, isArchive: random.Next(2) == 0);
            var before = Partner();

            Sync("--snapshot --max-deletes 99 --mapping @local.yaml").ShouldExit(isBad ? 1 : 0);

            var wanted = source.Where(item => !(skips && item.Value.IsMarked)).Select(item => (DeliveredId(item.Key), item.Value.Title));
            if (isBad)
            {
                before.Keys.ShouldBeSubsetOf(Partner().Keys);
            }
            else
            {
                Partner().Select(record => (record.Key, record.Value)).ShouldBe(wanted, ignoreOrder: true);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_repository_converges(int seed)
    {
        var random = new Random(seed);
        using var server = new ScriptedServer();
        var items = new SortedDictionary<int, (int Night, int? Id)>();
        for (var night = 1; night <= Nights + 1; night++)
        {
            // Several identifiers may get one 001, and an identifier may change its 001 or be deleted.
            for (var edit = 0; edit < 3; edit++)
            {
                items[random.Next(Ids)] = (night, random.Next(4) == 0 ? null : random.Next(Ids));
            }

            var isBroken = night <= Nights && random.Next(3) == 0;
            server.Now = $"2026-03-{night:00}T12:00:00Z";
            server.Fallback = request => Answer(items, request, isBroken, server);

            Sync("--max-deletes 100%", server.Url).ShouldExit(isBroken ? 1 : 0);
        }

        var live = items.Where(item => item.Value.Id is not null).ToLookup(item => $"{item.Value.Id}", item => Title(item));
        Partner().Keys.ShouldBe(live.Select(group => group.Key), ignoreOrder: true);
        Partner().ShouldAllBe(record => live[record.Key].Contains(record.Value));
    }

    private static MarcRecord Edit(SortedDictionary<string, string> source, Random random, string title)
    {
        var id = $"{random.Next(Ids)}";
        if (random.Next(4) > 0)
        {
            source[id] = title;
            return Book(id, title);
        }

        source.Remove(id);
        return Book(id).Deleted();
    }

    private static string Title(KeyValuePair<int, (int Night, int? Id)> item) => $"{item.Key} of night {item.Value.Night}";

    private static string Answer(SortedDictionary<int, (int Night, int? Id)> items, string request, bool isBroken, ScriptedServer server)
    {
        string Spell(KeyValuePair<int, (int Night, int? Id)> item) =>
            item.Value.Id is { } id ? Live($"x-{item.Key}", Book(id, Title(item))) : Gone($"x-{item.Key}");

        var query = System.Web.HttpUtility.ParseQueryString(request.Split('?')[1]);
        if (query["identifier"] is { } identifier)
        {
            return server.Envelope($"<GetRecord>{Spell(items.Single(item => $"x-{item.Key}" == identifier))}</GetRecord>");
        }

        var from = query["from"] ?? "";
        var listed = items.Where(item => string.CompareOrdinal($"2026-03-{item.Value.Night:00}T11:00:00Z", from) >= 0).Select(Spell);
        var page = isBroken ? string.Concat(listed.Take(1)) + Token("t") : string.Concat(listed);
        return server.Envelope(query["resumptionToken"] is null ? $"<ListRecords>{page}</ListRecords>" : "<error code='noRecordsMatch'/>");
    }

    /// <summary>Writes every file anew. One may be cut off, be empty, have the name of an upload, or end in zeros or other bytes.</summary>
    private void SaveExport(List<byte[]> files, int spoilt, Random random, bool isArchive)
    {
        (string Name, byte[] Content) Spoil(byte[] bytes, int index) => (index == spoilt ? random.Next(5) : -1) switch
        {
            0 => ($"{index:00}.mrc", bytes[..^40]),
            1 => ($"{index:00}.mrc", []),
            2 => ($"{index:00}.mrc.part", bytes),
            3 => ($"{index:00}.mrc", [.. bytes[..^60], .. new byte[60]]),
            4 => ($"{index:00}.mrc", [.. bytes, .. "disk error"u8]),
            _ => ($"{index:00}.mrc", bytes),
        };

        Directory.CreateDirectory(At("export"));
        Array.ForEach(Directory.GetFiles(At("export")), File.Delete);
        var named = files.Select(Spoil).ToArray();
        (string Name, byte[] Content)[] onDisk = isArchive ? [("all.zip", Bytes.Zip(named))] : named;
        foreach (var (name, content) in onDisk)
        {
            Save($"export/{name}", content);
        }
    }
}
