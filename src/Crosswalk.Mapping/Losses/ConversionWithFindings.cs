using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Losses;

/// <summary>A plain conversion, with the finding of its losses. It belongs to one thread.</summary>
internal sealed class ConversionWithFindings
{
    private readonly RuleEngine _engine;
    private readonly LossFinder? _lossFinder;
    private readonly LedgerLosses? _ledgerLosses;
    private readonly OneWayLosses? _oneWayLosses;

    public ConversionWithFindings(Rulebook rulebook, ConverterOptions options)
    {
        _engine = new RuleEngine(rulebook, options, keepsSpans: options.LossCheck is LossCheck.RoundTrip or LossCheck.OneWay);
        if (options.CheckRoundTrip)
        {
            _lossFinder = new LossFinder(rulebook, options with { Normalization = null, Agency = null });
        }
        else if (options.LossCheck == LossCheck.OneWay)
        {
            _oneWayLosses = new OneWayLosses(rulebook);
        }
        else if (options.LossCheck != LossCheck.None)
        {
            _ledgerLosses = new LedgerLosses(isDetailed: options.LossCheck == LossCheck.Ledger);
        }
    }

    public ConversionTrace Convert(MarcRecord source) => _engine.Run(source);

    /// <summary>Finds the losses of a conversion, but for the source fields that are exempt.</summary>
    public void FindLosses(in ConversionTrace trace, List<Finding> findings, SurvivalCounts survival, Predicate<int>? isExempt = null)
    {
        _lossFinder?.Find(trace, findings, survival, isExempt);
        _oneWayLosses?.Find(trace, findings, survival, isExempt);
        _ledgerLosses?.Find(trace.Ledger, findings, isExempt);
    }
}
