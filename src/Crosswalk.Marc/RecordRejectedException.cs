namespace Crosswalk.Marc;

/// <summary>Abandons one record from deep in a parser or formatter. It is caught at the record's edge and becomes a finding.</summary>
internal sealed class RecordRejectedException(string reason, Phrase words) : Exception(words.ToString())
{
    public Finding Finding { get; } = Finding.Rejected(reason, words);

    public static RecordRejectedException Malformed(Phrase cause) => new(FileReasons.Malformed, new("reading.malformed", cause));
}
