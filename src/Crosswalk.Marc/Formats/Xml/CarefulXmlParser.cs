using System.Text;
using System.Xml;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Xml;

/// <summary>Parses a record in any XML, and repairs what it can.</summary>
internal static class CarefulXmlParser
{
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Prohibit,
        XmlResolver = null,
        CheckCharacters = false,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
    };

    /// <summary>The elements of HTML and TEI that part words. Any other, such as italics, may stand inside one.</summary>
    private static readonly string[] Breaks = ["br", "hr", "lb", "p", "div", "li", "tr", "td", "th", "dt", "dd", "subfield"];

    public static void Parse(string text, RecordBuilder record)
    {
        var names = new NameTable();
        var context = new XmlParserContext(names, new AnyPrefix(names), null, XmlSpace.None);
        try
        {
            using var xml = XmlReader.Create(new StringReader(XmlEscaping.Mend(text, record)), Settings, context);
            xml.MoveToContent();
            if (!Is(xml, "record"))
            {
                throw RecordRejectedException.Malformed(new("reading.no-opening-tag"));
            }

            while (xml.Read() && xml.Depth > 0)
            {
                ReadField(xml, record);
            }
        }
        catch (XmlException fault)
        {
            throw RecordRejectedException.Malformed(new("reading.ill-formed-xml", fault.Message));
        }
    }

    private static bool Is(XmlReader xml, string name) => xml.LocalName.Equals(name, StringComparison.OrdinalIgnoreCase);

    private static bool IsWhitespace(XmlReader xml) => xml.NodeType is XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace;

    /// <summary>Moves to the next node, and returns false once the element at this depth has ended.</summary>
    private static bool ReadInside(XmlReader xml, int depth) => xml.Read() && xml.Depth > depth;

    private static void ReadField(XmlReader xml, RecordBuilder record)
    {
        if (IsWhitespace(xml))
        {
            return;
        }

        if (Is(xml, "datafield"))
        {
            ReadDataField(xml, record);
        }
        else if (Is(xml, "controlfield"))
        {
            record.AddControlField(Tag(xml), ReadValue(xml, record));
        }
        else if (Is(xml, "leader"))
        {
            record.SetLeader(ReadValue(xml, record));
        }
        else
        {
            SkipUnknown(xml, record);
        }
    }

    private static void ReadDataField(XmlReader xml, RecordBuilder record)
    {
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        record.BeginDataField(Tag(xml), [Indicator(xml, "ind1"), Indicator(xml, "ind2")]);
        while (hasContent && ReadInside(xml, depth))
        {
            if (Is(xml, "subfield"))
            {
                record.AddSubfield(xml.GetAttribute("code"), ReadValue(xml, record));
            }
            else if (Is(xml, "embeddeddata"))
            {
                ReadEmbedded(xml, record);
            }
            else if (!IsWhitespace(xml))
            {
                SkipUnknown(xml, record);
            }
        }

        record.EndDataField();
    }

    /// <summary>MarcXchange 2 can spell embedded fields as elements. They become the $1 subfields of every other format.</summary>
    private static void ReadEmbedded(XmlReader xml, RecordBuilder record)
    {
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        while (hasContent && ReadInside(xml, depth))
        {
            CheckDepth(xml);
            if (xml.NodeType != XmlNodeType.Element)
            {
                continue;
            }

            if (Is(xml, "datafield"))
            {
                record.AddSubfield("1", $"{Tag(xml)}{Indicator(xml, "ind1")}{Indicator(xml, "ind2")}");
            }
            else if (Is(xml, "controlfield"))
            {
                record.AddSubfield("1", Tag(xml) + ReadValue(xml, record));
            }
            else
            {
                record.AddSubfield(xml.GetAttribute("code"), ReadValue(xml, record));
            }
        }
    }

    private static void SkipUnknown(XmlReader xml, RecordBuilder record)
    {
        var isElement = xml.NodeType == XmlNodeType.Element;
        Phrase words = isElement ? new("reading.foreign-element", xml.Name) : new("reading.loose-text");
        var text = isElement ? ReadText(xml, out _) : xml.Value;
        record.Repair(FileReasons.Junk, words, text);
    }

    private static string Tag(XmlReader xml)
    {
        var tag = xml.GetAttribute("tag")?.Trim() ?? "";
        return tag.Length == 3 ? Tags.Shared(tag) : tag;
    }

    private static char Indicator(XmlReader xml, string name) => xml.GetAttribute(name) switch
    {
        null or "" => ' ',
        [var one] => one,
        _ => Charset.Undecodable,
    };

    /// <summary>The text of a subfield, a control field or the leader.</summary>
    private static string ReadValue(XmlReader xml, RecordBuilder record)
    {
        var text = ReadText(xml, out var foreign);
        if (foreign is not null)
        {
            record.Repair(FileReasons.Malformed, new("reading.markup-in-field", foreign), text);
        }

        return text;
    }

    /// <summary>All the text inside the element, leaving the reader on its end.</summary>
    private static string ReadText(XmlReader xml, out string? firstChild)
    {
        var depth = xml.Depth;
        var hasContent = !xml.IsEmptyElement;
        var text = new StringBuilder();
        var isAtBreak = false;
        firstChild = null;
        while (hasContent && ReadInside(xml, depth))
        {
            CheckDepth(xml);
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                firstChild ??= xml.Name;
                isAtBreak |= xml.IsEmptyElement || Breaks.Contains(xml.LocalName, StringComparer.OrdinalIgnoreCase);
            }
            else if (xml.Value is [var first, ..] value)
            {
                if (isAtBreak && text.Length > 0 && !char.IsWhiteSpace(text[^1]) && !char.IsWhiteSpace(first))
                {
                    text.Append(' ');
                }

                text.Append(value);
                isAtBreak = false;
            }
        }

        return text.ToString();
    }

    private static void CheckDepth(XmlReader xml)
    {
        if (xml.Depth > Limits.Depth)
        {
            throw RecordRejectedException.Malformed(new("reading.deep-xml", Limits.Depth));
        }
    }

    /// <summary>A record's prefixes are often declared on the root, which the parser never sees.</summary>
    private sealed class AnyPrefix(XmlNameTable names) : XmlNamespaceManager(names)
    {
        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? NameTable?.Add("urn:" + prefix) ?? "";
    }
}
