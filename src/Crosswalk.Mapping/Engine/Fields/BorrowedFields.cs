using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Finds the field that a rule borrows, and embeds it at the end of the rule's own.</summary>
internal sealed class BorrowedFields(ConversionContext context)
{
    // Each of a thousand titles must not search a thousand names.
    private readonly Dictionary<Borrowing, Dictionary<(string Tie, string? Script), Subfield[]>> _byTie =
        new(ReferenceEqualityComparer.Instance);

    public void BeginRecord() => _byTie.Clear();

    /// <summary>Null if the record has no such field.</summary>
    public FieldView? Embed(Borrowing borrowing, in FieldView field)
    {
        if (!_byTie.TryGetValue(borrowing, out var lenders))
        {
            lenders = FindLenders(borrowing);
            _byTie[borrowing] = lenders;
        }

        // A title in another script takes the form of the name in that script, if there is one.
        var script = ValueOf(context.SourceFormat.Scripts.Code, field);
        return TieOf(borrowing, field) is { } tie
            && (lenders.TryGetValue((tie, script), out var lent) || lenders.TryGetValue((tie, null), out lent))
            ? new FieldView(new DataField(field.Tag, field.Indicator1, field.Indicator2, [.. field.Subfields, .. lent]))
            : null;
    }

    private static string? TieOf(Borrowing borrowing, in FieldView field) => borrowing.By is { } code ? ValueOf(code, field) : "";

    private static string? ValueOf(char code, in FieldView field) =>
        field.IndexOf(code) is >= 0 and var at ? field.Subfields[at].Value.Trim() : null;

    private Dictionary<(string Tie, string? Script), Subfield[]> FindLenders(Borrowing borrowing)
    {
        Dictionary<(string Tie, string? Script), Subfield[]> lenders = [];
        foreach (var (place, number) in borrowing.From.SelectMany(place => place.TagNumbers, (place, number) => (place, number)))
        {
            foreach (var field in context.Source.FieldsOf(number))
            {
                if (field is DataField data && TieOf(borrowing, new FieldView(data)) is { } tie)
                {
                    var head = new Subfield(FieldView.EmbeddingCode, $"{data.Tag}{data.Indicator1}{data.Indicator2}");
                    Subfield[] lent = [head, .. data.Subfields.Where(subfield => place.Names(subfield.Code))];
                    lenders.TryAdd((tie, null), lent);
                    lenders.TryAdd((tie, ValueOf(context.SourceFormat.Scripts.Code, new FieldView(data))), lent);
                }
            }
        }

        return lenders;
    }
}
