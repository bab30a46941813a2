using Crosswalk.Marc.Charsets;
using CsCheck;

namespace Crosswalk.Tests.Mapping;

public class ConversionPropertyTests
{
    private const int Cases = 1000;

    public static TheoryData<Dialect> Dialects => [Dialect.Unimarc, Dialect.Marc21];

    public static MatrixTheoryData<Dialect, bool> DialectsAndPaths => new([Dialect.Unimarc, Dialect.Marc21], [false, true]);

    [Theory]
    [MemberData(nameof(DialectsAndPaths))]
    public void Nothing_is_lost_in_silence_and_nothing_that_returns_is_called_dropped(Dialect from, bool isFast) =>
        Sources(from, isFast).ForAll(Cases, Audit.FindingsAreCompleteAndTrue);

    [Theory]
    [MemberData(nameof(DialectsAndPaths))]
    public void Nothing_is_lost_in_silence_on_a_one_way_trip(Dialect from, bool isFast) =>
        Sources(from, isFast).ForAll(Cases, Audit.OneWayFindingsAreComplete);

    [Theory]
    [MemberData(nameof(DialectsAndPaths))]
    public void Even_nonsense_converts_to_a_valid_record(Dialect from, bool isFast) =>
        Sources(from, isFast).ForAll(Cases, Audit.ResultIsValid);

    [Theory]
    [MemberData(nameof(DialectsAndPaths))]
    public void A_lossless_trip_is_exact(Dialect from, bool isFast) =>
        Sources(from, isFast).ForAll(Cases, source => Audit.LosslessIsExact(source));

    [Theory]
    [MemberData(nameof(Dialects))]
    public void A_lossless_trip_is_exact_when_the_partner_reorders_and_decomposes(Dialect from) =>
        Generated.Catalogued(from).ForAll(Cases / 2, source => Audit.LosslessIsExact(source, ReorderAndDecompose));

    [Theory]
    [MemberData(nameof(Dialects))]
    public void The_fast_path_gives_the_same_record_and_findings(Dialect from)
    {
        var converter = new Converter();
        Generated.Unmarked(from).ForAll(Cases, source =>
        {
            source.IsFreeOfMarkers.ShouldBeTrue();

            var fast = converter.Across(source);
            var slow = converter.Across(source.With(source.Fields));

            fast.Record.Content().ShouldBe(slow.Record.Content());
            fast.Findings.ShouldBe(slow.Findings);
        });
    }

    private static Gen<MarcRecord> Sources(Dialect from, bool isFast) => isFast ? Generated.Unmarked(from) : Generated.Catalogued(from);

    private static MarcRecord ReorderAndDecompose(MarcRecord sent) => sent.With([.. sent.Fields.Reverse()]).MapText(UnicodeForms.Nfd);
}
