using System.Net;
using System.Text;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Xml;

/// <summary>
/// Finds MARC records in XML of any shape. An XML reader would stop for good at the first fault,
/// so the document is only scanned here, and each record is parsed by itself.
/// </summary>
internal sealed class XmlFramer(InputBuffer input) : Framer(input)
{
    private const int MostMarkupExamined = 1024;

    // For each kind of terminator, a stretch of the file that lacks it, so that none is searched twice.
    private readonly Dictionary<byte, (long From, long To)> _searched = [];
    private readonly XmlEnvelope _envelope = new();

    private static ReadOnlySpan<byte> CdataOpening => "<![CDATA["u8;

    protected override Frame? Cut()
    {
        while (SkipToMarkup())
        {
            var tag = TagAt(0);
            if (!tag.IsEnd && (tag.IsField || (tag.IsRecord && HasFieldAsChild())))
            {
                _envelope.NoteRecordFound();
                return CutRecord();
            }

            if (SkipOuterMarkup() is { } frame)
            {
                return frame;
            }
        }

        _envelope.RefuseIfForeign();
        var isCutOff = _envelope.IsRootOpen && !MayBeCutOff;
        return isCutOff ? CutOff(new("reading.open-root", _envelope.Root ?? "")) : null;
    }

    private static bool DeclaresEntities(string name, string markup, int length)
    {
        if (name != "!DOCTYPE")
        {
            return name == "!ENTITY";
        }

        if (markup.Contains("html", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        // A DOCTYPE with other markup inside it counts as broken, and is cut to its "<".
        return length == 1 || markup.Contains("ENTITY", StringComparison.Ordinal);
    }

    private XmlTag TagAt(int at)
    {
        Input.Ensure(at + XmlTag.Lookahead);
        return new XmlTag(Input.Available[at..]);
    }

    private bool SkipToMarkup()
    {
        while (Input.Ensure(1))
        {
            var at = Input.Available.IndexOf((byte)'<');
            Skip(at < 0 ? Input.Available.Length : at);
            if (at >= 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A comment that never ends is damage, and hides nothing.</summary>
    private int EndOfMarkup(int at, ReadOnlySpan<byte> terminator)
    {
        var from = Input.Offset + at + 1;
        var known = _searched.GetValueOrDefault(terminator[0]);
        var resumeAt = from >= known.From && from < known.To ? known.To : from;
        var end = Find(terminator, (int)(resumeAt - Input.Offset));
        _searched[terminator[0]] = (from, Input.Offset + (end < 0 ? Input.Available.Length - terminator.Length : end));
        var isBroken = end < 0 || (terminator.Length == 1 && Input.Available[(at + 1)..end].Contains((byte)'<'));
        return isBroken ? at + 1 : end + terminator.Length;
    }

    /// <summary>Tells a MARC record, which may open with foreign elements, from the wrapper that OAI-PMH and SRU also call one.</summary>
    private bool HasFieldAsChild()
    {
        var depth = 0;
        var at = Find("<"u8, 1);
        while (at is >= 0 and <= Limits.RecordBytes && depth is >= 0 and <= Limits.Depth)
        {
            var tag = TagAt(at);
            var (isElement, isEnd) = (tag.IsElement, tag.IsEnd);
            if (isElement && (tag.IsField || tag.IsRecord))
            {
                return tag.IsField && !isEnd && depth == 0;
            }

            var end = EndOfMarkup(at, tag.Terminator);
            if (isElement && !Input.Available[..end].EndsWith("/>"u8))
            {
                depth += isEnd ? -1 : 1;
            }

            at = Find("<"u8, end);
        }

        return false;
    }

    private Frame CutRecord()
    {
        var at = FindInRecord("<"u8, 1);
        while (at >= 0)
        {
            var tag = TagAt(at);
            if (tag.IsRecord)
            {
                // A record that is never closed ends where the next begins.
                return Take(tag.IsEnd ? EndOfMarkup(at, ">"u8) : at);
            }

            var next = tag.IsElement ? at + 1 : EndOfMarkup(at, tag.Terminator);
            at = FindInRecord("<"u8, next + XmlScan.LengthOfFields(Input.Available[next..]));
        }

        return CutOff(new("reading.ends-in-record"), Input.Available.Length);
    }

    /// <summary>Steps over one piece of markup outside the records.</summary>
    private Frame? SkipOuterMarkup()
    {
        var offset = Input.Offset;
        var length = EndOfMarkup(0, TagAt(0).Terminator);
        var markup = Encoding.UTF8.GetString(Input.Available[..Math.Min(length, MostMarkupExamined)]);

        // Looking for the end may have moved the buffer, so the tag is read again.
        var tag = TagAt(0);
        var name = Encoding.UTF8.GetString(tag.Name);
        var isEmpty = Input.Available[..length].EndsWith("/>"u8);
        if (DeclaresEntities(name, markup, length))
        {
            throw new MarcFormatException(
                "the XML has a DTD with declarations of its own, which is refused for safety. Remove the <!DOCTYPE …> section.");
        }

        Skip(length);
        if (!tag.IsElement)
        {
            return null;
        }

        var note = _envelope.Enter(new OuterElement(name, markup, offset, tag.IsRecord, tag.IsEnd, isEmpty));
        return name == "recordData" && !tag.IsEnd ? CutPackedRecord() : note;
    }

    /// <summary>SRU may pack a record as a string: escaped, or in a CDATA section.</summary>
    private Frame? CutPackedRecord()
    {
        if (!SkipAny(Padding) || !Input.Ensure(CdataOpening.Length))
        {
            return null;
        }

        var isEscaped = Input.Available[0] == '&';
        if (!isEscaped && !Input.Available.StartsWith(CdataOpening))
        {
            return null;
        }

        var start = Input.Offset;
        var end = FindInRecord(isEscaped ? "<"u8 : "]]>"u8, 0);
        var isOverLimit = Input.Offset > start;
        if (isOverLimit)
        {
            _envelope.NoteRecordFound();
            return Take(Math.Max(end, 0));
        }

        if (end < 0)
        {
            return null;
        }

        var packed = Take(end);
        var text = isEscaped
            ? WebUtility.HtmlDecode(Encoding.UTF8.GetString(packed.Bytes.Span))
            : Encoding.UTF8.GetString(packed.Bytes.Span[CdataOpening.Length..]);
        if (!text.Contains("field", StringComparison.Ordinal))
        {
            return null;
        }

        _envelope.NoteRecordFound();
        return packed with { Bytes = Encoding.UTF8.GetBytes(text.Trim()) };
    }
}
