namespace Crosswalk.Mapping.Engine;

/// <summary>A field of the result that other fields add to. It is built once, at the end, and not for each addition.</summary>
internal sealed class MergedField
{
    private readonly DataField _first;

    // Neighbours with one code form a run, so that an addition passes a thousand of them in one step.
    private readonly List<List<Subfield>> _runs = [];
    private HashSet<Subfield>? _all;

    public MergedField(DataField first, int place)
    {
        (_first, Place) = (first, place);
        Add(first, order: null);
    }

    public string Tag => _first.Tag;

    /// <summary>Among the outputs.</summary>
    public int Place { get; }

    public CodeSet Codes { get; private set; }

    public bool Has(Subfield subfield) => (_all ??= [.. _runs.SelectMany(run => run)]).Contains(subfield);

    /// <summary>Each subfield goes to the end, and then before those whose codes come later in the order.</summary>
    public void Add(DataField addition, string? order)
    {
        foreach (var subfield in addition.Subfields)
        {
            var at = _runs.Count;
            while (order is not null && at > 0 && (uint)order.IndexOf(_runs[at - 1][0].Code) > (uint)order.IndexOf(subfield.Code))
            {
                at--;
            }

            if (at > 0 && _runs[at - 1][0].Code == subfield.Code)
            {
                _runs[at - 1].Add(subfield);
            }
            else
            {
                _runs.Insert(at, [subfield]);
            }

            Codes = Codes.With(subfield.Code);
            _all?.Add(subfield);
        }
    }

    public DataField Build() => _first.With([.. _runs.SelectMany(run => run)]);
}
