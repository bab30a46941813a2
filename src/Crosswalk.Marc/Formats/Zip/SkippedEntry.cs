using Crosswalk.Marc.Formats.Iso2709;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Marc.Formats.Zip;

/// <summary>Stands for a file that lies beside the records in an archive. Its one frame is the note that says so.</summary>
internal sealed class SkippedEntry(Finding note) : Framer(new InputBuffer(Stream.Null))
{
    private bool _isTold;

    public static RecordSource Source(string name, MarcFormatException refusal)
    {
        var note = Finding.Repaired(FileReasons.Junk, new("reading.foreign-member", refusal.Layout ?? "")) with { Value = name };
        return new RecordSource(MarcFormat.Iso2709, new SkippedEntry(note), new Iso2709Parser()) { Entry = name };
    }

    protected override Frame? Cut()
    {
        if (_isTold)
        {
            return null;
        }

        _isTold = true;
        return new Frame(Bytes: default, Offset: 0, note);
    }
}
