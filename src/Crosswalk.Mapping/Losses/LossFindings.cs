using System.Collections.Concurrent;
using Crosswalk.Mapping.Engine;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Losses;

/// <summary>The finding for each way in which an element can fail to survive.</summary>
internal static class LossFindings
{
    public static readonly Finding UnmappedEmbeddedField = Kept(FindingKind.Dropped, Reasons.EmbeddedField, new("losses.embedded-part"));
    public static readonly Finding LostMarkers = new(FindingKind.Changed, Reasons.NonSort, new("losses.lost-markers"));
    public static readonly Finding OtherScriptLink = new(FindingKind.Changed, Reasons.ScriptLink, new("losses.other-script-link"));
    public static readonly Finding OtherWords = Kept(FindingKind.Changed, Reasons.Reworded, new("losses.other-words"));
    public static readonly Finding NotRestored = Kept(FindingKind.Changed, Reasons.OneWay, new("losses.not-restored"));
    public static readonly Finding OtherSubfield = Kept(FindingKind.Moved, Reasons.SharedSubfield, new("losses.other-subfield"));
    public static readonly Finding SaidTwice = Kept(FindingKind.Moved, Reasons.Duplicate, new("losses.said-twice"));
    public static readonly Finding OtherTechnique = Kept(FindingKind.Moved, Reasons.EmbeddedField, new("losses.other-technique"));
    public static readonly Finding OtherEmbeddedField = Kept(FindingKind.Changed, Reasons.EmbeddedField, new("losses.other-embedding"));
    public static readonly Finding KeptByLossless = new(FindingKind.Carried, Reasons.Lossless, new("losses.stored"));
    public static readonly Finding TooLargeToStore = new(FindingKind.Dropped, Reasons.Inexact, new("losses.too-large-to-store"));
    public static readonly Finding NoHeading = Finding.Rejected(Reasons.NoHeading, new("losses.no-heading"));
    public static readonly Finding UnfitHeading = Finding.Rejected(Reasons.NoHeading, new("losses.unfit-heading"));

    public static readonly Finding OtherCode = Kept(FindingKind.Changed, Reasons.CoarserCode, new("losses.other-code")) with
    {
        OneWayWords = new("losses.nearest-code"),
    };

    public static readonly Finding SkippedRecord = new(FindingKind.Dropped, Reasons.Skipped, new("losses.skipped"))
    {
        AcceptedBecause = "A condition under skip holds for it.",
    };

    private static readonly Finding UnmappedElement = Kept(FindingKind.Dropped, Reasons.Unmapped, new("losses.no-place"));
    private static readonly Finding OwnerlessLink = new(FindingKind.Dropped, Reasons.AuthorityLink, new("losses.ownerless-link"));
    private static readonly Finding UnlistedCode = new(FindingKind.Dropped, Reasons.UnknownCode, new("losses.unlisted-code"));
    private static readonly Finding MisshapenValue = new(FindingKind.Dropped, Reasons.WrongForm, new("losses.wrong-form"));
    private static readonly Finding SecondValue = Kept(FindingKind.Dropped, Reasons.NotRepeatable, new("losses.second-value"));

    // Many records have such fields, and each wording is then made once.
    private static readonly ConcurrentDictionary<(FieldOutcome, string Carrier), Finding> UnconvertedFields = [];

    /// <summary>Why an element that no rule took was dropped.</summary>
    public static Finding Dropped(ElementOutcome outcome, bool isEmbedded) => outcome switch
    {
        ElementOutcome.AuthorityLink => OwnerlessLink,
        ElementOutcome.UnknownCode => UnlistedCode,
        ElementOutcome.WrongForm => MisshapenValue,
        ElementOutcome.NotRepeatable => SecondValue,
        _ => isEmbedded ? UnmappedEmbeddedField : UnmappedElement,
    };

    /// <summary>Why a subfield is not in the result.</summary>
    public static Finding Dropped(Ledger ledger, int field, int subfield, bool isEmbedded)
    {
        if (ledger[field, subfield] != ElementOutcome.Omitted)
        {
            return Dropped(ledger[field, subfield], isEmbedded);
        }

        var rule = ledger.Omissions.Find(omission => omission.Field == field && omission.Subfield == subfield).Rule;
        return Kept(FindingKind.Dropped, Reasons.DroppedByRule, WithAbout(new("losses.omitted", rule.Id), rule));
    }

    /// <summary>Why a field that no rule converted is not in the result as such.</summary>
    public static Finding Unconverted(Ledger ledger, int index) => ledger[index] == FieldOutcome.DroppedByRule
        ? DroppedByRule(ledger.DroppingRuleOf(index), ledger.TargetOf(index))
        : UnconvertedFields.GetOrAdd((ledger[index], ledger.CarrierTag), Unconverted);

    public static Finding OtherField(string tag) => Kept(FindingKind.Moved, Reasons.SharedField, new("losses.other-field", tag));

    private static Finding Unconverted((FieldOutcome Outcome, string Carrier) field) => field.Outcome switch
    {
        FieldOutcome.Carried => new(FindingKind.Carried, Reasons.Unmapped, new("losses.carried", field.Carrier)),
        FieldOutcome.CarriedUnfit => new(FindingKind.Carried, Reasons.Unmapped, new("losses.carried-unfit", field.Carrier)),
        FieldOutcome.Blank => new(FindingKind.Dropped, Reasons.DroppedByRule, new("losses.blank")),
        FieldOutcome.Unfit => new(FindingKind.Dropped, Reasons.Unmapped, new("losses.unfit", field.Carrier)),
        _ => new(FindingKind.Dropped, Reasons.Unmapped, new("losses.unmapped", field.Carrier)),
    };

    private static Finding DroppedByRule(Rule rule, string? repeatedTag) => repeatedTag is null
        ? Kept(FindingKind.Dropped, Reasons.DroppedByRule, WithAbout(new("losses.dropped", rule.Id), rule))
        : Kept(FindingKind.Moved, Reasons.Duplicate, new("losses.repeats-field", rule.Id, repeatedTag));

    private static Phrase WithAbout(Phrase words, Rule rule) =>
        rule.About is { } about ? new("losses.with-about", words, about.Trim()) : words;

    /// <summary>A loss that --lossless avoids, which is worth saying only where there is a way back.</summary>
    private static Finding Kept(FindingKind kind, string reason, Phrase words) =>
        new(kind, reason, new("losses.with-way-back", words)) { OneWayWords = words };
}
