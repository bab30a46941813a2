using System.Runtime.CompilerServices;
using System.Text;

namespace Crosswalk.Marc.Reading;

/// <summary>
/// Joins the parts of a field that Aleph has split for its length. A part that opens with <c>$9^</c> goes on with a new subfield,
/// and one with <c>$9^^</c> inside the last. A caret at the end of a part stands for the space at which it was cut.
/// </summary>
internal static class ContinuedFields
{
    private const string InsideSubfield = "^^";

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsContinuation(DataField field) => field.Subfields is [{ Code: '9', Value: "^" or InsideSubfield }, _, ..];

    public static void Join(List<Field> fields, List<(int Field, Finding Finding)> repairs)
    {
        var groups = new List<List<Field>>();
        var groupOfField = new int[fields.Count];
        var lastGroupOfTag = new Dictionary<string, int>();
        for (var i = 0; i < fields.Count; i++)
        {
            var field = fields[i];
            var continues = field is DataField data && IsContinuation(data) && lastGroupOfTag.ContainsKey(field.Tag);
            if (continues)
            {
                groupOfField[i] = lastGroupOfTag[field.Tag];
                groups[groupOfField[i]].Add(field);
                continue;
            }

            groupOfField[i] = groups.Count;
            if (field is DataField)
            {
                lastGroupOfTag[field.Tag] = groups.Count;
            }

            groups.Add([field]);
        }

        for (var i = 0; i < repairs.Count; i++)
        {
            if (repairs[i].Field != RecordBuilder.NoField)
            {
                repairs[i] = (groupOfField[repairs[i].Field], repairs[i].Finding);
            }
        }

        fields.Clear();
        foreach (var group in groups)
        {
            if (group.Count > 1)
            {
                repairs.Add((fields.Count, Repaired(group)));
            }

            fields.Add(group.Count > 1 ? Joined([.. group.Cast<DataField>()]) : group[0]);
        }
    }

    private static Finding Repaired(List<Field> parts)
    {
        var finding = Finding.Repaired(FileReasons.LongField, new("reading.continued-field", parts.Count));
        return finding with { Tag = parts[0].Tag, Element = Finding.WholeField, Value = parts[0].Body };
    }

    private static DataField Joined(DataField[] parts)
    {
        var texts = parts[0].Subfields.Select(Editable).ToList();
        foreach (var part in parts.AsSpan(1))
        {
            var (code, last) = texts[^1];
            if (last.Length > 1 && last[^1] == '^')
            {
                last.Length--;
            }

            var taken = 1;
            if (part.Subfields[0].Value == InsideSubfield && part.Subfields[1].Code == code)
            {
                var rest = part.Subfields[taken++].Value;
                var hasSpace = last[^1] == ' ' || rest[0] == ' ';
                last.Append(hasSpace ? "" : " ").Append(rest);
            }

            texts.AddRange(part.Subfields.Skip(taken).Select(Editable));
        }

        return parts[0].With([.. texts.Select(each => new Subfield(each.Code, each.Text.ToString()))]);
    }

    private static (char Code, StringBuilder Text) Editable(Subfield subfield) => (subfield.Code, new StringBuilder(subfield.Value));
}
