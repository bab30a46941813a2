using System.Text;
using System.Text.Json;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Json;

/// <summary>Parses one record of MARC-in-JSON.</summary>
internal sealed class JsonParser : RecordParser
{
    private static readonly JsonReaderOptions Options = new() { MaxDepth = Limits.Depth, AllowTrailingCommas = true };

    public override bool NeedsUnicode => true;

    public override void Parse(ReadOnlySpan<byte> frame, Encoding encoding, RecordBuilder record)
    {
        try
        {
            var json = new Utf8JsonReader(frame, Options);
            using var document = JsonDocument.ParseValue(ref json);
            foreach (var member in document.RootElement.EnumerateObject())
            {
                if (member.NameEquals("leader"))
                {
                    record.SetLeader(Text(member.Value));
                }
                else if (member.NameEquals("fields"))
                {
                    AddFields(member.Value, record);
                }
                else
                {
                    record.Repair(FileReasons.Junk, new("reading.foreign-key", member.Name), member.Value.GetRawText());
                }
            }
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or KeyNotFoundException)
        {
            throw RecordRejectedException.Malformed(new("reading.not-marc-in-json", fault.Message));
        }
    }

    private static void AddFields(JsonElement fields, RecordBuilder record)
    {
        foreach (var field in MembersOfEach(fields))
        {
            if (field.Value.ValueKind != JsonValueKind.Object)
            {
                record.AddControlField(field.Name, Text(field.Value));
                continue;
            }

            record.BeginDataField(field.Name, [Indicator(field.Value, "ind1"), Indicator(field.Value, "ind2")]);
            foreach (var subfield in MembersOfEach(field.Value.GetProperty("subfields")))
            {
                record.AddSubfield(subfield.Name, Text(subfield.Value));
            }

            record.EndDataField();
        }
    }

    private static IEnumerable<JsonProperty> MembersOfEach(JsonElement array) =>
        array.EnumerateArray().SelectMany(entry => entry.EnumerateObject());

    private static char Indicator(JsonElement field, string name)
    {
        var text = field.TryGetProperty(name, out var value) ? Text(value) : "";
        return text switch
        {
            "" => ' ',
            [var one] => one,
            _ => Charset.Undecodable,
        };
    }

    private static string Text(JsonElement value) => value.ValueKind == JsonValueKind.Number ? value.GetRawText() : value.GetString() ?? "";
}
