using System.Text;
using System.Xml;
using System.Xml.Linq;
using Crosswalk.Marc.Formats.Xml;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Sync.Oai;

/// <summary>One OAI-PMH response. Its MARC records are cut out before the rest is parsed, so that a faulty one costs only itself.</summary>
internal sealed class OaiPage
{
    public static readonly Finding DeletionNotice = Finding.Repaired(FileReasons.NoRecord, new("sync.deleted"));

    public const int MostDepth = 64;

    private const string Placeholder = "crosswalk-record";

    private readonly XElement? _root;
    private readonly List<Frame> _frames;

    private OaiPage(XElement? root, List<Frame> frames)
    {
        _root = root;
        _frames = frames;
    }

    public bool IsWhole => _root is not null;

    public bool IsTooDeep { get; private init; }

    public string? ErrorCode => Child(_root, "error") is { } error ? error.Attribute("code")?.Value ?? "" : null;

    public string ErrorText => Child(_root, "error")?.Value.Trim() ?? "";

    public string? ResponseDate => Child(_root, "responseDate")?.Value.Trim();

    public XElement? ResumptionToken => Child(Child(_root, "ListRecords"), "resumptionToken");

    public IEnumerable<(string Identifier, Frame Frame)> Records =>
        Children(Child(_root, "ListRecords") ?? Child(_root, "GetRecord"), "record").Select(ReadRecord);

    /// <summary>Null if the bytes are not an OAI-PMH response at all.</summary>
    public static OaiPage? Read(byte[] body)
    {
        var frames = new List<Frame>();
        var envelope = new ByteBuffer();
        var copied = 0;
        try
        {
            var framer = new XmlFramer(new InputBuffer(new MemoryStream(body)));
            while (framer.Next() is { } frame)
            {
                var start = (int)frame.Offset;
                if (frame.Finding is null && body.AsSpan(start).StartsWith(frame.Bytes.Span))
                {
                    envelope.Append(body.AsSpan(copied..start));
                    envelope.AppendUtf8($"<{Placeholder}>{frames.Count}</{Placeholder}>");
                    frames.Add(frame with { Bytes = body.AsMemory(start, frame.Bytes.Length) });
                    copied = start + frame.Bytes.Length;
                }
            }
        }
        catch (MarcFormatException)
        {
            // No MARC here. What the page is instead shows below.
        }

        envelope.Append(body.AsSpan(copied));
        var text = Encoding.UTF8.GetString(envelope.Written).TrimStart('\uFEFF', ' ', '\t', '\r', '\n');
        return Parse(text, frames);
    }

    public bool Answers(string verb) => Child(_root, verb) is not null;

    /// <summary>The texts of the elements with this name, at any depth.</summary>
    public IEnumerable<string> Values(string name) => Descendants(_root, name).Select(element => element.Value.Trim());

    private static OaiPage? Parse(string envelope, List<Frame> frames)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, CheckCharacters = false };
        using var reader = XmlReader.Create(new StringReader(envelope), settings);
        var isOai = false;
        try
        {
            isOai = reader.MoveToContent() == XmlNodeType.Element && reader.LocalName == "OAI-PMH";
            if (!isOai)
            {
                return null;
            }

            // Building the tree takes time by the square of its depth.
            while (reader.Read())
            {
                if (reader.Depth > MostDepth)
                {
                    return new OaiPage(root: null, frames: []) { IsTooDeep = true };
                }
            }

            using var again = XmlReader.Create(new StringReader(envelope), settings);
            return new OaiPage(XElement.Load(again), frames);
        }
        catch (XmlException)
        {
            return isOai || envelope.Length == 0 ? new OaiPage(root: null, frames: []) : null;
        }
    }

    private static XElement? Child(XElement? parent, string name) =>
        parent?.Elements().FirstOrDefault(element => element.Name.LocalName == name);

    private static IEnumerable<XElement> Children(XElement? parent, string name) =>
        parent?.Elements().Where(element => element.Name.LocalName == name) ?? [];

    private static IEnumerable<XElement> Descendants(XElement? parent, string name) =>
        parent?.Descendants().Where(element => element.Name.LocalName == name) ?? [];

    private (string Identifier, Frame Frame) ReadRecord(XElement record)
    {
        var header = Child(record, "header");
        var identifier = Child(header, "identifier")?.Value.Trim() ?? "";
        var isDeleted = header?.Attribute("status")?.Value == "deleted";
        var frame = isDeleted ? new Frame(Bytes: default, Offset: 0, DeletionNotice) : FrameOf(record, identifier);
        return (identifier, frame);
    }

    private Frame FrameOf(XElement record, string identifier)
    {
        var placeholder = record.Descendants().FirstOrDefault(element => element.Name.LocalName == Placeholder);
        if (int.TryParse(placeholder?.Value, out var index) && index >= 0 && index < _frames.Count)
        {
            return _frames[index];
        }

        var rejection = Finding.Rejected(FileReasons.Malformed, new("sync.no-marcxml", identifier));
        return new Frame(Encoding.UTF8.GetBytes(record.Value), Offset: 0, rejection);
    }
}
