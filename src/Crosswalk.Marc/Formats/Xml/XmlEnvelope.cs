using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Xml;

/// <summary>Follows the elements around the MARC records, to tell when a record is missing, or the document is not MARC at all.</summary>
internal sealed class XmlEnvelope
{
    private static readonly string[] KnownRoots = ["collection", "OAI-PMH", "searchRetrieveResponse", "records"];

    private int _depth;
    private bool _sawRecord;
    private bool _sawForeignRecord;

    // The "record" of OAI-PMH or SRU, which wraps a MARC record or stands in for one.
    private Wrapper? _wrapper;

    public string? Root { get; private set; }

    public bool IsRootOpen { get; private set; }

    public void NoteRecordFound()
    {
        _sawRecord = true;
        _wrapper = null;
    }

    /// <summary>Returns a note if a wrapper ends here that held no MARC record.</summary>
    public Frame? Enter(OuterElement element)
    {
        Root ??= element.Name;
        var standsForRecord = Root is "collection" or "records" && element.Name != Root && _wrapper is null;
        _sawForeignRecord |= standsForRecord && !element.IsRecord && element.Markup.Length > 1;
        if (element.Name == Root)
        {
            IsRootOpen = !element.IsEnd && !element.IsEmpty;
        }

        _depth = DepthAfter(element);
        if (_depth > Limits.Depth)
        {
            throw new MarcFormatException(
                $"the XML is nested more than {Limits.Depth} deep at byte {element.Offset}, which no MARC file is.");
        }

        if (element.Name == "header" && _wrapper is { } open && element.Markup.Contains("deleted", StringComparison.Ordinal))
        {
            _wrapper = open with { IsDeleted = true };
        }

        return element.IsRecord ? OpenOrCloseWrapper(element) : null;
    }

    /// <summary>For the end of the document.</summary>
    public void RefuseIfForeign()
    {
        var hasForeignRoot = Root is not null && !KnownRoots.Contains(Root);
        if (!_sawRecord && (_sawForeignRecord || hasForeignRoot))
        {
            throw Foreign.Layout.Metadata($"XML with the root <{Root}> and no MARCXML or MarcXchange record").Refusal();
        }
    }

    private int DepthAfter(OuterElement element)
    {
        if (!element.IsEnd)
        {
            return element.IsEmpty ? _depth : _depth + 1;
        }

        // Elements left open in one wrapper after another must not add up to the limit.
        return element.IsRecord ? Math.Min(_depth - 1, Limits.Depth / 2) : _depth - 1;
    }

    private Frame? OpenOrCloseWrapper(OuterElement element)
    {
        if (!element.IsEnd)
        {
            _wrapper = new Wrapper(element.Offset, IsDeleted: false);
        }

        var closesHere = element.IsEnd || element.IsEmpty;
        if (!closesHere || _wrapper is not { } unfilled)
        {
            return null;
        }

        _wrapper = null;
        return NoRecord(unfilled);
    }

    private Frame NoRecord(Wrapper wrapper)
    {
        _sawForeignRecord |= !wrapper.IsDeleted;
        Phrase words = wrapper.IsDeleted ? new("reading.deletion-notice", wrapper.Offset) : new("reading.empty-wrapper", wrapper.Offset);
        return new Frame(Bytes: default, wrapper.Offset, Finding.Repaired(FileReasons.NoRecord, words));
    }

    private readonly record struct Wrapper(long Offset, bool IsDeleted);
}
