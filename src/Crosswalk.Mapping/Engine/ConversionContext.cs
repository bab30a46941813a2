using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Engine.Fields;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Engine;

/// <summary>The record being converted and its result so far, shared by the parts of the engine. It belongs to one thread.</summary>
internal sealed class ConversionContext
{
    private string? _language;

    public ConversionContext(Rulebook rulebook, ConverterOptions options, Ledger ledger)
    {
        Rulebook = rulebook;
        Options = options;
        Ledger = ledger;
        SourceFormat = rulebook.Formats[From];
        Conditions = new ConditionContext(options, Source, Result.Index) { Language = () => Language };
    }

    public Rulebook Rulebook { get; }

    public ConverterOptions Options { get; }

    public ConditionContext Conditions { get; }

    public Ledger Ledger { get; }

    public RecordIndex Source { get; } = new();

    public ResultBuilder Result { get; } = new();

    public Dialect From { get; private set; }

    public Dialect To { get; private set; }

    public FormatDefinition SourceFormat { get; private set; }

    /// <summary>Whether the result gets ISBD punctuation.</summary>
    public bool IsPunctuated { get; private set; }

    public bool MayHaveMarkers { get; private set; }

    /// <summary>The language of cataloguing, which chooses the labels.</summary>
    public string Language => _language ??= SourceFormat.Language is { } place ? Source.Read(place).ToString() : "";

    public void Open(MarcRecord source)
    {
        From = source.Dialect;
        To = source.Dialect.Other();
        SourceFormat = Rulebook.Formats[From];
        IsPunctuated = To == Dialect.Marc21 && Options.Punctuation != Punctuation.None;
        MayHaveMarkers = !source.IsFreeOfMarkers;
        _language = null;
        Conditions.BeginRecord(From);
        Ledger.Open(source, Rulebook.Formats[To].ForeignFieldTag);
        Result.Open(Rulebook.Formats[To]);
        Source.Fill(source);
    }

    /// <summary>A note is better without a label than with one in another language.</summary>
    public bool MayWrite(Label label) =>
        Result.Format.EnglishLabelsFor is not { } languages
        || label.Has(Language)
        || Language.AsSpan().Trim(" |").IsEmpty
        || languages.Contains(Language);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(Condition? condition, in FieldView field) =>
        condition is null || Test(condition, field);

    /// <summary>Whether the target has the row's subfield, and the row's condition holds for this text after this punctuation.</summary>
    public bool CanTake(Row row, PartMatch match, ReadOnlyMemory<char> text, string before, Row? previous)
    {
        var code = row.Codes[To];
        if (code != Address.Data && !match.Draft.Definition.Allows(code))
        {
            return false;
        }

        if (row.Ends[From].When is not { } condition)
        {
            return true;
        }

        var previousCode = previous?.Codes.Unimarc ?? default;
        return condition.Holds(new ConditionInput(Conditions, match.Source, text.Span, before) { Previous = previousCode });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Test(Condition condition, in FieldView field) => condition.Holds(new ConditionInput(Conditions, field, [], ""));
}
