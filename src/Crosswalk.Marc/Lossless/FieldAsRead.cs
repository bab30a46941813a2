using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Lossless;

/// <summary>What the repairs of reading make of a field that was written out, such as one with a capital for a subfield code.</summary>
internal static class FieldAsRead
{
    public static Field Of(Field field, Leader leader, Dialect dialect)
    {
        var builder = new RecordBuilder();
        builder.SetLeader(leader.Text);
        try
        {
            Add(field, builder);
            return builder.Build(dialect, findings: []).Fields[0];
        }
        catch (RecordRejectedException)
        {
            // An empty field is not read at all.
            return field;
        }
    }

    private static void Add(Field field, RecordBuilder builder)
    {
        if (field is not DataField data)
        {
            builder.AddControlField(field.Tag, field.Body);
            return;
        }

        builder.BeginDataField(data.Tag, [data.Indicator1, data.Indicator2]);
        foreach (var (code, value) in data.Subfields)
        {
            builder.AddSubfield([code], value);
        }

        builder.EndDataField();
    }
}
