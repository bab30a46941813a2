using System.Buffers;
using System.Net;
using System.Text;
using System.Xml;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Xml;

/// <summary>Escapes what XML forbids but exports hold: a bare ampersand or angle bracket, bits of HTML, and control characters.</summary>
internal static class XmlEscaping
{
    private const string CdataOpening = "<![CDATA[";
    private const string CdataClosing = "]]>";

    private static readonly char[] Controls =
        [.. Enumerable.Range(0, ' ').Select(code => (char)code).Except("\t\n\r"), '\uFFFE', '\uFFFF'];

    private static readonly SearchValues<char> Forbidden = SearchValues.Create(Controls);
    private static readonly SearchValues<char> Suspects = SearchValues.Create([.. Controls, '&', '<']);

    public static string Mend(ReadOnlySpan<char> text, RecordBuilder record)
    {
        var mended = new StringBuilder(text.Length);
        string? firstFault = null;
        for (var at = text.IndexOfAny(Suspects); at >= 0; at = text.IndexOfAny(Suspects))
        {
            mended.Append(text[..at]);
            text = text[at..];
            if (Replacement(text) is var (length, replacement))
            {
                firstFault ??= text[..length].ToString();
                mended.Append(replacement);
                text = text[length..];
            }
            else
            {
                text = text[CopySound(text, mended)..];
            }
        }

        if (firstFault is not null)
        {
            record.Repair(FileReasons.Malformed, new("reading.unescaped-xml"), firstFault);
        }

        return mended.Append(text).ToString();
    }

    /// <summary>Null unless the text opens with a sign that wants escaping.</summary>
    private static (int Length, string Text)? Replacement(ReadOnlySpan<char> text) => text switch
    {
        ['&', ..] => AmpersandReplacement(text),
        ['<', '<', not '/', ..] => (2, "&lt;&lt;"),
        ['<', 'b' or 'B', 'r' or 'R', '>', ..] when !text[4..].StartsWith("</br>", StringComparison.OrdinalIgnoreCase) => (4, "<br/>"),
        ['<', not ('/' or '!' or '?') and var next, ..] when !XmlConvert.IsStartNCNameChar(next) => (1, "&lt;"),
        _ => null,
    };

    private static (int Length, string Text)? AmpersandReplacement(ReadOnlySpan<char> text)
    {
        var name = XmlReference.NameAt(text);
        if (XmlReference.Point(name) >= 0)
        {
            return null;
        }

        // A name of HTML, such as &eacute;, means its character.
        var reference = $"&{name};";
        return WebUtility.HtmlDecode(reference) is [var character] ? (reference.Length, CharacterReferences.For(character)) : (1, "&amp;");
    }

    /// <summary>Copies a sign, or a whole section in which signs are text already, and returns its length.</summary>
    private static int CopySound(ReadOnlySpan<char> text, StringBuilder mended)
    {
        var isCdata = text.StartsWith(CdataOpening);
        var length = text switch
        {
            _ when isCdata => LengthThrough(text, CdataClosing),
            ['<', '!', '-', '-', ..] => LengthThrough(text, "-->"),
            ['<', '?', ..] => LengthThrough(text, "?>"),
            _ => 1,
        };

        // Control characters pass the XML reader as references, and are removed and reported later.
        text = text[..length];
        for (var at = text.IndexOfAny(Forbidden); at >= 0; at = text.IndexOfAny(Forbidden))
        {
            var reference = CharacterReferences.For(text[at]);
            mended.Append(text[..at]).Append(isCdata ? CdataClosing + reference + CdataOpening : reference);
            text = text[(at + 1)..];
        }

        mended.Append(text);
        return length;
    }

    private static int LengthThrough(ReadOnlySpan<char> text, string closing)
    {
        var at = text.IndexOf(closing);
        return at < 0 ? text.Length : at + closing.Length;
    }
}
