using Crosswalk.Marc.Charsets;

namespace Crosswalk.Marc.Lossless;

/// <summary>
/// Finds the character set of a record that is on a lossless trip. No guess is needed: in the right set, its fields have the
/// fingerprints that they were sent with. Read in a wrong one, they would pass for the partner's edits.
/// </summary>
internal static class ProvenCharset
{
    // Of sets that fit equally well, the likelier is taken.
    private static readonly Lazy<Charset[]> Writable = new(() =>
    [
        .. CharacterTable.Rows("likely-sets.csv").Select(row => Charset.Named(row.Text("set")))
            .Concat([Charset.Utf8, Charset.Named("iso-5428"), Charset.Named("latin-1")])
            .Concat(CodePageCharset.All())
            .Distinct(),
    ]);

    /// <summary>Null if the fingerprints settle nothing, as when every field that is not ASCII was edited.</summary>
    /// <param name="raw">The record with each byte as one character.</param>
    /// <param name="guess">The set that its bytes suggest.</param>
    /// <param name="decode">Reads a part of <paramref name="raw"/> in a set.</param>
    public static Charset? Of(MarcRecord raw, Charset guess, Func<MarcRecord, Charset, MarcRecord> decode)
    {
        var sent = SentFingerprints.Of(raw);
        if (sent.Count == 0)
        {
            return null;
        }

        var fingerprint = new FieldFingerprint(raw.Kind);
        bool IsSent(Field field) => sent.Contains(fingerprint.Of(field, raw.Dialect));
        int CountSent(MarcRecord part, Charset charset) => decode(part, charset).Fields.Count(IsSent);

        var telling = raw.With(raw.Fields.RemoveAll(field => !field.Body.AsSpan().ContainsAnyExceptInRange(' ', '~')));
        var guessed = decode(telling, guess).Fields;
        var doubtful = telling.With([.. telling.Fields.Where((_, index) => !IsSent(guessed[index]))]);
        if (doubtful.Fields.IsEmpty)
        {
            return telling.Fields.IsEmpty ? null : guess;
        }

        var (best, most) = (default(Charset), telling.Fields.Length - doubtful.Fields.Length);
        foreach (var charset in Writable.Value)
        {
            if (CountSent(doubtful, charset) > 0 && CountSent(telling, charset) is var count && count > most)
            {
                (best, most) = (charset, count);
            }

            if (most == telling.Fields.Length)
            {
                break;
            }
        }

        return best;
    }
}
