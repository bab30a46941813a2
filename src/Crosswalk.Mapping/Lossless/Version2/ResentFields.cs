using Crosswalk.Marc.Lossless;

namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>The text of the sent fields, of which only fingerprints are stored. It is had by converting the source again.</summary>
internal sealed class ResentFields
{
    private readonly FieldFingerprint _fingerprint;
    private readonly Dialect _dialect;
    private readonly Dictionary<uint, Field> _byFingerprint = [];
    private readonly Dictionary<(string Tag, int Source), Field> _bySource = [];

    public ResentFields(IEnumerable<ConvertedField> fields, Dialect dialect, FieldFingerprint fingerprint)
    {
        (_dialect, _fingerprint) = (dialect, fingerprint);
        foreach (var (field, origins) in fields)
        {
            _byFingerprint.TryAdd(fingerprint.Of(field, dialect), field);
            Array.ForEach(origins, origin => _bySource.TryAdd((field.Tag, origin), field));
        }
    }

    /// <summary>If it went out under other rules, this is what today's make of the same source under the same tag, or null.</summary>
    public Field? Find(SentField sent) =>
        _byFingerprint.GetValueOrDefault(sent.Fingerprint)
        ?? sent.Sources.Select(source => _bySource.GetValueOrDefault((sent.Tag, source))).FirstOrDefault(field => field is not null);

    /// <summary>With the fingerprint that it has after the repairs of reading, which are no edit of the partner's.</summary>
    public SentField AsRead(SentField sent, Leader leader) => _byFingerprint.TryGetValue(sent.Fingerprint, out var field)
        ? sent with { Fingerprint = _fingerprint.Of(FieldAsRead.Of(field, leader, _dialect), _dialect) }
        : sent;
}
