using System.Text;
using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Losses;
using Crosswalk.Mapping.Lossless;
using Crosswalk.Mapping.Lossless.Version1;
using Crosswalk.Mapping.Lossless.Version2;
using Crosswalk.Mapping.Rules;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Writing;

namespace Crosswalk.Mapping;

/// <summary>
/// Takes one record of one kind the whole way: passed through, converted, or restored after a lossless trip. It belongs to one thread.
/// </summary>
internal sealed class KindConverter
{
    private readonly Rulebook _rulebook;
    private readonly ConverterOptions _options;
    private readonly RecordEncoder? _encoder;
    private readonly ConversionWithFindings _plain;
    private readonly LosslessWriter? _writer;
    private readonly Version1Restorer _version1;
    private readonly Version2Restorer _version2;
    private readonly SkipTest? _skipTest;

    public KindConverter(Rulebook rulebook, IEnumerable<Rulebook> firstReleaseRules, ConverterOptions options, RecordEncoder? encoder)
    {
        (_rulebook, _options, _encoder) = (rulebook, options, encoder);

        // Where a diacritic is a character of its own, it counts among the non-filing ones.
        var isDecomposed = encoder?.Formatter.Charset is MarksFirstCharset;
        _plain = new ConversionWithFindings(rulebook, isDecomposed ? options with { Normalization = NormalizationForm.FormD } : options);
        _writer = options.Lossless == true ? new LosslessWriter(rulebook, options, encoder) : null;
        _version1 = new Version1Restorer(firstReleaseRules, options);
        _version2 = new Version2Restorer(rulebook, options);
        _skipTest = rulebook.Skips.Count > 0 ? new SkipTest(rulebook.Skips, options) : null;
    }

    public ConvertedRecord Convert(MarcRecord source, Dialect to, List<Finding> findings, SurvivalCounts survival)
    {
        var converted = ConvertOrRestore(source, to, findings, survival);
        if (_rulebook.Formats[to].LacksHeading(converted.Record))
        {
            findings.Add(_rulebook.Formats[source.Dialect].LacksHeading(source) ? LossFindings.NoHeading : LossFindings.UnfitHeading);
        }

        return converted;
    }

    public bool Skips(MarcRecord source, MarcRecord result) => _skipTest?.Skips(source, result) == true;

    private ConvertedRecord ConvertOrRestore(MarcRecord source, Dialect to, List<Finding> findings, SurvivalCounts survival)
    {
        if (source.Dialect == to)
        {
            return new ConvertedRecord(Fit(source, findings), Trace: null);
        }

        var format = _rulebook.Formats[source.Dialect];
        if (!StorageField.AnyIn(source, format))
        {
            return ConvertByRules(source, findings, survival, _writer);
        }

        // Otherwise nothing else is counted, and these losses alone would make a false share.
        var isCounted = _options.LossCheck is LossCheck.RoundTrip or LossCheck.OneWay;
        return Restore(new ReturnedRecord(source, format), findings, isCounted ? survival : new SurvivalCounts());
    }

    private ConvertedRecord Restore(ReturnedRecord returned, List<Finding> findings, SurvivalCounts survival)
    {
        var versions = returned.Storage.ConvertAll(storage => storage.Version);
        var isVersion1 = versions.Contains(StoredBlock.Version) && !versions.Contains(StoredLayout.Version);
        (MarcRecord? Record, ConversionTrace? Trace) restored = isVersion1
            ? _version1.Restore(returned, findings, survival)
            : _version2.Restore(returned, findings, survival);
        if (restored.Record is not null)
        {
            return new ConvertedRecord(Fit(restored.Record, findings), restored.Trace);
        }

        var first = findings.Count;
        var converted = ConvertByRules(returned.Content, findings, survival, writer: null);
        returned.CiteAsArrived(findings, first, returned.ContentIndexes);
        return converted;
    }

    private ConvertedRecord ConvertByRules(MarcRecord source, List<Finding> findings, SurvivalCounts survival, LosslessWriter? writer)
    {
        var firstLoss = findings.Count;
        var trace = _plain.Convert(source);
        _plain.FindLosses(trace, findings, survival);
        var losses = firstLoss..findings.Count;
        var fitted = Fit(trace.Record, findings);
        for (var i = losses.End.Value; i < findings.Count; i++)
        {
            findings[i] = SourceCitation.Of(findings[i], trace);
        }

        if (writer?.AddSource(source, trace, fitted) is { } withSource)
        {
            LosslessWriter.ReportDroppedAsCarried(findings, losses, survival);
            return new ConvertedRecord(withSource, trace);
        }

        if (writer is not null)
        {
            findings.Add(LossFindings.TooLargeToStore);
        }

        return new ConvertedRecord(fitted, trace);
    }

    private MarcRecord Fit(MarcRecord record, List<Finding> findings)
    {
        var normalized = _options.Normalization is { } form ? UnicodeForms.Normalize(record, form) : record;
        return _encoder?.Fit(normalized, findings) ?? normalized;
    }
}
