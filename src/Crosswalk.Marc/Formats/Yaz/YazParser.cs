using System.Text;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Yaz;

/// <summary>Parses <c>245 10 $a Title $c Author</c>. The format has no escapes.</summary>
internal sealed class YazParser : RecordParser
{
    private const int IndicatorCount = 2;

    public override void Parse(ReadOnlySpan<byte> frame, Encoding encoding, RecordBuilder record)
    {
        LineFramer.ReportUnfinishedLine(frame, encoding, record);
        var leader = LineFramer.NextLine(ref frame);
        if (!YazLines.IsLeader(leader))
        {
            throw RecordRejectedException.Malformed(new("reading.no-leader-line"));
        }

        record.SetLeader(Untrimmed(Encoding.Latin1.GetString(leader)));
        var field = new StringBuilder();
        while (!frame.IsEmpty)
        {
            var line = LineFramer.NextLine(ref frame);
            if (YazLines.IsField(line))
            {
                AddField(field.ToString(), record);
                field.Clear().Append(encoding.GetString(line));
            }
            else if (field.Length == 0 || YazLines.IsRemark(line))
            {
                record.Repair(FileReasons.Junk, new("reading.foreign-line"), encoding.GetString(line));
            }
            else
            {
                // An indented line goes on with the field. Any other follows a line break in the text, which is reported later.
                var text = encoding.GetString(line);
                field.Append(text[0] is ' ' or '\t' ? ' ' : '\n').Append(text.AsSpan().TrimStart(" \t"));
            }
        }

        AddField(field.ToString(), record);
    }

    private static string Untrimmed(string leader)
    {
        var length = char.IsAsciiLetter(leader[0]) ? new string(' ', LeaderLayout.NumberLength) : "";
        return (length + leader).TrimEnd().PadRight(Leader.Length);
    }

    private static void AddField(string line, RecordBuilder record)
    {
        if (line.Length == 0)
        {
            return;
        }

        var tag = Tags.Shared(line.AsSpan(0, YazLines.TagLength));
        var body = line.AsSpan(Math.Min(line.Length, YazLines.TagLength + 1));
        var first = FirstDelimiter(body);
        if (first < 0)
        {
            record.AddControlField(tag, body.ToString());
            return;
        }

        record.BeginDataField(tag, body[..Math.Min(first, IndicatorCount)]);
        AddSubfields(body[(first + 1)..], record);
        record.EndDataField();
    }

    private static int FirstDelimiter(ReadOnlySpan<char> body) => body switch
    {
        [_, _, ' ', '$', ..] => IndicatorCount + 1,
        [_, _, '$', ..] => IndicatorCount,
        _ => -1,
    };

    /// <param name="text">Begins with the first code.</param>
    /// <param name="record">Takes the subfields.</param>
    private static void AddSubfields(ReadOnlySpan<char> text, RecordBuilder record)
    {
        // YAZ also reads "$aTitle$cAuthor", where every dollar is a delimiter.
        var isSpaced = text is [_, ' ', ..];
        var space = isSpaced ? 1 : 0;
        while (!text.IsEmpty)
        {
            var rest = text[(1 + space)..];
            var end = isSpaced ? NextSpacedDelimiter(rest) : rest.IndexOf('$');
            record.AddSubfield(text[..1], (end < 0 ? rest : rest[..end]).ToString());
            text = end < 0 ? [] : rest[(end + 1 + space)..];
        }
    }

    /// <summary>A dollar is text, as in "US$ 3" or "$25", unless it has a space before it and one after its code.</summary>
    private static int NextSpacedDelimiter(ReadOnlySpan<char> text)
    {
        for (var at = 0; at < text.Length; at++)
        {
            if (text[at..] is [' ', '$', not ' ', ' ', ..])
            {
                return at;
            }
        }

        return -1;
    }
}
