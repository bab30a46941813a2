using Crosswalk.Mapping.Losses;
using Crosswalk.Mapping.Rules;
using Crosswalk.Marc.Writing;

namespace Crosswalk.Mapping;

/// <summary>Converts each record by the rules for its kind. It belongs to one thread.</summary>
/// <param name="rulebook">Leads to the rules for every kind.</param>
/// <param name="firstReleaseRules">For lossless records of version 1. They are loaded only when they are enumerated.</param>
/// <param name="options">With the files' defaults filled in.</param>
/// <param name="encoder">Results are fitted to its format and character set. Null if they stay in memory.</param>
internal sealed class RecordConverter(
    Rulebook rulebook, IEnumerable<Rulebook> firstReleaseRules, ConverterOptions options, RecordEncoder? encoder)
{
    private readonly KindConverter?[] _byKind = new KindConverter[Enum.GetValues<RecordKind>().Length];

    public RecordEncoder? Encoder => encoder;

    /// <param name="source">The record.</param>
    /// <param name="to">The dialect wanted.</param>
    /// <param name="findings">Takes the findings, of which the last is a rejection if the result is not to be written.</param>
    /// <param name="survival">Takes the count of elements, if the record is checked by a round trip.</param>
    public ConvertedRecord Convert(MarcRecord source, Dialect to, List<Finding> findings, SurvivalCounts survival) =>
        For(source.Kind).Convert(source, to, findings, survival);

    /// <summary>Whether the mapping files say to leave the record out.</summary>
    public bool Skips(MarcRecord source, MarcRecord result) => For(source.Kind).Skips(source, result);

    private KindConverter For(RecordKind kind) => _byKind[(int)kind] ??= NewConverter(rulebook.For(kind));

    // Release 1.0 wrote only bibliographic records.
    private KindConverter NewConverter(Rulebook rules) =>
        new(rules, rules.Kind == RecordKind.Bibliographic ? firstReleaseRules : [], options, encoder);
}
