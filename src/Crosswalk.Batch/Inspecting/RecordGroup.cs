using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Mapping.Definitions;

namespace Crosswalk.Batch.Inspecting;

/// <summary>The records of one dialect and kind. Only among them does a tag mean one thing.</summary>
internal sealed class RecordGroup(Dialect dialect, RecordKind kind, FormatDefinition? format)
{
    private readonly Dictionary<string, FieldUsage> _fields = [];

    public Dialect Dialect { get; } = dialect;

    public RecordKind Kind { get; } = kind;

    public string KindKey => Kind.ToString().ToLowerInvariant();

    /// <summary>Whether there are rules for records of this kind.</summary>
    public bool IsConvertible => format is not null;

    public long Records { get; private set; }

    /// <summary>Records that the mapping files leave out.</summary>
    public long Skipped { get; private set; }

    public string Title => Figures.Count(Records, $"{Dialect.Title()} {KindKey} record");

    /// <summary>What the lists of places leave unsaid, if anything.</summary>
    public string? Note => this switch
    {
        { IsConvertible: false } => "Records of this kind are not converted.",
        { Skipped: > 0 } => $"The mapping files skip {Figures.Count(Skipped, "record")}, whose fields are counted but not converted.",
        { Untaken: [] } => "Every field and subfield has a rule.",
        _ => null,
    };

    /// <summary>The leader first, and then by tag.</summary>
    public IEnumerable<FieldUsage> Fields => _fields
        .OrderBy(entry => entry.Key != Tags.Leader)
        .ThenBy(entry => entry.Key, StringComparer.Ordinal)
        .Select(entry => entry.Value);

    /// <summary>What no rule takes, the commonest first.</summary>
    public List<PlaceCount> Untaken => [.. Fields.SelectMany(usage => usage.Untaken).OrderByDescending(entry => entry.Count)];

    /// <summary>Local fields that keep their subfields, whether or not the target knows them.</summary>
    public List<PlaceCount> Copied => Fields
        .Select(usage => usage.Whole)
        .Where(usage => usage[Fate.Copied] > 0 && Tags.IsLocal(usage.Tag))
        .Select(usage => new PlaceCount(usage, usage[Fate.Copied]))
        .ToList();

    public void Add(ReadOnlySpan<Sighting> record, bool isSkipped)
    {
        Records++;
        Skipped += isSkipped ? 1 : 0;
        FieldUsage? field = null;
        foreach (var (tag, part, value, fate, target) in record)
        {
            if (part is null || field is null)
            {
                field = Of(tag);
            }

            var usage = part is null ? field.Whole : field.Of(part.Value);
            usage.Add(Records, value, fate);
            if (target is not null)
            {
                field.Targets.Add(target);
            }
        }
    }

    private FieldUsage Of(string tag)
    {
        if (!_fields.TryGetValue(tag, out var usage))
        {
            usage = new FieldUsage(tag, format);
            _fields[tag] = usage;
        }

        return usage;
    }
}
