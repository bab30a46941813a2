namespace Crosswalk.Mapping.Model;

/// <summary>The reasons of findings made in converting. They are part of the report contract; docs/reports.md explains each.</summary>
internal static class Reasons
{
    public const string Unmapped = "unmapped";
    public const string DroppedByRule = "dropped-by-rule";
    public const string AuthorityLink = "authority-link";
    public const string EmbeddedField = "embedded-field";
    public const string UnknownCode = "unknown-code";
    public const string WrongForm = "wrong-form";
    public const string NotRepeatable = "not-repeatable";
    public const string NonSort = "non-sort";
    public const string CoarserCode = "coarser-code";
    public const string ScriptLink = "script-link";
    public const string Reworded = "reworded";
    public const string OneWay = "one-way";
    public const string SharedField = "shared-field";
    public const string SharedSubfield = "shared-subfield";
    public const string Duplicate = "duplicate";
    public const string Missing = "missing-field";
    public const string Inferred = "inferred";
    public const string NoHeading = "no-heading";
    public const string Skipped = "skipped";
    public const string Fixed = "fixed";
    public const string Lossless = "lossless";
    public const string StaleOriginal = "stale-original";
    public const string UnreadableOriginal = "unreadable-original";
    public const string Inexact = "inexact-return";
}
