using System.Reflection;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Batch.Reports;

/// <summary>What a report says of its run, beside the totals.</summary>
/// <param name="Inputs">The names of the files read.</param>
/// <param name="To">Null if there was no record to tell the direction by.</param>
/// <param name="Converter">Has the options and the names of fields.</param>
internal sealed record RunFacts(IReadOnlyList<string> Inputs, Dialect? To, Converter Converter)
{
    /// <summary>The kind of record by which fields are named.</summary>
    public RecordKind Kind { get; init; }

    /// <summary>Without the build's suffix.</summary>
    public static string Version
    {
        get
        {
            var attribute = typeof(RunFacts).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>();
            return attribute?.InformationalVersion.Split('+')[0] ?? "";
        }
    }

    /// <summary>The options in force, as they are typed. A report's title has the direction, and threads change nothing.</summary>
    public IEnumerable<string> Options => Converter.Options
        .AsTyped(OptionTable.Overlays.Union(OptionTable.All).Except([OptionTable.To, OptionTable.Threads]))
        .Select(arguments => string.Join(' ', arguments));

    public bool IsOneWay => Converter.Options.LossCheck == LossCheck.OneWay;

    public FormatDefinition? SourceFormat => To is { } to ? Converter.Rulebook.For(Kind).Formats[to.Other()] : null;

    /// <summary>The option that avoids these findings; null if none does.</summary>
    public Phrase? Remedy(FindingGroup group) => Remedies.For(group, IsOneWay);

    public string FieldName(string? tag)
    {
        if (tag is null)
        {
            return "Whole record";
        }

        if (Definition(tag)?.Name is { } name)
        {
            return name;
        }

        return Tags.IsLocal(tag) ? "Local field" : "Undefined field";
    }

    /// <summary>Empty if the definitions do not name it.</summary>
    public string ElementName(FindingGroup group)
    {
        // The host field's name for a code is not that of the embedded field.
        if (group.Reason == Reasons.EmbeddedField
            || Address.Parse(group.Element) is not { } address
            || Definition(group.Tag) is not { } field)
        {
            return "";
        }

        return field.Elements.TryGetValue(address, out var element) ? element.Name : "";
    }

    private FieldDefinition? Definition(string? tag) => tag is null ? null : SourceFormat?.Find(tag);
}
