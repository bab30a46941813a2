namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>
/// What the partner took out of the sent fields. The way back cannot show all of that, as its rules ignore some subfields.
/// </summary>
internal sealed class Removals
{
    // This keeps the time linear when many fields share a subfield.
    private const int MostCompared = 16;

    private readonly MarcRecord _source;

    public Removals(MarcRecord source, MarcRecord returned, PartnerChanges changes, ResentFields resent)
    {
        _source = source;
        var changed = returned.Fields.Where((_, index) => !changes.IsIntact(index));
        var holders = changed
            .SelectMany(field => Wording.Of(field).Distinct().Select(subfield => (Key: (field.Tag, subfield), Field: field)))
            .ToLookup(entry => entry.Key, entry => entry.Field);
        foreach (var (sent, _) in changes.Changed)
        {
            if (resent.Find(sent) is not { } field)
            {
                Add(sent, removed: [], isEdited: true);
                continue;
            }

            // Of several changed fields with its tag, it is taken to be the one that has most of it.
            var before = Wording.Of(field).ToList();
            var ofRarest = before.Select(subfield => holders[(sent.Tag, subfield)]).Where(Enumerable.Any).MinBy(Enumerable.Count);
            var after = ofRarest?.Take(MostCompared).MinBy(holder => before.Except(Wording.Of(holder)).Count());
            if (before.Except(Wording.Of(after)).ToList() is { Count: > 0 } removed)
            {
                Add(sent, removed, isEdited: after is not null);
            }
        }
    }

    /// <summary>The indexes of the source fields that would bring back something that was removed.</summary>
    public HashSet<int> Sources { get; } = [];

    /// <summary>How many sent fields have lost a subfield, or are gone.</summary>
    public int FieldCount { get; private set; }

    /// <summary>The indexes of all the source fields that those sent fields came from.</summary>
    public HashSet<int> Touched { get; } = [];

    private void Add(SentField sent, List<Subfield> removed, bool isEdited)
    {
        FieldCount++;
        Touched.UnionWith(sent.Sources);
        if (isEdited && sent.Sources is [var only])
        {
            Sources.Add(only);
            return;
        }

        Sources.UnionWith(sent.Sources.Where(index => Holds(_source.Fields[index], removed)));
    }

    // A rule may have taken off a prefix, as it does from an authority number.
    private static bool Holds(Field original, List<Subfield> removed) => Wording.Of(original)
        .Any(subfield => removed.Exists(each => subfield.Value.EndsWith(each.Value, StringComparison.Ordinal)));
}
