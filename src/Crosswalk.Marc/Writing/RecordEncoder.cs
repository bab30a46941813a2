using System.Text;
using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Writing;

/// <summary>Fits a record to its format and character set, reports what that takes, and writes it. Threads share one.</summary>
internal sealed class RecordEncoder(RecordFormatter formatter)
{
    /// <summary>For records that are only looked at: it has every character, and no limit on length.</summary>
    public static RecordEncoder Unlimited { get; } = new(RecordFormatter.For(MarcFormat.MarcXml, Charset.Utf8));

    public RecordFormatter Formatter { get; } = formatter;

    /// <summary>The record as a reader of the output will see it.</summary>
    public MarcRecord Fit(MarcRecord record, List<Finding> findings)
    {
        var charset = Formatter.Charset;
        if (charset != Charset.Utf8)
        {
            record = ThroughCharset(record, charset, findings);
        }

        var declared = CharsetDeclaration.Write(record, charset);
        return LongFields.Split(declared, Formatter, findings);
    }

    /// <summary>
    /// Writes a fitted record after the format's separator. Returns false, with a rejection among the findings, if it cannot.
    /// </summary>
    public bool TryWrite(MarcRecord record, long ordinal, ByteBuffer output, List<Finding> findings)
    {
        var start = output.Length;
        try
        {
            output.Append(Formatter.Separator);
            Formatter.Format(record, ordinal, output);
            return true;
        }
        catch (RecordRejectedException rejected)
        {
            output.Length = start;
            findings.Add(rejected.Finding);
            return false;
        }
    }

    private static MarcRecord ThroughCharset(MarcRecord record, Charset charset, List<Finding> findings)
    {
        var buffer = new ByteBuffer();
        var lacking = new Finding(FindingKind.Changed, FileReasons.UnencodableCharacter, new("writing.unencodable", charset));
        TextRepair.Report(record, text => !TryEncode(text, charset, buffer), findings, lacking);
        return record.MapText(text => ReadBack(text, charset, buffer));
    }

    private static string ReadBack(string text, Charset charset, ByteBuffer buffer)
    {
        if (Ascii.IsValid(text))
        {
            return text;
        }

        // What the set lacks is written as a reference, which is read back too.
        TryEncode(text, charset, buffer);
        return charset.Decode(buffer.Written);
    }

    private static bool TryEncode(string text, Charset charset, ByteBuffer buffer)
    {
        buffer.Length = 0;
        return charset.Encode(text, buffer);
    }
}
