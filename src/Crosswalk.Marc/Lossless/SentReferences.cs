using Crosswalk.Marc.Charsets;

namespace Crosswalk.Marc.Lossless;

/// <summary>A partner that turns a code page into UTF-8 may keep the references that stood for what that page lacks.</summary>
internal static class SentReferences
{
    /// <summary>Expands them in each field that then reads as it was sent.</summary>
    public static MarcRecord Expand(MarcRecord record)
    {
        var sent = SentFingerprints.Of(record);
        var fingerprint = new FieldFingerprint(record.Kind);
        bool IsSent(Field field) => sent.Contains(fingerprint.Of(field, record.Dialect));

        var expanded = record.MapText(text => UnicodeForms.Nfc(CharacterReferences.Expand(text))).Fields;
        return record.With([.. record.Fields.Zip(expanded, (field, other) => !IsSent(field) && IsSent(other) ? other : field)]);
    }
}
