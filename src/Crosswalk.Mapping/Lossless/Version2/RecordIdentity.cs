using Crosswalk.Mapping.Definitions;

namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>Tells a record that was edited from another one, onto which its storage fields were copied.</summary>
internal static class RecordIdentity
{
    // In UNIMARC: the title proper, other title information, and the number and name of a part.
    private const string TitleCodes = "aehi";

    public static bool HasSentId(MarcRecord returned, PartnerChanges changes) =>
        returned.IndexOf(Tags.Identifier) is >= 0 and var at && changes.IsIntact(at);

    /// <summary>For a record without the 001 that it was sent with. Partners renumber records, so that alone proves nothing.</summary>
    public static bool IsSame(MarcRecord returned, SentField[] sent, Removals removals, bool hasSameTitle)
    {
        var dataFields = sent.Count(field => !Tags.IsControl(Tags.Number(field.Tag)));
        var isNumbered = returned.Id is not null || Array.Exists(sent, field => field.Tag == Tags.Identifier);
        return isNumbered
            ? hasSameTitle && removals.FieldCount * 2 <= dataFields
            : hasSameTitle || removals.FieldCount * 2 < dataFields;
    }

    /// <summary>Compares the title, or the heading of an authority record, which may have grown.</summary>
    /// <param name="before">The fields of the record as it left, in UNIMARC.</param>
    /// <param name="after">Those of the returned record, in UNIMARC.</param>
    /// <param name="changes">What the partner did.</param>
    /// <param name="unimarc">It names the field.</param>
    public static bool HasSameTitle(
        IEnumerable<Field> before, IEnumerable<ConvertedField> after, PartnerChanges changes, FormatDefinition unimarc)
    {
        bool Counts(char code) => unimarc.Kind == RecordKind.Authority ? char.IsAsciiLetterLower(code) : TitleCodes.Contains(code);
        var titles = after.Where(each => IsTitle(each.Field, unimarc)).ToList();
        var wanted = Wording.Of(before.FirstOrDefault(field => IsTitle(field, unimarc))).Where(subfield => Counts(subfield.Code));
        return titles.Exists(title => title.Origins.Length > 0 && title.Origins.All(changes.IsIntact))
            || !wanted.Except(titles.SelectMany(title => Wording.Of(title.Field))).Any();
    }

    /// <summary>Without its punctuation, a MARC 21 title may convert to another one, although it has lost nothing.</summary>
    public static bool HasWholeTitle(MarcRecord source, Removals removals, FormatDefinition unimarc) =>
        source.Dialect == Dialect.Unimarc
        && source.Fields.Index().Any(entry => IsTitle(entry.Item, unimarc) && !removals.Touched.Contains(entry.Index));

    private static bool IsTitle(Field field, FormatDefinition unimarc) =>
        unimarc.IsHeading(field) || field.TagNumber == unimarc.Scripts.TitleTag;
}
