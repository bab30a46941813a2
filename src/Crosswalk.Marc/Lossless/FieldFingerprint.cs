using System.IO.Hashing;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Marc.Lossless;

/// <summary>
/// A number for a field's content that is blind to what a partner's system changes unasked: the Unicode form, spaces at the edges,
/// empty subfields and the spelling of markers. Users' records hold these, so the method may never change. It belongs to one thread.
/// </summary>
internal sealed class FieldFingerprint(RecordKind kind)
{
    private const byte SubfieldStart = 0x1F;

    private readonly ByteBuffer _bytes = new();

    /// <summary>It is blind to the declared character set too.</summary>
    public uint Of(Field field, Dialect dialect) =>
        AsDeclared(dialect == Dialect.Unimarc ? CharsetDeclaration.Write(field, Charset.Utf8, kind) : field);

    public uint AsDeclared(Field field)
    {
        _bytes.Length = 0;
        _bytes.AppendUtf8(field.Tag);
        if (field is DataField data)
        {
            _bytes.AppendUtf8([data.Indicator1, data.Indicator2]);
            foreach (var (code, value) in data.Subfields)
            {
                if (Plain(value) is { IsEmpty: false } text)
                {
                    _bytes.Append(SubfieldStart, (byte)code);
                    _bytes.AppendUtf8(text);
                }
            }
        }
        else
        {
            _bytes.AppendUtf8(Plain(field.Body));
        }

        return unchecked((uint)XxHash3.HashToUInt64(_bytes.Written));
    }

    private static ReadOnlySpan<char> Plain(string text)
    {
        var composed = UnicodeForms.Nfc(text);
        var marked = NonSortMarkers.MayBeIn(composed) ? NonSortMarkers.Normalize(composed) : composed;
        return marked.AsSpan().Trim(' ');
    }
}
