using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Engine;

/// <summary>Reads the filing marks of a field as non-sort markers, before fixes and rules see it. It belongs to one thread.</summary>
internal sealed class FilingMarkReader(ConversionContext context)
{
    private readonly FilingMarks _marks = new(context.Rulebook.Articles);

    /// <summary>Returns the same field if it has no mark.</summary>
    public Field Read(Field field, int index, List<(int Field, Finding Finding)> repairs)
    {
        var kind = context.SourceFormat.TextKinds[field.TagNumber];
        if (kind == TextKind.None || !context.SourceFormat.HasFilingMarks || field is not DataField data)
        {
            return field;
        }

        Subfield[]? changed = null;
        var subfields = data.Subfields.AsSpan();
        for (var i = 0; i < subfields.Length; i++)
        {
            var (code, value) = subfields[i];
            if (!char.IsAsciiLetter(code) || !FilingMarks.MayBeIn(value) || _marks.Read(value, kind) is not { } text)
            {
                continue;
            }

            changed ??= [.. subfields];
            changed[i] = new Subfield(code, text);
            repairs.Add((index, Repairs.FilingMark with { Element = new Address(code).ToString(), Value = value }));
        }

        return changed is null ? field : data.With([.. changed]);
    }
}
