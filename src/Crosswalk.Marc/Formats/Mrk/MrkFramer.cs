using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Mrk;

internal sealed class MrkFramer(InputBuffer input) : LineFramer(input)
{
    /// <summary>How far past a blank line the next field of the same record may be.</summary>
    private const int MostLinesBetweenFields = 200;

    // Where the last look past a blank line found that the record goes on, so that no gap is searched twice.
    private long _nextField;

    // The record that the two facts below are known of, and how much of it has been looked at.
    private (long Offset, int Length) _examined = (-1, 0);
    private bool _hasAdjacentFields;
    private int _lastTag;

    public static bool Recognises(ReadOnlySpan<byte> text)
    {
        for (var isFirst = true; !text.IsEmpty; isFirst = false)
        {
            var line = NextLine(ref text);
            if (MrkLine.HasSign(line) && !MrkLine.Field(line).IsEmpty && (isFirst || MrkLine.IsLeader(line)))
            {
                return true;
            }
        }

        return false;
    }

    protected override bool IsFieldLine(ReadOnlySpan<byte> line) => !MrkLine.Field(line).IsEmpty;

    protected override bool IsBlank(ReadOnlySpan<byte> line) => base.IsBlank(MrkLine.WithoutMargin(line));

    // Blank lines part records; this is for files that have lost them.
    protected override bool BeginsAnotherRecord(ReadOnlySpan<byte> line, ReadOnlySpan<byte> record) =>
        MrkLine.IsLeader(line) && (record.IndexOf("LDR"u8) >= 0 || record.Contains((byte)'$'));

    /// <summary>A mail may put a blank line after each field, so the next field decides whether the record has ended.</summary>
    protected override bool GoesOnAfterBlank(int length)
    {
        if (Input.Offset + length < _nextField)
        {
            return true;
        }

        var hasText = false;
        var at = length;
        for (var count = 0; count < MostLinesBetweenFields && at <= Limits.RecordBytes && Input.Ensure(at + 1); count++)
        {
            var line = LineAt(at, out var next);
            if (MrkLine.IsLeader(line))
            {
                return false;
            }

            if (MrkLine.Field(line) is { IsEmpty: false } field)
            {
                _nextField = Belongs(TagOrder(field), length, hasText) ? Input.Offset + at : 0;
                return _nextField > 0;
            }

            hasText |= !IsBlank(line);
            at = next;
        }

        return false;
    }

    private static int TagOrder(ReadOnlySpan<byte> field) => field.StartsWith("LDR"u8) ? 0 : (field[0] << 16) | (field[1] << 8) | field[2];

    /// <summary>A record that has no leader shows where it begins by going back to an earlier tag.</summary>
    private bool Belongs(int tag, int length, bool isAfterText)
    {
        var record = Input.Available[..length];
        var first = MrkLine.Field(record);
        var identifier = TagOrder("001"u8);
        if (first.IsEmpty || TagOrder(first) > identifier)
        {
            return false;
        }

        Examine(record);
        if (tag == identifier)
        {
            return record.IndexOf("=001"u8) < 0 && !record.Contains((byte)'$');
        }

        // Where every field has a blank line after it, one more says nothing, and fields may be in any order.
        return !_hasAdjacentFields || (!isAfterText && tag >= _lastTag);
    }

    private void Examine(ReadOnlySpan<byte> record)
    {
        if (_examined.Offset != Input.Offset)
        {
            (_examined, _hasAdjacentFields) = ((Input.Offset, 0), false);
        }

        var rest = record[_examined.Length..];
        var isAfterField = false;
        while (!rest.IsEmpty)
        {
            var field = MrkLine.Field(NextLine(ref rest));
            _hasAdjacentFields |= isAfterField && !field.IsEmpty;
            isAfterField = !field.IsEmpty;
            if (isAfterField)
            {
                _lastTag = TagOrder(field);
            }
        }

        _examined.Length = record.Length;
    }
}
