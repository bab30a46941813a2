namespace Crosswalk.Marc.Reading;

/// <summary>Removes the spaces after a record's number, which keep other systems from matching it.</summary>
internal static class PaddedId
{
    public static void Trim(List<Field> fields, List<(int Field, Finding Finding)> repairs)
    {
        // A lossless record must come home exactly, and a trimmed number would count as the partner's edit.
        if (fields.Exists(HoldsOriginal))
        {
            return;
        }

        for (var i = 0; i < fields.Count; i++)
        {
            if (fields[i] is ControlField { Tag: Tags.Identifier, Data: [.., ' '] } id && id.Data.TrimEnd(' ') is [_, ..] trimmed)
            {
                var finding = Finding.Repaired(FileReasons.PaddedId, new("reading.padded-id"));
                repairs.Add((i, finding with { Tag = id.Tag, Element = Finding.WholeField, Value = id.Data }));
                fields[i] = new ControlField(id.Tag, trimmed);
            }
        }
    }

    private static bool HoldsOriginal(Field field) =>
        field is DataField data
        && data.GetValue('2') is { } source
        && source.StartsWith(Tags.LosslessSource, StringComparison.Ordinal);
}
