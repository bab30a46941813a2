using System.Text;
using System.Text.RegularExpressions;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Mrk;

/// <summary>Parses <c>=245  10$aTitle</c>, where a backslash is a blank in coded data.</summary>
internal sealed partial class MrkParser : RecordParser
{
    public override void Parse(ReadOnlySpan<byte> frame, Encoding encoding, RecordBuilder record)
    {
        record.IsUndecoded = encoding == Encoding.Latin1;
        LineFramer.ReportUnfinishedLine(frame, encoding, record);
        var isCutOff = frame is not [.., (byte)'\r' or (byte)'\n'];
        string? tag = null;
        var body = new StringBuilder();
        var (hasMargin, hasChangedSpaces) = (false, false);
        while (!frame.IsEmpty)
        {
            var line = LineFramer.NextLine(ref frame);
            var text = MrkLine.WithoutMargin(line);
            if (MrkLine.Field(text) is { IsEmpty: false } field)
            {
                AddField(tag, body, hasChangedSpaces, record);
                if (text[0] != '=')
                {
                    record.Repair(FileReasons.Malformed, new("reading.no-equals-sign"), encoding.GetString(text));
                }

                var content = MrkLine.Body(field);
                tag = Tags.Shared(record.Decode(field[..MrkLine.TagLength], Encoding.Latin1));
                hasMargin = text.Length < line.Length;
                hasChangedSpaces = !Ascii.IsValid(field[..^content.Length]);
                body.Clear().Append(record.Decode(content, encoding));
            }
            else if (isCutOff && frame.IsEmpty && text is [(byte)'=', ..] && text.Length <= MrkLine.TagLength)
            {
                // Half a tag is no part of the field before it.
                break;
            }
            else if (!text.IsEmpty)
            {
                Continue(tag, body, encoding.GetString(hasMargin ? text : line), record);
            }
        }

        AddField(tag, body, hasChangedSpaces, record);
    }

    public override MarcRecord Unescape(MarcRecord record) => record.MapText(Mnemonics.Expand);

    /// <summary>MARCMaker lets a long field run on over several lines, but a damaged field or a greeting looks the same.</summary>
    private static void Continue(string? tag, StringBuilder body, string line, RecordBuilder record)
    {
        record.Repair(FileReasons.Malformed, tag is null ? new("reading.foreign-line") : new("reading.joined-line", tag), line);
        if (body.Length > 0 && body[^1] != ' ' && line[0] is not (' ' or '$'))
        {
            body.Append(' ');
        }

        body.Append(line);
    }

    /// <summary>A mail changes all spaces, or those in a row. A lone no-break space among plain ones is meant.</summary>
    private static string RestoreSpaces(string body) =>
        body.Contains(' ') ? ChangedSpace().Replace(body, " ") : body.Replace('\u00A0', ' ');

    [GeneratedRegex(@"(?<=^|[ \u00A0])\u00A0|\u00A0(?=$|[ \u00A0])")]
    private static partial Regex ChangedSpace();

    private static bool IsControlField(string tag, string body) =>
        Tags.IsWellFormed(tag)
        && Tags.Number(tag) is < Tags.FirstDataField or >= Tags.Alphabetic
        && body is not [_, _, '$', ..];

    private static void AddField(string? tag, StringBuilder text, bool hasChangedSpaces, RecordBuilder record)
    {
        if (tag is null)
        {
            return;
        }

        var body = hasChangedSpaces ? RestoreSpaces(text.ToString()) : text.ToString();
        if (tag == Tags.Leader)
        {
            record.SetLeader(body.Replace('\\', ' '));
            return;
        }

        if (IsControlField(tag, body))
        {
            record.AddControlField(tag, body.Replace('\\', ' '));
            return;
        }

        var parts = body.Split('$');
        record.BeginDataField(tag, parts[0].Replace('\\', ' '));
        foreach (var part in parts.AsSpan(1))
        {
            record.AddSubfield(part);
        }

        record.EndDataField();
    }
}
