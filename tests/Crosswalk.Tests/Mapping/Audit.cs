using System.Text.RegularExpressions;
using Crosswalk.Mapping.Checking;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Tests.Mapping;

/// <summary>
/// What must hold for any record. It compares by counting, and has its own notion of the same text,
/// so that it cannot share a mistake with the engine's comparison.
/// </summary>
internal static class Audit
{
    private static readonly Converter Dropping = new(new() { DropUnmapped = true });
    private static readonly Converter OneWay = new(new() { DropUnmapped = true, LossCheck = LossCheck.OneWay });
    private static readonly Converter Plain = new(new() { CheckRoundTrip = false });
    private static readonly Converter Lossless = new(new() { Lossless = true, CheckRoundTrip = false });

    public static void FindingsAreCompleteAndTrue(MarcRecord source)
    {
        var there = Dropping.Across(source);
        var returned = CountSubfields(Dropping.Across(there.Record).Record);
        foreach (var (subfield, times) in CountSubfields(source))
        {
            var (tag, code, text) = subfield;
            var told = there.Findings.Where(finding => MayBeAbout(finding, tag, code)).ToList();
            var cameBack = returned.GetValueOrDefault(subfield) >= times;
            if (cameBack)
            {
                told.Where(finding => CallsDropped(finding, code, text)).ShouldBeEmpty($"{tag} ${code} came back");
            }
            else
            {
                told.ShouldNotBeEmpty($"{tag} ${code} \"{text}\" was lost in silence");
            }
        }
    }

    /// <summary>With no way back to compare, each word of the text must be in the result, or its subfield in a finding.</summary>
    public static void OneWayFindingsAreComplete(MarcRecord source)
    {
        var there = OneWay.Across(source);
        var written = there.Record.Fields.OfType<DataField>().SelectMany(field => field.Subfields).SelectMany(each => WordsOf(each.Value));
        var words = written.ToHashSet();
        foreach (var (tag, code, text) in CountSubfields(source).Keys.Where(each => IsText(source.Dialect, each.Tag, each.Code)))
        {
            // A label before a colon may be said by the tag.
            var isWritten = WordsOf(text[(text.IndexOf(':') + 1)..]).All(words.Contains);
            var isTold = there.Findings.Any(finding => MayBeAbout(finding, tag, code));
            (isWritten || isTold).ShouldBeTrue($"{tag} ${code} \"{text}\" was lost in silence");
        }
    }

    public static void ResultIsValid(MarcRecord source)
    {
        var result = Dropping.Across(source).Record;

        var faults = Validator.Check(result, Plain.Rulebook);

        faults.Where(fault => fault.Place != "001" || source.Id is not null).ShouldBeEmpty();
    }

    public static void NoFieldMultiplies(MarcRecord source)
    {
        MarcRecord Trip(MarcRecord record) => Plain.Across(Plain.Across(record).Record).Record;
        var once = Trip(source);

        Trip(once).Fields.Length.ShouldBeLessThanOrEqualTo(once.Fields.Length, once.ToString());
    }

    public static void LosslessIsExact(MarcRecord source, Func<MarcRecord, MarcRecord>? partner = null)
    {
        var sent = Lossless.Across(source).Record;
        var home = partner is null ? Lossless.Across(sent) : Plain.Across(partner(sent));

        home.Record.Content().ShouldBe(AsUnicode(source).Content());
        home.Findings.Where(finding => finding.Kind != FindingKind.Repaired).ShouldBeEmpty();
    }

    private static IEnumerable<string> WordsOf(string text) =>
        Regex.Matches(Regex.Replace(text.Normalize(), "[\u0098\u009C]", ""), @"\p{L}+").Select(word => word.Value.ToUpperInvariant());

    // Codes, numbers, labels and the terms for roles are translated, so their words need not arrive.
    private static bool IsText(Dialect dialect, string tag, char code) => char.IsAsciiLetter(code) && !Regex.IsMatch(
        $"{tag}{code}",
        dialect == Dialect.Unimarc ? "^([01]..|283|67.|68.|801).|^[67]..o|^54.z" : "^(0..|263|33[678]).|^[1678]..[ej]|^(246|7..)i|^242y");

    private static MarcRecord AsUnicode(MarcRecord record) => CharsetDeclaration.Write(record, Charset.Utf8);

    /// <summary>Whether the finding is about this subfield, or about a field or an embedded field that could hold it.</summary>
    private static bool MayBeAbout(Finding finding, string tag, char code)
    {
        var withoutPositions = finding.Element.Split('/')[0];
        return finding.Tag == tag && (withoutPositions == $"${code}" || withoutPositions is "$1" or "field");
    }

    private static bool CallsDropped(Finding finding, char code, string text) =>
        finding.Kind == FindingKind.Dropped && finding.Element == $"${code}" && SameText.Of(finding.Value!) == text;

    private static Dictionary<(string Tag, char Code, string Text), int> CountSubfields(MarcRecord record)
    {
        var subfields =
            from field in AsUnicode(record).Fields.OfType<DataField>()
            from subfield in field.Subfields
            where subfield.Value.Any(char.IsLetterOrDigit)
            select (field.Tag, subfield.Code, SameText.Of(subfield.Value));
        return subfields.CountBy(subfield => subfield).ToDictionary();
    }
}
