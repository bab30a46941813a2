using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Loading.Sections;

namespace Crosswalk.Mapping.Checking;

/// <summary>Makes a record of the lines on one side of an example.</summary>
internal static class ExampleRecord
{
    public static MarcRecord Build(ExampleLine[] lines, FormatDefinition format)
    {
        List<Field> fields = [new ControlField(Tags.Leader, PlainLeader(format)), .. lines.Select(line => line.Field).OfType<Field>()];
        foreach (var line in lines)
        {
            if (line.Place is { } place)
            {
                var old = fields.Find(field => field.Tag == line.Tag);
                fields.RemoveAll(field => ReferenceEquals(field, old));
                fields.Add(WithCode(old, place, line.Value, format[place.TagNumber]));
            }
        }

        // The leader's number is the highest.
        var ordered = fields.OrderBy(field => field.TagNumber).ToList();
        return new MarcRecord(format.Dialect, new Leader(ordered[^1].Body[..Leader.Length]), [.. ordered[..^1]]);
    }

    private static string PlainLeader(FormatDefinition format) => (format.Kind, format.Dialect) switch
    {
        (RecordKind.Authority, Dialect.Unimarc) => "00000nx  a2200000   450 ",
        (RecordKind.Authority, Dialect.Marc21) => "00000nz  a2200000n  4500",

        // A book has the same codes in both dialects.
        _ => "00000nam  2200000   450 ",
    };

    /// <summary>Coded positions make their field, with fill characters in the rest of it.</summary>
    private static Field WithCode(Field? old, Place place, string code, FieldDefinition definition)
    {
        var address = place.Address;
        var length = address.IsSubfield ? definition.Subfield(address.Code)?.Length ?? 0 : definition.Length;
        var whole = place with { Address = new Address(address.Code) };
        var text = whole.In(old).ToString()
            .PadRight(Math.Max(length, address.Start + address.Length), CodedData.Fill)
            .Remove(address.Start, address.Length)
            .Insert(address.Start, code);
        if (!address.IsSubfield)
        {
            return new ControlField(place.Tag, text);
        }

        var others = (old as DataField)?.Subfields.RemoveAll(subfield => subfield.Code == address.Code) ?? [];
        return new DataField(place.Tag, ' ', ' ', others.Add(new Subfield(address.Code, text)));
    }
}
