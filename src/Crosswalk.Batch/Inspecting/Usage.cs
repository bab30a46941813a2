using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;

namespace Crosswalk.Batch.Inspecting;

/// <summary>How much one field, or one part of it, is used, what it holds, and what a conversion does with it.</summary>
internal sealed class Usage(string tag, string? element, string name)
{
    private const int RoomForValues = 500;
    private const int MostValues = 10;

    private static readonly Fate[] AllFates = Enum.GetValues<Fate>();

    private readonly long[] _fates = new long[AllFates.Length];
    private readonly FrequentValues _values = new(RoomForValues);
    private long _lastRecord;

    public string Tag { get; } = tag;

    /// <summary>Null for the field as a whole.</summary>
    public string? Element { get; } = element;

    /// <summary>Empty if the definitions do not name it.</summary>
    public string Name { get; } = name;

    public string Place => Element switch
    {
        null => Tag,
        ['/', ..] => Tag + Element,
        _ => $"{Tag} {Element}",
    };

    public long Records { get; private set; }

    public long Count { get; private set; }

    public int? Distinct => _values.Distinct;

    public List<ValueCount> Values => _values.Commonest(MostValues);

    /// <summary>Those that it met. Indicators, and records that were not converted, meet none.</summary>
    public List<Fate> Fates => [.. AllFates.Where(fate => this[fate] > 0)];

    /// <summary>How often no rule took it.</summary>
    public long Untaken => this[Fate.Carried] + this[Fate.NoRule];

    public string Conversion => string.Join(", ", Fates.Select(Describe));

    public bool IsBlankIndicator => Element is ['i', ..] && Values is [{ Value: "#" }];

    public long this[Fate fate] => _fates[(int)fate];

    /// <summary>With its count, unless it is the fate of all.</summary>
    public string Describe(Fate fate) => this[fate] == Count ? fate.Key() : $"{fate.Key()} {Figures.Count(this[fate])}";

    /// <param name="record">A number that grows with each record, from 1.</param>
    /// <param name="value">Null for a field that has parts.</param>
    /// <param name="fate">Null if it was not measured.</param>
    public void Add(long record, string? value, Fate? fate)
    {
        Count++;
        Records += record == _lastRecord ? 0 : 1;
        _lastRecord = record;
        if (value is not null)
        {
            _values.Add(value);
        }

        if (fate is { } known)
        {
            _fates[(int)known]++;
        }
    }
}
