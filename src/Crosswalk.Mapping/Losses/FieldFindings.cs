using Crosswalk.Mapping.Engine;

namespace Crosswalk.Mapping.Losses;

/// <summary>Writes the findings of one source field, each with its place and text.</summary>
/// <param name="findings">Takes them.</param>
/// <param name="field">The source field.</param>
/// <param name="occurrence">Which of its tag it is, from 1.</param>
/// <param name="target">The tag that it became.</param>
internal readonly struct FieldFindings(List<Finding> findings, Field field, int occurrence, string? target)
{
    public Field Field { get; } = field;

    public void Add(Finding cause, string element, string? value, string? embedded = null) => findings.Add(cause with
    {
        Tag = Field.Tag,
        Occurrence = occurrence,
        Element = element,
        Value = value,
        Embedded = embedded,
        Target = target,
    });

    public void AddField(Finding cause) => Add(cause, Finding.WholeField, Field.Body);

    public void AddIndicator(Finding cause, int index, char value) =>
        Add(cause, Finding.IndicatorElement(index), DataField.Visible(value).ToString());

    public void AddSubfield(Finding cause, Subfield subfield, string? embedded) =>
        Add(cause, Finding.SubfieldElement(subfield.Code), subfield.Value, embedded);

    /// <summary>One finding for a whole embedded field, written as a field is.</summary>
    public void AddEmbedded(Finding cause, in FieldView embedded)
    {
        var body = new DataField(embedded.Tag, embedded.Indicator1, embedded.Indicator2, [.. embedded.Own]).Body;
        var value = embedded.Data is null ? body : embedded.Data + body[2..];
        Add(cause, Finding.SubfieldElement(FieldView.EmbeddingCode), value, embedded.Tag);
    }

    public void AddRepairs(Ledger ledger, int index)
    {
        foreach (var repair in ledger.RepairsOf(index))
        {
            Add(repair, repair.Element, repair.Value);
        }
    }

    /// <summary>Adds the repairs that concern no one field.</summary>
    public static void AddRecordRepairs(Ledger ledger, List<Finding> findings)
    {
        foreach (var (repaired, repair) in ledger.Repairs)
        {
            if (repaired == Ledger.NoField)
            {
                findings.Add(repair);
            }
        }
    }
}
