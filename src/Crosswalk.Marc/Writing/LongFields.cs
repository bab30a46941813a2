using System.Collections.Immutable;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Marc.Writing;

/// <summary>Splits a note that is too long for one field over several, between subfields or words.</summary>
internal static class LongFields
{
    // No character takes more: a numeric reference between two escape sequences.
    private const int MostBytesPerCharacter = 16;
    private const int MostUtf8BytesPerCharacter = 4;

    // Two indicators and a terminator; a delimiter and a code.
    private const int FieldOverhead = 3;
    private const int SubfieldOverhead = 2;

    public static MarcRecord Split(MarcRecord record, RecordFormatter formatter, List<Finding> findings)
    {
        var limit = formatter.MaxFieldBytes;
        if (limit == int.MaxValue)
        {
            return record;
        }

        var charset = formatter.Charset;
        List<Field>? fields = null;
        for (var i = 0; i < record.Fields.Length; i++)
        {
            if (record.Fields[i] is DataField field && IsNote(field, record) && IsTooLong(field, limit, charset))
            {
                var parts = Parts(field, limit, charset);
                fields ??= [.. record.Fields[..i]];
                fields.AddRange(parts);
                var occurrence = Occurrences.Of(record.Fields.AsSpan())[i];
                findings.Add(SplitFinding(field, occurrence, parts.Count));
            }
            else
            {
                fields?.Add(record.Fields[i]);
            }
        }

        return fields is null ? record : record.With([.. fields]);
    }

    private static Finding SplitFinding(DataField field, int occurrence, int partCount)
    {
        return new Finding(FindingKind.Changed, FileReasons.LongField, new("writing.split-field", field.Tag, partCount))
        {
            Tag = field.Tag,
            Occurrence = occurrence,
            Element = Finding.WholeField,
            Value = field.Body,
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNote(Field field, MarcRecord record) => (record.Dialect, field.TagNumber) switch
    {
        (Dialect.Unimarc, >= 300 and < 400) => true,
        (Dialect.Unimarc, >= 810 and < 840) or (Dialect.Marc21, >= 663 and < 690) => record.Kind == RecordKind.Authority,
        (Dialect.Marc21, >= 500 and < 600) => record.Kind != RecordKind.Authority,
        _ => false,
    };

    private static bool IsTooLong(DataField field, int limit, Charset charset)
    {
        var characters = 0;
        foreach (var subfield in field.Subfields)
        {
            characters += subfield.Value.Length + SubfieldOverhead;
        }

        var mostBytes = charset == Charset.Utf8 ? MostUtf8BytesPerCharacter : MostBytesPerCharacter;
        return characters > limit / mostBytes && Size(field, charset) > limit;
    }

    private static int Size(DataField field, Charset charset) =>
        FieldOverhead + field.Subfields.Sum(subfield => Size(subfield.Value, charset));

    private static List<Field> Parts(DataField field, int limit, Charset charset)
    {
        var parts = new List<Field>();
        var part = ImmutableArray.CreateBuilder<Subfield>();
        var room = limit - FieldOverhead;
        foreach (var (code, value) in field.Subfields)
        {
            foreach (var piece in Pieces(value, limit - FieldOverhead, charset))
            {
                var size = Size(piece, charset);
                var wouldRepeatCode = part.Count > 0 && part[^1].Code == code;
                var isCut = piece.Length < value.Length;
                if (size > room || (wouldRepeatCode && isCut))
                {
                    parts.Add(field.With(part.DrainToImmutable()));
                    room = limit - FieldOverhead;
                }

                part.Add(new Subfield(code, piece));
                room -= size;
            }
        }

        parts.Add(field.With(part.DrainToImmutable()));
        return parts;
    }

    private static IEnumerable<string> Pieces(string text, int room, Charset charset)
    {
        var start = 0;
        while (start < text.Length)
        {
            var length = FittingLength(text, start, room, charset);
            var end = start + length;
            var space = end < text.Length ? text.LastIndexOf(' ', end, length / 2) : -1;
            if (space > start)
            {
                yield return text[start..space];
                start = space + 1;
                continue;
            }

            while (end < text.Length && end > start + 1 && BelongsToCharacterBefore(text[end]))
            {
                end--;
            }

            yield return text[start..end];
            start = end;
        }
    }

    private static int FittingLength(string text, int start, int room, Charset charset)
    {
        var length = Math.Min(room, text.Length - start);
        while (Size(text.Substring(start, length), charset) > room)
        {
            length -= Math.Max(1, length / 16);
        }

        return length;
    }

    private static bool BelongsToCharacterBefore(char c) =>
        char.IsLowSurrogate(c) || char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    private static int Size(string text, Charset charset)
    {
        if (charset == Charset.Utf8)
        {
            return Encoding.UTF8.GetByteCount(text) + SubfieldOverhead;
        }

        var bytes = new ByteBuffer();
        charset.Encode(text, bytes);
        return bytes.Length + SubfieldOverhead;
    }
}
