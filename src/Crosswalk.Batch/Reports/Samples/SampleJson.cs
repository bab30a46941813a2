using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Crosswalk.Batch.Reports.Html;
using Crosswalk.Batch.Running;
using Crosswalk.Mapping.Model;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Batch.Reports.Samples;

/// <summary>The data from which the page's script draws a sample. A record is a list of lines, of which the leader is the first.</summary>
internal static class SampleJson
{
    private const int MostCharacters = 1500;
    private const int MostRecordBytes = 100_000;
    private const int MostSubfieldsCompared = 20;
    private const int LeaderLine = 0;
    private const int NotFound = -1;

    // This encoder escapes < and &, so no text can end the script element that holds it.
    private static readonly JsonWriterOptions Options = new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    /// <summary>A record too large to show is only named.</summary>
    public static byte[] Record(RecordPlace place, MarcRecord? source, MarcRecord? result)
    {
        var bytes = Write(json =>
        {
            json.WriteString("file", place.File);
            json.WriteNumber("number", place.Number);
            json.WriteString("id", Clip(place.Id));
            WriteLines(json, "source", source);
            WriteLines(json, "result", result);
        });
        return bytes.Length <= MostRecordBytes || source is null ? bytes : Record(place, source: null, result: null);
    }

    public static byte[] Sample(int record, Finding finding, MarcRecord? source, MarcRecord? result) => Write(json =>
    {
        json.WriteNumber("record", record);
        WriteFinding(json, finding, source, result);
    });

    /// <summary>What a finding says, and which part of which line it is about.</summary>
    public static void WriteFinding(Utf8JsonWriter json, Finding finding, MarcRecord? source, MarcRecord? result)
    {
        json.WriteString("message", Clip(finding.Message));
        json.WriteString("value", Clip(finding.Value));
        var field = SourceField(finding, source);
        var isLeader = finding.Tag == Tags.Leader;
        json.WriteNumber("line", isLeader ? LeaderLine : LineOf(field, source));
        json.WriteNumber("resultLine", isLeader ? LeaderLine : LineOf(ResultField(finding, field, result), result));
        if (Address.Parse(finding.Element) is { } address)
        {
            WriteMark(json, address, finding, field as DataField);
        }
    }

    private static Field? SourceField(Finding finding, MarcRecord? source)
    {
        if (source is null || finding.Occurrence is not { } occurrence)
        {
            return null;
        }

        return source.GetFields(finding.Tag ?? "").ElementAtOrDefault(occurrence - 1);
    }

    /// <summary>A finding names only its target's tag, so the field most like the source is taken.</summary>
    private static Field? ResultField(Finding finding, Field? sourceField, MarcRecord? result) =>
        result?.GetFields(finding.Target ?? "").MaxBy(field => Likeness(sourceField, field));

    private static void WriteMark(Utf8JsonWriter json, Address address, Finding finding, DataField? field)
    {
        if (address.IsIndicator)
        {
            json.WriteNumber("indicator", address.IndicatorIndex);
        }
        else if (field is not null)
        {
            var at = IndexOfSubfield(field, address.Code, finding);
            var isEmbedded = at != NotFound && finding.Embedded is not null && FieldView.OpensEmbeddedField(field.Subfields[at]);
            json.WriteNumber("subfield", at);
            json.WriteNumber("subfieldEnd", isEmbedded ? new FieldView(field).NextEmbedded(at + 1) : at + 1);
        }

        if (address.HasPositions)
        {
            json.WriteNumber("start", address.Start);
            json.WriteNumber("end", address.Start + address.Length);
        }
    }

    /// <summary>The subfield with this code that the finding quotes, or else the first with this code.</summary>
    private static int IndexOfSubfield(DataField field, char code, Finding finding)
    {
        var withCode = field.Subfields.Index().Where(entry => entry.Item.Code == code).ToList();
        foreach (var (index, subfield) in withCode)
        {
            if (subfield.Value == finding.Value || OpensEmbedded(subfield, finding.Embedded))
            {
                return index;
            }
        }

        return withCode.Count > 0 ? withCode[0].Index : NotFound;
    }

    private static bool OpensEmbedded(Subfield subfield, string? tag) =>
        tag is not null && subfield.Code == FieldView.EmbeddingCode && subfield.Value.StartsWith(tag, StringComparison.Ordinal);

    public static int LineOf(Field? field, MarcRecord? record)
    {
        if (field is null || record is null)
        {
            return NotFound;
        }

        return record.Fields.IndexOf(field, 0, ReferenceEqualityComparer.Instance) + 1;
    }

    private static int Likeness(Field? source, Field result)
    {
        if (source is not DataField sourceData || result is not DataField resultData)
        {
            return 0;
        }

        var resultText = string.Join(' ', resultData.Subfields.Select(subfield => subfield.Value));
        return sourceData.Subfields.Take(MostSubfieldsCompared).Count(subfield => TextEquivalence.WordsAreIn(subfield.Value, resultText));
    }

    public static void WriteLines(Utf8JsonWriter json, string name, MarcRecord? record)
    {
        json.WriteStartArray(name);
        if (record is not null)
        {
            WriteLine(json, new ControlField(Tags.Leader, record.Leader.Text));
            foreach (var field in record.Fields)
            {
                WriteLine(json, field);
            }
        }

        json.WriteEndArray();
    }

    private static void WriteLine(Utf8JsonWriter json, Field field)
    {
        json.WriteStartArray();
        json.WriteStringValue(field.Tag);
        if (field is DataField data)
        {
            json.WriteStringValue($"{data.Indicator1}{data.Indicator2}");
            foreach (var (code, value) in data.Subfields)
            {
                json.WriteStringValue(code + Clip(value));
            }
        }
        else
        {
            json.WriteStringValue(Clip(field.Body));
        }

        json.WriteEndArray();
    }

    private static string? Clip(string? text) => text is null ? null : Markup.Clip(text, MostCharacters);

    private static byte[] Write(Action<Utf8JsonWriter> writeProperties)
    {
        var bytes = new ByteBuffer();
        using (var json = new Utf8JsonWriter(bytes, Options))
        {
            json.WriteStartObject();
            writeProperties(json);
            json.WriteEndObject();
        }

        return bytes.Written.ToArray();
    }
}
