using System.Globalization;
using System.IO.Hashing;
using System.Runtime.InteropServices;
using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Running;
using Crosswalk.Marc.Formats.Xml;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Sync.Oai;

/// <summary>Asks a repository for its records, page by page, as they are needed.</summary>
internal sealed class OaiHarvest : IDisposable
{
    private const int MostRestarts = 2;
    private const int MostIdlePages = 100;
    private const int MostErrorCharacters = 200;

    // As in 2024-01-31.
    private const int DayLength = 10;
    private const string ListRecords = "ListRecords";

    private const string GetRecord = "GetRecord";

    // A record is stamped when its change begins, and can be harvested only when that is committed.
    private static readonly TimeSpan Overlap = TimeSpan.FromHours(2);

    private readonly OaiAddress _address;
    private readonly OaiSettings _settings;
    private readonly OaiClient _client;
    private readonly XmlParser _parser = new(fileCharset: null);
    private IEnumerator<(string Identifier, Frame Frame)> _records;
    private long _number;

    /// <param name="address">The repository.</param>
    /// <param name="settings">What to ask for, and how patiently.</param>
    /// <param name="since">The <see cref="Began"/> of the last harvest; null for every record.</param>
    /// <param name="cancellation">Ends a request or a wait.</param>
    public OaiHarvest(OaiAddress address, OaiSettings settings, string? since, CancellationToken cancellation)
    {
        _address = address;
        _settings = settings;
        _client = new OaiClient(address, settings, cancellation);
        _records = Harvest(since).GetEnumerator();
    }

    public OaiAddress Address => _address;

    public string Name => NameOf(_address, _settings);

    /// <summary>The server's own time before the first page, so that what changes during the harvest is in the next.</summary>
    public string? Began { get; private set; }

    /// <summary>Why the list cannot be taken for whole; null if it can.</summary>
    public string? Shortfall { get; private set; }

    /// <summary>A sentence to follow the shortfall, with a space before it; or nothing.</summary>
    public string ShortfallAdvice { get; private set; } = "";

    /// <summary>A record that was asked for by its identifier could not be had.</summary>
    public bool HasMissedRecord { get; private set; }

    public string? Note { get; private set; }

    public static string NameOf(OaiAddress address, OaiSettings settings) => $"{address.Id} {settings.Prefix} {settings.Set}".TrimEnd();

    public bool Fill(Chunk chunk)
    {
        chunk.Begin(_address.Name, _parser);
        while (!chunk.IsFull && _records.MoveNext())
        {
            var (identifier, frame) = _records.Current;
            if (frame.IsRecord)
            {
                _number++;
            }

            chunk.Add(frame, _number, identifier.Length > 0 ? identifier : null);
        }

        return chunk.Count > 0;
    }

    /// <summary>Once the list has ended, has <see cref="Fill"/> give these records.</summary>
    public void AskFor(List<string> identifiers)
    {
        _records.Dispose();
        _records = identifiers.SelectMany(Fetch).GetEnumerator();
    }

    public void Dispose()
    {
        _records.Dispose();
        _client.Dispose();
    }

    private static string Spell(DateTimeOffset time) => time.UtcDateTime.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    private string ErrorDetail(OaiPage page)
    {
        var text = _address.WithoutSecrets(page.ErrorText);
        if (text.Length == 0)
        {
            return "";
        }

        var start = text[..Math.Min(text.Length, MostErrorCharacters)];
        return $" ({start.ReplaceLineEndings(" ")})";
    }

