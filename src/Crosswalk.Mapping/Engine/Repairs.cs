using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine;

/// <summary>The findings for faults of the source that conversion makes good.</summary>
internal static class Repairs
{
    public static readonly Finding SnappedCount = Finding.Repaired(Reasons.NonSort, new("repairs.snapped-count"));
    public static readonly Finding IgnoredCount = Finding.Repaired(Reasons.NonSort, new("repairs.ignored-count"));
    public static readonly Finding InferredArticle = Finding.Repaired(Reasons.NonSort, new("repairs.inferred-article"));
    public static readonly Finding DroppedArticle = Finding.Repaired(Reasons.NonSort, new("repairs.dropped-article"));
    public static readonly Finding FilingMark = Finding.Repaired(Reasons.NonSort, new("repairs.filing-mark"));

    public static readonly Finding DividedHeading =
        Finding.Repaired(Reasons.Inferred, new("repairs.divided-heading")) with { Element = Finding.WholeField };

    public static Finding UntranslatedCode(Row row, Dialect from, string code)
    {
        var finding = Finding.Repaired(Reasons.UnknownCode, new("repairs.copied-code", row.Table?.Name ?? ""));
        return finding with { Element = row.Ends[from].Address.ToString(), Value = code };
    }

    public static Finding MissingField(FieldDefinition field)
    {
        var finding = Finding.Repaired(Reasons.Missing, new("repairs.missing-field", field.Tag, field.Name));
        return finding with { Tag = field.Tag, Element = Finding.WholeField };
    }
}
