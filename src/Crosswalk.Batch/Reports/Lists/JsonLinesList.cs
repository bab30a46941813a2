using System.Buffers.Text;
using System.Text.Json;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Batch.Running;
using Crosswalk.Marc.Formats.Json;

namespace Crosswalk.Batch.Reports.Lists;

/// <summary>One JSON object a line. Most of a line is the same from one finding to the next, so those parts are encoded once.</summary>
internal sealed class JsonLinesList : FindingList
{
    private const int MostRemembered = 4096;
    private const int MostNumberBytes = 20;

    private readonly ByteBuffer _lines = new();
    private readonly ByteBuffer _opening = new();
    private readonly Dictionary<string, byte[]> _messages = new(ReferenceEqualityComparer.Instance);

    public override void AddHeader()
    {
    }

    public override void Add(in RecordPlace place, List<Finding> findings)
    {
        _opening.Length = 0;
        AppendText(_opening, "{\"file\":"u8, place.File);
        AppendNumber(_opening, ",\"record\":"u8, place.Number);
        AppendText(_opening, ",\"id\":"u8, place.Id);
        foreach (var finding in findings)
        {
            _lines.Append(_opening.Written);
            AppendText(_lines, ",\"tag\":"u8, finding.Tag);
            AppendNumber(_lines, ",\"occurrence\":"u8, finding.Occurrence);
            AppendText(_lines, ",\"embedded\":"u8, finding.Embedded);
            AppendText(_lines, ",\"element\":"u8, finding.Element);
            AppendText(_lines, ",\"value\":"u8, finding.Value);
            AppendText(_lines, ",\"kind\":"u8, finding.Kind.Key());
            AppendText(_lines, ",\"reason\":"u8, finding.Reason);
            AppendText(_lines, ",\"target\":"u8, finding.Target);
            AppendMessage(finding.Message);
            _lines.Append(finding.IsAccepted ? ",\"accepted\":true}\n"u8 : ",\"accepted\":false}\n"u8);
        }
    }

    public override void MoveTo(Stream report)
    {
        report.Write(_lines.Written);
        _lines.Length = 0;
    }

    private static void AppendNumber(ByteBuffer line, ReadOnlySpan<byte> key, long? number)
    {
        line.Append(key);
        if (number is { } known && Utf8Formatter.TryFormat(known, line.GetSpan(MostNumberBytes), out var length))
        {
            line.Advance(length);
        }
        else
        {
            line.Append("null"u8);
        }
    }

    private static void AppendText(ByteBuffer line, ReadOnlySpan<byte> key, string? text)
    {
        line.Append(key);
        if (text is null)
        {
            line.Append("null"u8);
            return;
        }

        line.Append((byte)'"');
        var start = line.Length;
        line.AppendUtf8(text);
        if (JsonFormatter.Readable.Encoder?.FindFirstCharacterToEncodeUtf8(line.Written[start..]) != -1)
        {
            var escaped = JsonEncodedText.Encode(line.Written[start..], JsonFormatter.Readable.Encoder);
            line.Length = start;
            line.Append(escaped.EncodedUtf8Bytes);
        }

        line.Append((byte)'"');
    }

    private void AppendMessage(string message)
    {
        if (_messages.TryGetValue(message, out var known))
        {
            _lines.Append(known);
            return;
        }

        var start = _lines.Length;
        AppendText(_lines, ",\"message\":"u8, message);
        if (_messages.Count == MostRemembered)
        {
            _messages.Clear();
        }

        _messages[message] = _lines.Written[start..].ToArray();
    }
}
