using System.Reflection;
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

    /// <summary>The options that differ from the defaults, as they are typed.</summary>
    public IEnumerable<string> Options
    {
        get
        {
            var options = Converter.Options;
            (string Name, object? Value)[] all =
            [
                .. options.Profiles.Select(name => ("--profile", (object?)name)),
                .. options.MappingFiles.Select(path => ("--mapping", (object?)path)),
                .. options.MappingTexts.Select(text => ("--mapping", (object?)text.Name)),
                ("--authority-prefix", options.AuthorityPrefix),
                ("--agency", options.Agency),
                ("--relators", options.Relators),
                ("--punctuation", options.Punctuation),
                ("--non-sort", options.NonSort),
                ("--articles", options.Articles),
                ("--links", options.Links),
                ("--drop-unmapped", options.DropUnmapped),
                ("--lossless", options.Lossless),
                ("--one-way", options.ReportsOneWay),
            ];
            return all
                .Where(option => option.Value is not (null or false))
                .Select(option => AsTyped(option.Name, option.Value));
        }
    }

    public bool IsOneWay => Converter.Options.ReportsOneWay;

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
        if (Address.Parse(group.Element) is not { } address || Definition(group.Tag) is not { } field)
        {
            return "";
        }

        return field.Elements.TryGetValue(address, out var element) ? element.Name : "";
    }

    private static string AsTyped(string name, object? value) => value switch
    {
        true => name,
        Enum word => $"{name} {word.ToString().ToLowerInvariant()}",
        _ => $"{name} {value}",
    };

    private FieldDefinition? Definition(string? tag) => tag is null ? null : SourceFormat?.Find(tag);
}
