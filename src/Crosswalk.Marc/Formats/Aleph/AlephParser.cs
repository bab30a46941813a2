using System.Text;
using Crosswalk.Marc.Reading;
using static Crosswalk.Marc.Formats.Aleph.AlephFramer;

namespace Crosswalk.Marc.Formats.Aleph;

/// <summary>Parses <c>000000001 24510 L $$aTitle</c>, where a caret is a blank in control fields.</summary>
internal sealed class AlephParser : RecordParser
{
    public override void Parse(ReadOnlySpan<byte> frame, Encoding encoding, RecordBuilder record)
    {
        record.IsUndecoded = encoding == Encoding.Latin1;
        LineFramer.ReportUnfinishedLine(frame, encoding, record);
        var isCutOff = frame is not [.., (byte)'\r' or (byte)'\n'];
        while (!frame.IsEmpty)
        {
            var line = LineFramer.NextLine(ref frame);
            if (isCutOff && frame.IsEmpty && (line.Length <= TextStart || line[TextStart..] is [(byte)'$']))
            {
                // Too little is left to be a field.
                return;
            }

            if (!IsField(line))
            {
                throw RecordRejectedException.Malformed(new("reading.not-aleph-line"));
            }

            var tag = Tags.Shared(Encoding.Latin1.GetString(line[TagStart..IndicatorsStart]));
            var text = encoding.GetString(line[Math.Min(TextStart, line.Length)..]);
            if (text.StartsWith("$$", StringComparison.Ordinal))
            {
                record.BeginDataField(tag, Encoding.Latin1.GetString(line.Slice(IndicatorsStart, 2)));
                AddSubfields(text.AsSpan(2), record);
                record.EndDataField();
            }
            else if (tag == Tags.Leader)
            {
                record.SetLeader(text.Replace('^', ' '));
            }
            else
            {
                record.AddControlField(tag, text.Replace('^', ' '));
            }
        }
    }

    public override MarcRecord Unescape(MarcRecord record) => record.MapText(AlephEscapes.Undo);

    private static void AddSubfields(ReadOnlySpan<char> text, RecordBuilder record)
    {
        while (!text.IsEmpty)
        {
            var delimiter = text[1..].IndexOf("$$");
            var end = delimiter >= 0 ? delimiter + 1 : text.Length;

            // In "$$$b" the first dollar ends a text.
            while (end + 2 < text.Length && text[end + 2] == '$')
            {
                end++;
            }

            record.AddSubfield(text[..end]);
            text = text[Math.Min(end + 2, text.Length)..];
        }
    }
}
