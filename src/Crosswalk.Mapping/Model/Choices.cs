namespace Crosswalk.Mapping.Model;

/// <summary>The words that more than one option or key takes, and what each stands for.</summary>
internal static class Choices
{
    public static readonly (string, Dialect)[] Dialects = [.. PerDialect.Dialects.Select(dialect => (dialect.Key(), dialect))];

    public static readonly (string, Punctuation)[] Punctuations = [("isbd", Punctuation.Isbd), ("none", Punctuation.None)];

    public static readonly (string, LinkTechnique)[] Techniques =
        [("standard", LinkTechnique.Standard), ("embedded", LinkTechnique.Embedded)];

    public static readonly (string, RelatorStyle)[] Relators =
        [("codes", RelatorStyle.Codes), ("terms", RelatorStyle.Terms), ("both", RelatorStyle.Both)];

    public static readonly (string Word, MarcFormat Value)[] Formats =
    [
        ("iso2709", MarcFormat.Iso2709),
        ("marcxml", MarcFormat.MarcXml),
        ("marcxchange", MarcFormat.MarcXchange),
        ("mrk", MarcFormat.Mrk),
        ("json", MarcFormat.Json),
        ("jsonl", MarcFormat.JsonLines),
        ("aleph", MarcFormat.Aleph),
    ];
}