    private IEnumerable<(string Identifier, Frame Frame)> Harvest(string? since)
    {
        var from = Identify(since);
        var tokens = new HashSet<string>();
        var identifiers = new HashSet<ulong>();
        var restarts = 0;
        var idlePages = 0;
        long? announced = null;
        string? token = null;
        while (true)
        {
            // A token stands alone: no other argument may go with it.
            var page = token is null
                ? _client.Get(("verb", ListRecords), ("metadataPrefix", _settings.Prefix), ("set", _settings.Set), ("from", from))
                : _client.Get(("verb", ListRecords), ("resumptionToken", token));
            if (page.ErrorCode == "badResumptionToken" && token is not null && restarts < MostRestarts)
            {
                restarts++;
                token = null;
                tokens = [];
                identifiers = [];
                announced = null;
                continue;
            }

            if (page.ErrorCode == "noRecordsMatch")
            {
                // Some servers end a whole list so, and FOLIO says it when its back end fails.
                var isWhole = token is null || identifiers.Count >= announced;
                Shortfall = isWhole ? null : $"the list from {_address.Name} broke off after {Figures.Count(identifiers.Count, "record")}";
                yield break;
            }

            var before = identifiers.Count;
            foreach (var record in Checked(page, ListRecords).Records)
            {
                identifiers.Add(XxHash3.HashToUInt64(MemoryMarshal.AsBytes(record.Identifier.AsSpan())));
                yield return record;
            }

            if (!_settings.IsSizeEstimate && long.TryParse(page.ResumptionToken?.Attribute("completeListSize")?.Value, out var size))
            {
                announced = size;
            }

            token = page.ResumptionToken?.Value.Trim();
            if (string.IsNullOrEmpty(token))
            {
                if (announced is { } promised && identifiers.Count < promised)
                {
                    var sent = Figures.Count(identifiers.Count);
                    Shortfall = $"{_address.Name} announced {Figures.Count(promised, "record")}, and sent {sent}";
                    ShortfallAdvice = " If this server only estimates its completeListSize, give --oai-size-is-estimate.";
                }

                yield break;
            }

            idlePages = identifiers.Count > before ? 0 : idlePages + 1;
            if (!tokens.Add(token) || idlePages > MostIdlePages)
            {
                throw _client.Failure("the server's resumption tokens go round in a loop. Tell its owner.");
            }
        }
    }

    private List<(string Identifier, Frame Frame)> Fetch(string identifier)
    {
        try
        {
            var page = _client.Get(("verb", GetRecord), ("metadataPrefix", _settings.Prefix), ("identifier", identifier));
            return page.ErrorCode == "idDoesNotExist"
                ? [(identifier, new Frame(Bytes: default, Offset: 0, OaiPage.DeletionNotice))]
                : [.. Checked(page, GetRecord).Records];
        }
        catch (RunException)
        {
            // The list itself is good, and the next harvest makes up for this.
            HasMissedRecord = true;
            return [];
        }
    }

    /// <summary>Returns the "from" argument, in the granularity that the server takes.</summary>
    private string? Identify(string? since)
    {
        var identity = Checked(_client.Get(("verb", "Identify")), "Identify");
        if (!DateTimeOffset.TryParse(identity.ResponseDate, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var now))
        {
            throw _client.Failure(
                "the answer has no valid responseDate, from which the next harvest would go on. Tell the server's owner.");
        }

        Began = Spell(now);
        if (since is null)
        {
            return null;
        }

        if (identity.Values("deletedRecord").Contains("no"))
        {
            Note = $"{_address.Name} does not tell of deletions; only --snapshot finds them.";
        }

        // A server whose clock has been set back would skip the hours that it lives twice.
        if (string.CompareOrdinal(since, Began) > 0)
        {
            return null;
        }

        var takesTimeOfDay = identity.Values("granularity").Any(granularity => granularity.Length > DayLength);
        var from = Spell(DateTimeOffset.Parse(since, CultureInfo.InvariantCulture) - Overlap);
        return takesTimeOfDay ? from : from[..DayLength];
    }

    private OaiPage Checked(OaiPage page, string verb) => page.ErrorCode switch
    {
        null when page.Answers(verb) => page,
        null => throw _client.Failure($"the answer to {verb} holds no <{verb}>. Tell the server's owner."),
        var code => throw _client.Failure($"the server answers {code}{ErrorDetail(page)}. {Advice(code)}"),
    };

    private string Advice(string code) => code switch
    {
        "cannotDisseminateFormat" =>
            $"It has no format \"{_settings.Prefix}\". Give --oai-prefix one that it lists under ?verb=ListMetadataFormats.",
        "noSetHierarchy" => "It has no sets. Leave out --oai-set.",
        "badResumptionToken" => "Its tokens keep expiring. Run again later, or harvest a smaller --oai-set.",
        _ => "Check the base URL, --oai-prefix and --oai-set.",
    };
}
