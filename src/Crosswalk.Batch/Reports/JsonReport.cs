using System.Text.Json;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Marc.Formats.Json;

namespace Crosswalk.Batch.Reports;

/// <summary>The frame of a JSON document for other programs: one object, which opens with the version of its keys.</summary>
internal static class JsonReport
{
    public static void Write(Stream file, int version, Action<Utf8JsonWriter> writeKeys)
    {
        using (var json = new Utf8JsonWriter(file, JsonFormatter.Readable with { Indented = true, NewLine = "\n" }))
        {
            json.WriteStartObject();
            json.WriteNumber("version", version);
            writeKeys(json);
            json.WriteEndObject();
        }

        file.Write("\n"u8);
    }

    /// <summary>An array with an object for each item.</summary>
    public static void WriteObjects<T>(this Utf8JsonWriter json, string key, IEnumerable<T> items, Action<T> writeKeys)
    {
        json.WriteStartArray(key);
        foreach (var item in items)
        {
            json.WriteStartObject();
            writeKeys(item);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public static void WriteStrings(this Utf8JsonWriter json, string key, IEnumerable<string> texts)
    {
        json.WriteStartArray(key);
        texts.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
    }

    public static void WriteNumbers(this Utf8JsonWriter json, string key, IEnumerable<long> numbers)
    {
        json.WriteStartArray(key);
        numbers.ToList().ForEach(json.WriteNumberValue);
        json.WriteEndArray();
    }

    public static void WriteValues(this Utf8JsonWriter json, string key, IEnumerable<ValueCount> values) =>
        json.WriteObjects(key, values, value =>
        {
            json.WriteString("value", value.Value);
            json.WriteNumber("count", value.Count);
            json.WriteBoolean("exact", value.IsExact);
        });
}
