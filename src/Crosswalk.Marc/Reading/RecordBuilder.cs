using System.Runtime.InteropServices;
using System.Text;

namespace Crosswalk.Marc.Reading;

/// <summary>Assembles a record from what a parser finds, and repairs the faults of structure that are the same in every format.</summary>
internal sealed class RecordBuilder
{
    /// <summary>Stands for the index of a field in a repair that concerns none of the record's fields.</summary>
    public const int NoField = -1;

    private readonly List<Field> _fields = [];
    private readonly DataFieldBuilder _field = new();
    private readonly List<(int Field, Finding Finding)> _repairs = [];
    private char[] _decoded = [];
    private string? _leader;
    private string? _leaderField;
    private bool _hasContinuation;
    private bool _hasPaddedId;
    private bool _isMarkedDeleted;

    /// <summary>Known even when the rest of the record proves unreadable.</summary>
    public string? Id => (_fields.Find(each => each.Tag == Tags.Identifier) as ControlField)?.Data;

    /// <summary>A parser clears this when it knows that no text holds a control character, which spares a pass over them all.</summary>
    public bool MayHoldControls { get; set; }

    /// <summary>A parser sets this when each character that it gives stands for a byte of a set that is not yet known.</summary>
    public bool IsUndecoded { get; set; }

    public void Clear()
    {
        _fields.Clear();
        _repairs.Clear();
        _field.BeginRecord();
        _leader = null;
        _leaderField = null;
        _hasContinuation = false;
        _hasPaddedId = false;
        _isMarkedDeleted = false;
        MayHoldControls = true;
        IsUndecoded = false;
    }

    /// <summary>The text is valid until the next call.</summary>
    public ReadOnlySpan<char> Decode(ReadOnlySpan<byte> bytes, Encoding encoding)
    {
        if (_decoded.Length < bytes.Length)
        {
            _decoded = new char[bytes.Length * 2];
        }

        var length = encoding.GetChars(bytes, _decoded);
        return _decoded.AsSpan(0, length);
    }

    public void SetLeader(string text) => _leader = _leader is null ? text : throw TwoLeaders();

    public void Repair(string reason, Phrase words, string? value = null) =>
        _repairs.Add((NoField, Finding.Repaired(reason, words) with { Value = value }));

    public void AddControlField(string tag, string data)
    {
        if (LeaderRepair.IsLeaderField(tag, data, hasLeader: _leader is not null))
        {
            _leaderField = _leaderField is null ? data : throw TwoLeaders();
            return;
        }

        tag = CheckedTag(tag);
        if (Tags.Number(tag) is >= Tags.FirstDataField and < Tags.Alphabetic)
        {
            _field.Begin(tag, "  ");
            _field.AddUncodedText(data);
            EndDataField();
        }
        else if (data.Length == 0)
        {
            RepairEmptyField(tag);
        }
        else
        {
            _hasPaddedId |= data[^1] == ' ' && tag == Tags.Identifier;
            _fields.Add(new ControlField(tag, data));
        }
    }

    /// <param name="tag">The tag as found.</param>
    /// <param name="head">All that stands before the first subfield: in a sound field, two indicators.</param>
    public void BeginDataField(string tag, ReadOnlySpan<char> head) => _field.Begin(CheckedTag(tag), head);

    public void AddSubfield(ReadOnlySpan<char> code, string value) => _field.AddSubfield(code, value);

    /// <param name="subfield">The code, and the text straight after it.</param>
    public void AddSubfield(ReadOnlySpan<char> subfield) => _field.AddSubfield(subfield, IsUndecoded);

    public void EndDataField()
    {
        if (_field.End() is not { } field)
        {
            RepairEmptyField(_field.Tag);
            return;
        }

        foreach (var finding in CollectionsMarshal.AsSpan(_field.Repairs))
        {
            _repairs.Add((_fields.Count, finding));
        }

        AddSoundField(field);
    }

    /// <summary>For a field in which there is nothing to repair.</summary>
    public void AddSoundField(DataField field)
    {
        _hasContinuation |= ContinuedFields.IsContinuation(field);
        _isMarkedDeleted |= LeaderRepair.MarksDeletion(field);

        // Unlike Add, this makes no check of the field's type.
        CollectionsMarshal.SetCount(_fields, _fields.Count + 1);
        CollectionsMarshal.AsSpan(_fields)[^1] = field;
    }

    public MarcRecord Build(Dialect? dialect, List<Finding> findings)
    {
        if (_fields.Count == 0)
        {
            throw RecordRejectedException.Malformed(new("reading.no-fields"));
        }

        if (_hasContinuation)
        {
            ContinuedFields.Join(_fields, _repairs);
        }

        if (_hasPaddedId)
        {
            PaddedId.Trim(_fields, _repairs);
        }

        var leaderText = LeaderRepair.Choose(_leader, _leaderField, findings);
        var found = dialect ?? DialectDetector.Detect(CollectionsMarshal.AsSpan(_fields), leaderText);
        CodedBlanks.Repair(_fields, found, _repairs);
        var fields = ImmutableCollectionsMarshal.AsImmutableArray(_fields.ToArray());
        var leader = LeaderRepair.Apply(leaderText, found, findings);
        if (_isMarkedDeleted)
        {
            leader = LeaderRepair.AsDeleted(leader, findings);
        }

        var occurrences = _repairs.Count == 0 ? [] : Occurrences.Of(fields.AsSpan());
        foreach (var (field, finding) in _repairs)
        {
            findings.Add(field == NoField ? finding : finding with { Occurrence = occurrences[field] });
        }

        return new MarcRecord(found, leader, fields);
    }

    private static RecordRejectedException TwoLeaders() =>
        RecordRejectedException.Malformed(new("reading.two-leaders"));

    private string CheckedTag(string tag)
    {
        var isThreeDigits = tag is [>= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9'];
        return isThreeDigits ? tag : CheckedOddTag(tag);
    }

    private string CheckedOddTag(string tag)
    {
        if (Tags.IsWellFormed(tag) && tag != Tags.Leader)
        {
            return tag;
        }

        if (tag.Length is not (1 or 2) || !tag.All(char.IsAsciiDigit))
        {
            throw RecordRejectedException.Malformed(new("reading.bad-tag", tag));
        }

        Repair(FileReasons.BadTag, new("reading.short-tag", tag), tag);
        return tag.PadLeft(3, '0');
    }

    private void RepairEmptyField(string tag)
    {
        var finding = Finding.Repaired(FileReasons.Empty, new("reading.empty-field"));
        _repairs.Add((NoField, finding with { Tag = tag, Element = Finding.WholeField, Value = "" }));
    }
}
