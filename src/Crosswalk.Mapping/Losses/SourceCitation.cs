using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Losses;

/// <summary>Reports cite the source, but a writer knows only the result.</summary>
internal static class SourceCitation
{
    /// <summary>A finding about a field of the result, turned to the source field that it came from.</summary>
    public static Finding Of(Finding finding, in ConversionTrace conversion)
    {
        var seen = 0;
        foreach (var output in conversion.Outputs)
        {
            if (output.Field.Tag == finding.Tag && ++seen == finding.Occurrence)
            {
                var source = conversion.Ledger.Fields[output.Origin.Source];
                var subfields = finding.Element != Finding.WholeField && source is DataField data ? data.Subfields : [];
                var same = subfields.FirstOrDefault(subfield => TextEquivalence.Same(subfield.Value, finding.Value ?? ""));
                return finding with
                {
                    Tag = source.Tag,
                    Occurrence = Occurrences.Of(conversion.Ledger.Fields)[output.Origin.Source],
                    Element = same == default ? Finding.WholeField : Finding.SubfieldElement(same.Code),
                    Value = same == default ? source.Body : same.Value,
                    Target = finding.Tag,
                };
            }
        }

        return finding;
    }
}
