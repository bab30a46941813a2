using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Losses;
using Crosswalk.Marc.Formats.Iso2709;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Batch.Running;

/// <summary>What has become of the frame at hand. A thread has one, and fills it again for each frame.</summary>
internal sealed class Outcome
{
    public string File { get; private set; } = "";

    public long Number { get; private set; }

    public Frame Frame { get; private set; }

    public RecordParser Parser { get; private set; } = new Iso2709Parser();

    public string? Id { get; set; }

    public MarcRecord? Source { get; set; }

    /// <summary>The record as it was written.</summary>
    public MarcRecord? Result { get; set; }

    /// <summary>Which rule made each field of the result. Null if no rule ran.</summary>
    public ConversionTrace? Trace { get; set; }

    /// <summary>Null unless the record was converted back and compared.</summary>
    public SurvivalCounts? Survival { get; set; }

    public List<Finding> Findings { get; } = [];

    public bool IsSkipped { get; private set; }

    public int ItemsRead { get; set; }

    /// <summary>The fields of the result that stand for items, each with its columns.</summary>
    public List<(DataField Field, OrderedDictionary<string, char> Columns)> Items { get; } = [];

    public bool IsRejected => Findings is [.., { Kind: FindingKind.Rejected }];

    /// <summary>The words of the rejection, without the record's name. Null unless it is rejected.</summary>
    public Phrase? RejectedBecause { get; private set; }

    public RecordPlace Place => new(File, Number, Id);

    public void Begin(Chunk chunk, int index)
    {
        File = chunk.File;
        Number = chunk.NumberOf(index);
        Frame = chunk[index];
        Parser = chunk.Parser;
        Id = null;
        Source = null;
        IsSkipped = false;
        ItemsRead = 0;
        ForgetResult();
    }

    public void Skip()
    {
        ForgetResult();
        IsSkipped = true;
        Findings.Add(LossFindings.SkippedRecord);
    }

    /// <summary>What happened to a record that is not written no longer matters, so its rejection is its only finding.</summary>
    public void Reject(Finding cause)
    {
        ForgetResult();
        RejectedBecause = cause.Words;
        var name = Id is null ? $"{Number}" : $"{Number} ({Id})";
        Findings.Add(cause with { Words = new("common.rejected-record", name, Frame.Offset, cause.Words) });
    }

    private void ForgetResult()
    {
        Result = null;
        Trace = null;
        Survival = null;
        RejectedBecause = null;
        Findings.Clear();
        Items.Clear();
    }
}
