using System.Collections.Immutable;
using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Engine;

namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>
/// The source with the partner's changes worked in. A field that no change touches stays exactly as it was, and where it was.
/// </summary>
internal sealed class EditedRecord
{
    private readonly MarcRecord _source;
    private readonly PartnerChanges _changes;
    private readonly UneditedReturn _unedited;
    private readonly StaleSources _stale;
    private readonly FormatDefinition _format;

    // By the index in the source. Null is a stale field that nothing has replaced.
    private readonly Field?[] _fields;
    private readonly Dictionary<string, int> _keptByTag = [];
    private readonly List<Field> _additions = [];
    private readonly HashSet<int> _superseded = [];

    public EditedRecord(MarcRecord source, PartnerChanges changes, Edits edits, in ConversionTrace wayBack, FormatDefinition format)
    {
        var (unedited, removals) = edits;
        (_source, _changes, _unedited, _format) = (source, changes, unedited, format);
        var converted = ConvertedField.AllOf(wayBack);
        _stale = new StaleSources(source, changes, converted, unedited, removals);
        _fields = new Field?[source.Fields.Length];
        foreach (var (index, field) in source.Fields.Index().Where(entry => !_stale.Contains(entry.Index)))
        {
            _fields[index] = field;
            _keptByTag.TryAdd(field.Tag, index);
        }

        foreach (var field in converted.Where((each, index) => !_stale.IsCovered(index) && IsWanted(each)))
        {
            Place(field);
        }
    }

    /// <summary>The returned fields that were added, and for some of which an original left no room.</summary>
    public SortedSet<int> CrowdedOut { get; } = [];

    /// <summary>The source fields that are not in the result as they were.</summary>
    public IEnumerable<Field> Discarded => _source.Fields
        .Where((original, index) => (_stale.Contains(index) || _superseded.Contains(index)) && !original.Equals(_fields[index]));

    /// <summary>Whether a returned field is accounted for by originals, so that the rules can lose nothing of it.</summary>
    public bool IsRestored(int returned) => _changes.IsIntact(returned) && !_changes.SourcesOf(returned).Any(_stale.Contains);

    /// <summary>An added field follows the last one of its tag, or else the last one with a lower tag.</summary>
    public ImmutableArray<Field> Fields()
    {
        List<Field> placed = [.. _fields.OfType<Field>()];
        var lastByTag = _additions.DistinctBy(field => field.Tag).ToDictionary(field => field.Tag, field => LastBefore(field, placed));
        var keyed = placed.Select((field, index) => (Field: field, Place: index))
            .Concat(_additions.Select(field => (Field: field, Place: lastByTag[field.Tag])));
        return [.. keyed.OrderBy(entry => entry.Place).Select(entry => entry.Field)];
    }

    private static int LastBefore(Field added, List<Field> placed)
    {
        var same = placed.FindLastIndex(field => field.Tag == added.Tag);
        return same >= 0 ? same : placed.FindLastIndex(field => field.TagNumber < added.TagNumber);
    }

    /// <summary>A field that draws on no change is wanted only to replace a stale one.</summary>
    private bool IsWanted(ConvertedField converted)
    {
        if (!converted.Origins.All(_changes.IsIntact))
        {
            return true;
        }

        var sources = SourcesOf(converted);
        var stale = sources.FindAll(_stale.Contains);
        return stale.Count > 0 && (stale.Count == sources.Count || stale.Exists(index => HasTagOf(converted, index)));
    }

    private void Place(ConvertedField converted)
    {
        var field = converted.Field;
        var vacant = SourcesOf(converted).FindAll(index => _fields[index] is null);
        if (FirstWithTagOf(converted, vacant) is { } replaced)
        {
            var twin = _unedited.TwinOf(replaced);
            _fields[replaced] = FieldMerge.Edit(_source.Fields[replaced], twin, field, _unedited.RunsOf(replaced), _format.Scripts.Link);
        }
        else if (RivalOf(converted) is { } rival)
        {
            Join(converted, rival);
        }
        else
        {
            _additions.Add(field);
        }
    }

    /// <summary>An original that stays, and beside which this field cannot stand.</summary>
    private int? RivalOf(ConvertedField converted)
    {
        var sharing = converted.Origins.Where(_changes.IsIntact).SelectMany(_changes.SourcesOf).Where(index => !_stale.Contains(index));
        if (FirstWithTagOf(converted, sharing) is { } shared)
        {
            return shared;
        }

        var field = converted.Field;
        var isAlone = !_format[field.TagNumber].IsRepeatable && (field as DataField)?.GetValue(_format.Scripts.Link) is null;
        return isAlone && _keptByTag.TryGetValue(field.Tag, out var kept) ? kept : null;
    }

    private void Join(ConvertedField converted, int rival)
    {
        var field = converted.Field;
        var original = _fields[rival] ?? _source.Fields[rival];
        var joined = FieldMerge.Addition(original, _unedited.TwinOf(rival), field, _unedited.RunsOf(rival), _format[field.TagNumber]);
        if (joined is not var (merged, isWhole))
        {
            _fields[rival] = field;
            _superseded.Add(rival);
            return;
        }

        _fields[rival] = merged;
        if (!isWhole)
        {
            CrowdedOut.UnionWith(converted.Origins.Where(origin => !_changes.IsIntact(origin)));
        }
    }

    private List<int> SourcesOf(ConvertedField converted) => [.. converted.Origins.SelectMany(_changes.SourcesOf)];

    private bool HasTagOf(ConvertedField converted, int source) => _source.Fields[source].Tag == converted.Field.Tag;

    private int? FirstWithTagOf(ConvertedField converted, IEnumerable<int> sources) =>
        sources.Where(source => HasTagOf(converted, source)).Cast<int?>().FirstOrDefault();
}
