namespace Crosswalk.Batch.Reports.Totals;

internal static class SeverityExtensions
{
    /// <summary>The word in the summary and on the terminal.</summary>
    public static string Key(this Severity severity) => severity switch
    {
        Severity.Rejected => "record",
        Severity.GarbledText => "garbled-text",
        Severity.UnknownItemCode => "item-code",
        Severity.Text => "text",
        Severity.AccessPoint => "access-point",
        Severity.Item => "item",
        Severity.Number => "number",
        Severity.Code => "code",
        Severity.Kept => "kept",
        _ => "repair",
    };

    public static Phrase Title(this Severity severity) => new($"ranks.{severity.Key()}");

    /// <summary>Access points and items weigh the same.</summary>
    public static Severity Tier(this Severity severity) => severity == Severity.Item ? Severity.AccessPoint : severity;
}
