using Crosswalk.Mapping.Loading.Sections;

namespace Crosswalk.Tests.Support;

/// <summary>Records from the notation of the examples: a plain book with these fields added, or in place of its own.</summary>
internal static class Records
{
    private static readonly string[] UnimarcBook =
        ["001 u1", "100 ##$a20260101d2020####k##y0engy50######ba", "101 ##$aeng", "200 1#$aUntitled"];

    private static readonly string[] Marc21Book =
        ["001 m1", "008 260101s2020####xx#####f######000#0#eng#d", "040 ##$beng", "245 00$aUntitled."];

    public static MarcRecord Unimarc(params string[] lines) => Build(Dialect.Unimarc, "00000nam  2200000   450 ", UnimarcBook, lines);

    public static MarcRecord Marc21(params string[] lines) => Build(Dialect.Marc21, "00000nam a2200000 i 4500", Marc21Book, lines);

    public static Field Field(string line) => ExampleLine.Parse(line) ?? throw new ArgumentException(line);

    public static string[] Lines(this MarcRecord record, params string[] tags) =>
        [.. record.Fields.Where(field => tags.Length == 0 || tags.Contains(field.Tag)).Select(ExampleLine.Spell)];

    /// <summary>The leader's codes and every field.</summary>
    public static string[] Content(this MarcRecord record) => [record.Leader.Text[5..10] + record.Leader.Text[17..20], .. record.Lines()];

    public static MarcRecord Without(this MarcRecord record, string tag) => record.With(record.Fields.RemoveAll(field => field.Tag == tag));

    public static MarcRecord Plus(this MarcRecord record, string line) =>
        record.With([.. record.Fields.Add(Field(line)).OrderBy(field => field.TagNumber)]);

    public static MarcRecord Deleted(this MarcRecord record) => new(record.Dialect, record.Leader.With(5, 'd'), record.Fields);

    /// <summary>A copy that takes the fast path for plain rows, as one read from ISO 2709 does if it has no non-sort marker.</summary>
    public static MarcRecord OnFastPath(this MarcRecord record)
    {
        var text = record.ToString();
        var copy = record.With(record.Fields);
        copy.IsFreeOfMarkers = !text.Contains("<<") && !text.Any(c => c is >= '\u0080' and < '\u00A0');
        return copy;
    }

    public static ConversionResult Across(this Converter converter, MarcRecord record) => converter.Convert(record, record.Dialect.Other());

    /// <summary>Each as "500 $3 dropped authority-link".</summary>
    public static string[] Brief(this IEnumerable<Finding> findings, params string[] tags)
    {
        var chosen = findings.Where(finding => tags.Length == 0 || tags.Contains(finding.Tag));
        return [.. chosen.Select(finding => $"{finding.Tag} {finding.Element} {finding.Kind.Key()} {finding.Reason}".TrimStart())];
    }

    private static MarcRecord Build(Dialect dialect, string leader, string[] defaults, string[] lines)
    {
        var givenTags = lines.Select(line => line[..3]).ToHashSet();
        var keptDefaults = defaults.Where(line => !givenTags.Contains(line[..3]));
        var fields = keptDefaults.Concat(lines).Select(Field).OrderBy(field => field.TagNumber);
        return new MarcRecord(dialect, new Leader(leader), [.. fields]);
    }
}
