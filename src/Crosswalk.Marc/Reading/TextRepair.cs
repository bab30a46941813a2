using System.Buffers;
using System.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Marc.Reading;

/// <summary>Mends the text of a decoded record, and reports each subfield that it touches.</summary>
internal static class TextRepair
{
    private static readonly SearchValues<char> Forbidden =
        SearchValues.Create([.. Enumerable.Range(0, ' ').Select(code => (char)code), '\u007F', '\uFFFE', '\uFFFF']);

    public static MarcRecord RemoveControls(MarcRecord record, List<Finding> findings)
    {
        var template = Finding.Repaired(FileReasons.ControlCharacter, new("reading.control-characters"));
        return Apply(record.MapText(ReadSevenBitMarkers), WithoutControls, findings, template);
    }

    public static MarcRecord UndoDoubleEncoding(MarcRecord record, List<Finding> findings)
    {
        var template = Finding.Repaired(FileReasons.DoubleEncoding, new("reading.double-encoding"));
        return Apply(record, DoubleEncoding.Undo, findings, template);
    }

    /// <summary>Reports as <paramref name="template"/> each subfield and control field whose text passes the test.</summary>
    public static bool Report(MarcRecord record, Func<string, bool> test, List<Finding> findings, Finding template)
    {
        int[]? occurrences = null;
        for (var i = 0; i < record.Fields.Length; i++)
        {
            if (record.Fields[i] is ControlField control)
            {
                Test(i, Finding.WholeField, control.Data);
            }
            else if (record.Fields[i] is DataField data)
            {
                foreach (var (code, value) in data.Subfields)
                {
                    Test(i, Finding.SubfieldElement(code), value);
                }
            }
        }

        return occurrences is not null;

        void Test(int field, string element, string text)
        {
            if (test(text))
            {
                occurrences ??= Occurrences.Of(record.Fields.AsSpan());
                var tag = record.Fields[field].Tag;
                findings.Add(template with { Tag = tag, Occurrence = occurrences[field], Element = element, Value = text });
            }
        }
    }

    /// <summary>Changes and reports each text that needs it. What becomes empty is left out.</summary>
    private static MarcRecord Apply(MarcRecord record, Func<string, string> change, List<Finding> findings, Finding template)
    {
        var needsChange = Report(record, text => change(text) != text, findings, template);
        if (!needsChange)
        {
            return record;
        }

        var fields = record.MapText(change).Fields
            .Select(WithoutEmptySubfields)
            .Where(field => !IsEmpty(field));
        return record.With([.. fields]);
    }

    private static Field WithoutEmptySubfields(Field field) =>
        field is DataField data ? data.With(data.Subfields.RemoveAll(subfield => subfield.Value.Length == 0)) : field;

    private static bool IsEmpty(Field field) => field is ControlField { Data: "" } or DataField { Subfields: [] };

    // The seven-bit spelling of the non-sort markers is no fault.
    private static string ReadSevenBitMarkers(string text)
    {
        if (!text.Contains((char)Charset.Escape))
        {
            return text;
        }

        return text
            .Replace("\eH", $"{NonSort.Begin}", StringComparison.Ordinal)
            .Replace("\eI", $"{NonSort.End}", StringComparison.Ordinal);
    }

    private static string WithoutControls(string text)
    {
        if (!text.AsSpan().ContainsAny(Forbidden))
        {
            return text;
        }

        var clean = new StringBuilder(text.Length);
        var isAtBreak = false;
        foreach (var c in text)
        {
            if (c is '\n' or '\r' or '\t' || (isAtBreak && c == ' '))
            {
                isAtBreak = true;
            }
            else if (!Forbidden.Contains(c))
            {
                if (isAtBreak && clean.Length > 0 && clean[^1] != ' ')
                {
                    clean.Append(' ');
                }

                clean.Append(c);
                isAtBreak = false;
            }
        }

        return clean.ToString();
    }
}
