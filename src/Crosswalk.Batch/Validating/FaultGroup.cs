using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;

namespace Crosswalk.Batch.Validating;

/// <summary>The faults that have one problem in one place.</summary>
internal sealed class FaultGroup(RecordFault first)
{
    private const int MostExamples = 3;
    private const int MostValues = 5;
    private const int RoomForValues = 100;

    private readonly List<RecordPlace> _examples = [];
    private readonly FrequentValues _values = new(RoomForValues);
    private RecordPlace? _lastRecord;
    private bool _hasOtherWordings;

    public string Place { get; } = first.GeneralPlace;

    public string? Reason => first.Reason;

    public string Problem => _hasOtherWordings ? $"{Reason}, for example: {first.GeneralProblem}" : first.GeneralProblem;

    public long Count { get; private set; }

    public long Records { get; private set; }

    /// <summary>The first few records.</summary>
    public IReadOnlyList<RecordPlace> Examples => _examples;

    public List<ValueCount> Values => _values.Commonest(MostValues);

    /// <summary>Each by its number, as <c>show --record</c> takes it, and its 001.</summary>
    public string NamedExamples(bool namesFiles) => string.Join(", ", _examples.Select(example =>
    {
        var file = namesFiles ? $"{example.File} " : "";
        return example.Id is null ? $"{file}{example.Number}" : $"{file}{example.Number} ({example.Id})";
    }));

    public void Add(RecordFault fault)
    {
        Count++;
        _hasOtherWordings |= fault.GeneralProblem != first.GeneralProblem;
        if (!string.IsNullOrEmpty(fault.Value))
        {
            _values.Add(fault.Value);
        }

        if (fault.Record == _lastRecord)
        {
            return;
        }

        _lastRecord = fault.Record;
        Records += fault.IsInRecord ? 1 : 0;
        if (_examples.Count < MostExamples)
        {
            _examples.Add(fault.Record);
        }
    }
}
