using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Writing;
using static Crosswalk.Marc.Formats.Iso2709.Iso2709Layout;

namespace Crosswalk.Marc.Formats.Iso2709;

internal sealed class Iso2709Formatter(Charset charset) : RecordFormatter(charset)
{
    private readonly bool _isUtf8 = charset == Charset.Utf8;

    public override int MaxFieldBytes => MaxFieldLength;

    public override void Format(MarcRecord record, long ordinal, ByteBuffer output)
    {
        var start = output.Length;
        var address = Leader.Length + (record.Fields.Length * EntryLength) + 1;
        output.GetSpan(address)[address - 1] = FieldEnd;
        output.Advance(address);
        for (var i = 0; i < record.Fields.Length; i++)
        {
            var field = record.Fields[i];
            var fieldStart = output.Length;
            WriteField(field, output);
            var fieldLength = output.Length - fieldStart;
            if (fieldLength > MaxFieldLength)
            {
                throw new RecordRejectedException(FileReasons.TooLong, new("writing.long-field", field.Tag, fieldLength, MaxFieldLength));
            }

            var entry = output.Written.Slice(start + Leader.Length + (i * EntryLength), EntryLength);
            entry[0] = (byte)field.Tag[0];
            entry[1] = (byte)field.Tag[1];
            entry[2] = (byte)field.Tag[2];
            WriteFourDigits(fieldLength, entry[TagLength..FieldStartPosition]);
            WriteFiveDigits(fieldStart - start - address, entry[FieldStartPosition..]);
        }

        output.Append(RecordEnd);
        var recordLength = output.Length - start;
        if (recordLength > MaxRecordLength)
        {
            throw new RecordRejectedException(FileReasons.TooLong, new("writing.long-record", recordLength, MaxRecordLength));
        }

        var leader = output.Written.Slice(start, Leader.Length);
        WriteLeader(record.Leader, leader);
        WriteFiveDigits(recordLength, leader[..LeaderLayout.NumberLength]);
        WriteFiveDigits(address, leader.Slice(LeaderLayout.BaseAddress, LeaderLayout.NumberLength));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WriteFourDigits(int number, Span<byte> digits)
    {
        var (high, low) = Math.DivRem((uint)number, 100);
        var digitPerByte = (high / 10) + ((high % 10) << 8) + ((low / 10) << 16) + ((low % 10) << 24);
        BinaryPrimitives.WriteUInt32LittleEndian(digits, FourZeros + digitPerByte);
    }

    private static void WriteFiveDigits(int number, Span<byte> digits)
    {
        digits[0] = (byte)('0' + ((uint)number / 10_000));
        WriteFourDigits(number % 10_000, digits[1..]);
    }

    /// <summary>It makes room once for the whole field.</summary>
    private static void WriteUtf8(DataField field, ByteBuffer output)
    {
        var subfields = field.Subfields.AsSpan();
        var characters = 2;
        foreach (var subfield in subfields)
        {
            characters += 2 + subfield.Value.Length;
        }

        var room = output.GetSpan(characters * ByteBuffer.MostUtf8BytesPerChar);
        (room[0], room[1]) = ((byte)field.Indicator1, (byte)field.Indicator2);
        var length = 2;
        foreach (var (code, value) in subfields)
        {
            (room[length], room[length + 1]) = (Delimiter, (byte)code);
            length += 2 + ByteBuffer.WriteUtf8(value, room[(length + 2)..]);
        }

        output.Advance(length);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteField(Field field, ByteBuffer output)
    {
        if (field is DataField plain && _isUtf8)
        {
            WriteUtf8(plain, output);
        }
        else if (field is DataField data)
        {
            output.Append((byte)data.Indicator1, (byte)data.Indicator2);
            foreach (var (code, value) in data.Subfields)
            {
                output.Append(Delimiter, (byte)code);
                Charset.Encode(value, output);
            }
        }
        else
        {
            Charset.Encode(field.Body, output);
        }

        output.Append(FieldEnd);
    }
}
