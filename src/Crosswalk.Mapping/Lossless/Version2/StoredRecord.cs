namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>All that a record takes along on a lossless trip.</summary>
/// <param name="Source">The record as it was before it was converted.</param>
/// <param name="SentLeader">The leader of the converted record.</param>
/// <param name="Sent">The fields of the converted record.</param>
/// <param name="Options">Those of the way out. Only an edited field needs them.</param>
internal sealed record StoredRecord(MarcRecord Source, Leader SentLeader, SentField[] Sent, ConverterOptions Options);

/// <summary>A field of the converted record, as far as is needed to know it again.</summary>
/// <param name="Tag">Its tag.</param>
/// <param name="Fingerprint">See <see cref="Marc.Lossless.FieldFingerprint"/>.</param>
/// <param name="Sources">The indexes of the source fields that it came from. One that came from the leader alone has none.</param>
internal readonly record struct SentField(string Tag, uint Fingerprint, int[] Sources);
