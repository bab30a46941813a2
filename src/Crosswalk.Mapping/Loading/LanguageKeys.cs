namespace Crosswalk.Mapping.Loading;

/// <summary>The keys and words of the mapping language. A test holds the JSON Schema and the reference to these lists.</summary>
internal static class LanguageKeys
{
    public const string Version = "1";

    public static readonly string[] File =
    [
        "version", "about", "replaces", "options", "formats", "conditions", "templates", "parts", "rules", "tables",
        "labels", "examples", "fix", "skip", "accept", "kind", "include",
    ];

    public static readonly string[] Options = Array.ConvertAll(OptionTable.Conversion, option => option.Name);

    public static readonly string[] Format =
    [
        "ranks", "first", "last", "main-entries", "read-as", "language", "carrier", "not-compared", "scripts", "edges", "articles",
        "one-heading",
        "unique-fields", "english-labels-for", "first-except", "items", "headings", "write-as", "carry-as-text", "heading-links",
        "titles", "names", "notes", "filing-marks", "drop-blank-fields",
    ];

    public static readonly string[] Edges = ["invisible", "stray", "whole-words", "rare-marks", "stops", "abbreviations"];

    public static readonly string[] HeadingLinks = ["in", "not-followed", "identifiers", "owner", "ignored", "parts", "title", "withdrawn"];

    public static readonly string[] Articles = ["languages", "languages-of", "field-language", "names"];

    public static readonly string[] Fix =
        ["id", "disabled", "about", "at", "when", "unless", "match", "with", "from", "move-to", "move-before", "split-into", "join", "why"];

    public static readonly string[] Accept = ["tag", "element", "kind", "reason", "why"];

    public static readonly string[] Scripts = ["link", "code", "code-form", "field", "title", "except"];
    public static readonly string[] Example = ["about", "unimarc", "marc21", "direction", "options"];

    public static readonly string[] Part =
    [
        "about", "direction", "when", "unless", "use", "unimarc", "marc21", "indicators", "subfields", "order",
        "repeats", "infers",
    ];

    public static readonly string[] Template =
    [
        "about", "direction", "when", "unless", "use", "unimarc", "marc21", "indicators", "subfields", "order",
        "positions", "standard", "embedded", "technique", "end", "end-unless", "running-text", "last", "continue",
        "copy", "drop", "infers",
    ];

    public static readonly string[] Rule = ["id", "disabled", .. Template];

    public static readonly string[] Extension = ["extend", "remove", .. Template];

    public static readonly string[] Side =
    [
        "tag", "ind1", "ind2", "defaults", "label", "label-in", "when", "unless", "from", "until", "merge", "shift",
        "count-in", "borrow",
    ];

    public static readonly string[] Borrow = ["from", "by"];

    public static readonly string[] Default = ["value", "label", "when", "unless", "from", "table", "match", "with", "repeat"];

    public static readonly string[] Layout =
    [
        "mark", "opens-with", "mark-after", "brackets", "join", "split", "split-at", "tight", "place-after", "article",
    ];

    public static readonly string[] SubfieldEnd = [.. Layout, "when", "unless", "trim", "replace", "prefix", "match", "with"];

    public static readonly string[] SubfieldRow =
    [
        .. Layout, "unimarc", "marc21", "table", "otherwise", "each", "as", "plain", "initials", "unique", "repeat",
        "continue", "separators", "omit", "labels", "form", "abbreviations",
    ];

    public static readonly string[] IndicatorEnd = ["when", "unless"];
    public static readonly string[] IndicatorRow = ["unimarc", "marc21", "table"];
    public static readonly string[] PositionEnd = ["when", "unless", "unknown"];
    public static readonly string[] PositionRow = ["unimarc", "marc21", "table", "otherwise", "each", "as", "century-from", "omit"];

    public static readonly string[] Condition =
    [
        "tag", "has", "lacks", "repeats", "only", "embeds", "text", "follows", "unimarc-has", "marc21-has", "punctuation",
        "any", "not", "after", "unimarc-repeats", "marc21-repeats", "relators", "given",
    ];

    public static readonly string[] Fields = ["tag", "when", "unless", "at-least"];

    public static readonly string[] TextTest =
    [
        "in", "as", "of", "separators", "label", "same-as", "words-in", "from", "until", "match", "valid", "named-in",
        "credited-in", "words", "terms",
    ];

    public static readonly string[] Dialects = ["unimarc", "marc21"];
}
