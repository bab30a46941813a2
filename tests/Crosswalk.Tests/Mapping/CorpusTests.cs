namespace Crosswalk.Tests.Mapping;

/// <summary>The same properties on real records, where they are at hand.</summary>
public class CorpusTests
{
    [Theory]
    [InlineData(Dialect.Unimarc)]
    [InlineData(Dialect.Marc21)]
    public void Every_real_record_is_read_and_passes_the_audit(Dialect dialect)
    {
        var records = Directory.GetFiles(Repository.Corpus(dialect.Key())).SelectMany(Bytes.RecordsAt).ToList();

        records.Count.ShouldBeGreaterThan(1000);
        records.ShouldAllBe(record => record.Dialect == dialect);
        records.ForEach(Audit.FindingsAreCompleteAndTrue);
        records.ForEach(Audit.OneWayFindingsAreComplete);
        records.ForEach(Audit.ResultIsValid);
        records.ForEach(Audit.NoFieldMultiplies);
        records.ForEach(record => Audit.LosslessIsExact(record));
    }
}
