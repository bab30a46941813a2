using System.Globalization;
using System.Text;
using static Crosswalk.Mapping.Model.OptionEntry;

namespace Crosswalk.Mapping.Model;

/// <summary>Every option of a conversion, once. The command line, the server, overlays, reports and the workbench all read this.</summary>
internal static class OptionTable
{
    private const int MostThreads = 256;

    public static readonly OptionEntry To = Choice(
        "to", "The dialect to write. Default: the one that the input is not.",
        Choices.Dialects, o => o.To, (o, value) => o with { To = value }) with
    { HelpInSync = "The dialect to write. Required." };

    /// <summary>How a record is converted. An overlay may give these their defaults, so mapping.schema.json has them too.</summary>
    public static readonly OptionEntry[] Conversion =
    [
        AnyText("authority-prefix", "org", "Carry UNIMARC's $3 as $0(ORG)..., and back. Default: $3 is dropped and reported.",
            o => o.AuthorityPrefix, (o, value) => o with { AuthorityPrefix = value }),
        AnyText("agency", "code", "Sign each converted record with this agency's code, in MARC 21's 003 and 040 or UNIMARC's 801.",
            o => o.Agency, (o, value) => o with { Agency = value }),
        Choice("relators", "A name's role in MARC 21 output: a code in $4, a term in $e, or both. Default: codes.",
            Choices.Relators, o => o.Relators, (o, value) => o with { Relators = value }),
        Choice("punctuation", "Punctuation in MARC 21 output. Default: isbd.",
            Choices.Punctuations, o => o.Punctuation, (o, value) => o with { Punctuation = value }),
        Choice("non-sort", "How MARC 21 output shows words that filing ignores. Default: indicators.",
            [("indicators", NonSortStyle.Indicators), ("markers", NonSortStyle.Markers)],
            o => o.NonSort, (o, value) => o with { NonSort = value }),
        Choice("articles", "Whether filing skips an opening article that a UNIMARC title does not mark. Default: infer.",
            [("infer", ArticleRecognition.Infer), ("marked", ArticleRecognition.Marked)],
            o => o.Articles, (o, value) => o with { Articles = value }),
        Choice("links", "Technique in UNIMARC output. Default: standard for links, embedded for name/title entries.",
            Choices.Techniques, o => o.Links, (o, value) => o with { Links = value }),
        Choice("normalize", "Unicode form of the output. Default: UTF-8 stays as it is, and other sets become NFC.",
            [("nfc", NormalizationForm.FormC), ("nfd", NormalizationForm.FormD)],
            o => o.Normalization, (o, value) => o with { Normalization = value }),
        Flag("drop-unmapped", "Drop fields that have no counterpart, instead of carrying them in 886 or 986.",
            o => o.DropUnmapped, (o, value) => o with { DropUnmapped = value }),
        Flag("lossless", "Store in 886 or 986 what an exact way back needs.",
            o => o.Lossless, (o, value) => o with { Lossless = value }),
    ];

    public static readonly OptionEntry OneWay = Flag(
        "one-way", "Report what the target lacks or alters, and nothing that matters only on a way back.",
        o => o.LossCheck == LossCheck.OneWay ? true : null, (o, value) => value ? o with { LossCheck = LossCheck.OneWay } : o);

    public static readonly OptionEntry Profile = new(
        "profile", "Built-in overlay: {0}. Repeatable.",
        o => o.Profiles, (o, value) => o with { Profiles = [.. o.Profiles, value] })
    { ValueName = "name", IsRepeatable = true };

    /// <summary>Which rules are in force.</summary>
    public static readonly OptionEntry[] Overlays =
    [
        Profile,
        new("mapping", "Your own overlay (YAML, CSV or a folder), applied after the profiles. Repeatable.",
            o => [.. o.MappingFiles, .. o.MappingTexts.Select(text => text.Name)],
            (o, value) => o with { MappingFiles = [.. o.MappingFiles, value] })
            { ValueName = "file", IsRepeatable = true, IsForRequests = false },
    ];

    /// <summary>Which records a run takes.</summary>
    public static readonly OptionEntry[] Selection =
    [
        Choice("kind", "The kind of record to convert. Any other is rejected by name. Default: that of the first record.",
            [("bibliographic", KindChoice.Bibliographic), ("authority", KindChoice.Authority), ("any", KindChoice.Any)],
            o => o.Kind, (o, value) => o with { Kind = value })
            with { HelpInSync = "The kind of record to convert. Any other is rejected by name. Default: bibliographic." },
    ];

    public static readonly OptionEntry[] Writing =
    [
        Choice("output-format",
            "iso2709, marcxml, marcxchange, mrk, json, jsonl or aleph. Default: by the extension of -o, else as the input.",
            Choices.Formats, o => o.OutputFormat, (o, value) => o with { OutputFormat = value })
            with { ValueName = "format", HelpInSync = "iso2709, marcxml, marcxchange, mrk, json, jsonl or aleph. Default: iso2709." },
        AnyText("output-encoding", "set", "utf-8, marc-8, iso-5426 or a code page. Default: utf-8.",
            o => o.OutputEncoding, (o, value) => o with { OutputEncoding = CheckedCharset("--output-encoding", value) }),
    ];

    public static readonly OptionEntry Threads = AnyText(
        "threads", "n", "How many threads to use. Default: one for each core.",
        o => o.Threads?.ToString(CultureInfo.InvariantCulture),
        (o, value) => o with { Threads = Number("--threads", value, least: 1, MostThreads) }) with
    { IsForRequests = false };

    public static readonly OptionEntry[] Reading =
    [
        Choice("from", "The dialect of the input. Default: detected for each record.",
            Choices.Dialects, o => o.From, (o, value) => o with { From = value }),
        Choice("input-format", "iso2709, marcxml, marcxchange, mrk, json, jsonl or aleph. Default: recognised by content.",
            Choices.Formats, o => o.InputFormat, (o, value) => o with { InputFormat = value })
            with { ValueName = "format" },
        AnyText("input-encoding", "set", "utf-8, marc-8, iso-5426 or a code page. Default: decided for each record by its bytes.",
            o => o.InputEncoding, (o, value) => o with { InputEncoding = CheckedCharset("--input-encoding", value) }),
        Threads,
    ];

    /// <summary>All that decides what becomes of one record.</summary>
    public static readonly OptionEntry[] PerRecord = [To, .. Conversion, OneWay, .. Overlays];

    public static readonly OptionEntry[] All = [.. PerRecord, .. Selection, .. Writing, .. Reading];

    public static readonly OptionEntry[] ForRequests = Array.FindAll(All, option => option.IsForRequests);
}
