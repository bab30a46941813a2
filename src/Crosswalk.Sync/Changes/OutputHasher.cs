using System.IO.Hashing;
using Crosswalk.Mapping.Losses;
using Crosswalk.Marc.Writing;

namespace Crosswalk.Sync.Changes;

/// <summary>
/// Reduces what a record converts to into the number by which a change is seen. The state stores these, so the method may not change.
/// It belongs to one thread.
/// </summary>
internal sealed class OutputHasher(SyncSettings settings, Converter converter, RecordEncoder encoder)
{
    private const string VersionDate = "005";

    // Some formats write the number, and a record that has only moved has not changed.
    private const int RecordNumber = 1;

    private readonly RecordConverter _converter = converter.TakeWorker(encoder);
    private readonly ByteBuffer _bytes = new();
    private readonly List<Finding> _ignored = [];
    private readonly SurvivalCounts _uncounted = new();

    /// <summary>The same rules and options, with no time spent on losses.</summary>
    public static Converter WithoutLossChecks(Converter converter) =>
        new(converter.Rulebook, converter.Options with { LossCheck = LossCheck.None });

    /// <summary>The hash is null if the record cannot be converted or written. Delivery meets the same fault, and reports it.</summary>
    public (long? Hash, string? Id, bool IsSkipped) Hash(MarcRecord source)
    {
        _bytes.Length = 0;
        _ignored.Clear();
        try
        {
            // The date is taken out first, as the 886s of --lossless depend on every field.
            var dateIndex = source.IndexOf(VersionDate);
            var undated = dateIndex >= 0 ? source.With(source.Fields.RemoveAt(dateIndex)) : source;
            var result = Convert(undated);
            var isRejected = _ignored is [.., { Kind: FindingKind.Rejected }];

            // A condition may look at the date, so it is shown the record that convert would show it.
            var dated = dateIndex >= 0 && converter.Rulebook.For(source.Kind).Skips.Count > 0 ? Convert(source) : result;
            if (_converter.Skips(source, dated))
            {
                return (Hash: null, dated.Id ?? "", IsSkipped: true);
            }

            var isWritten = !isRejected && encoder.TryWrite(result, RecordNumber, _bytes, _ignored);
            return (isWritten ? (long)XxHash3.HashToUInt64(_bytes.Written) : null, dated.Id ?? "", IsSkipped: false);
        }
        catch (Exception fault) when (fault is not (OutOfMemoryException or MappingException))
        {
            return (Hash: null, Id: null, IsSkipped: false);
        }
    }

    private MarcRecord Convert(MarcRecord source) => _converter.Convert(source, settings.To, _ignored, _uncounted).Record;
}
