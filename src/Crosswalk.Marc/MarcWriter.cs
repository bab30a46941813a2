using Crosswalk.Marc.Charsets;
using Crosswalk.Marc.Reading;
using Crosswalk.Marc.Writing;

namespace Crosswalk.Marc;

/// <summary>Writes records to a stream. Dispose it to finish the file; the stream is left open.</summary>
public sealed class MarcWriter : IDisposable
{
    private readonly RecordEncoder _encoder;
    private readonly RecordSink _sink;
    private readonly ByteBuffer _bytes = new();
    private long _count;
    private bool _isFinished;

    /// <summary>Starts a file.</summary>
    /// <param name="stream">Takes the file.</param>
    /// <param name="format">The file's format.</param>
    /// <param name="encoding"><c>utf-8</c>, <c>marc-8</c>, <c>iso-5426</c> or a code page. XML and JSON take UTF-8 only.</param>
    /// <exception cref="ArgumentException">The character set is unknown, or the format cannot be written in it.</exception>
    public MarcWriter(Stream stream, MarcFormat format, string encoding = "utf-8")
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(encoding);
        _encoder = new RecordEncoder(RecordFormatter.For(format, Charset.Named(encoding)));
        _sink = new RecordSink(stream, _encoder.Formatter);
    }

    /// <summary>Writes one record, declaring in it the character set used.</summary>
    /// <returns>What had to change to fit the format. If a finding is <see cref="FindingKind.Rejected"/>, nothing was written.</returns>
    public IReadOnlyList<Finding> Write(MarcRecord record)
    {
        ArgumentNullException.ThrowIfNull(record);
        ObjectDisposedException.ThrowIf(_isFinished, this);
        if (record.Fields.OfType<DataField>().FirstOrDefault(HasUnwritableCode) is { } field)
        {
            return [Finding.Rejected(FileReasons.Malformed, new("writing.unwritable-code", field.Tag))];
        }

        var findings = new List<Finding>();
        var cleaned = TextRepair.RemoveControls(record, findings);
        var fitted = _encoder.Fit(cleaned, findings);
        _count++;
        _bytes.Length = 0;
        if (_encoder.TryWrite(fitted, _count, _bytes, findings))
        {
            _sink.Write(_bytes.Written);
        }

        return findings;
    }

    /// <summary>Writes the end of the file, and flushes the stream.</summary>
    public void Dispose()
    {
        if (!_isFinished)
        {
            _isFinished = true;
            _sink.Finish();
        }
    }

    private static bool HasUnwritableCode(DataField field) =>
        IsUnwritable(field.Indicator1)
        || IsUnwritable(field.Indicator2)
        || field.Subfields.Any(subfield => subfield.Code == ' ' || IsUnwritable(subfield.Code));

    private static bool IsUnwritable(char code) => code is < ' ' or > '~' or '$';
}
