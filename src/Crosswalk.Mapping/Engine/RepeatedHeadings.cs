namespace Crosswalk.Mapping.Engine;

/// <summary>Divides a field that holds several headings, each of which has its own $a.</summary>
internal static class RepeatedHeadings
{
    private const char Entry = 'a';

    public static bool AreIn(in FieldView field)
    {
        var entries = 0;
        foreach (var subfield in field.Own)
        {
            entries += subfield.Code == Entry ? 1 : 0;
        }

        return entries > 1;
    }

    /// <summary>What stands before the first $a, such as a number or a relator, is taken to stand before each.</summary>
    public static List<FieldView> Divide(in FieldView field)
    {
        var subfields = field.Subfields;
        var first = field.IndexOf(Entry);
        var leading = default(CodeSet);
        foreach (var subfield in subfields[..first])
        {
            leading = leading.With(subfield.Code);
        }

        List<FieldView> headings = [];
        var start = 0;
        for (var at = first + 1; at < subfields.Length; at++)
        {
            if (subfields[at].Code != Entry)
            {
                continue;
            }

            var end = at;
            while (leading.Contains(subfields[end - 1].Code))
            {
                end--;
            }

            headings.Add(field.Stretch(start, end));
            start = end;
        }

        headings.Add(field.Stretch(start, subfields.Length));
        return headings;
    }
}
