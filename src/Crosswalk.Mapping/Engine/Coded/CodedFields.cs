using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Coded;

/// <summary>Runs the rules that work position by position. Several may fill one field, so it is a draft until the record ends.</summary>
internal sealed class CodedFields(ConversionContext context)
{
    private readonly List<CodedDraft> _drafts = [];
    private int _inUse;

    public void Apply(Rule rule, int index, in FieldView field)
    {
        var draft = DraftFor(rule);
        var origin = new Origin(index, rule);
        var isLeader = field.TagNumber == Tags.LeaderNumber;
        draft.IsWanted |= isLeader;
        var isTaken = WriteRows(rule, index, field, draft) || isLeader;

        var to = rule.Sides[context.To];
        foreach (var fallback in to.Defaults)
        {
            if (!draft.HasDefaultFor(fallback.Address) && context.Holds(fallback.When, field))
            {
                draft.Fill(fallback.Address, fallback.Text);
            }
        }

        if (isTaken)
        {
            var ledger = context.Ledger;
            ledger[index] = FieldOutcome.Converted;
            ledger.EnterTarget(index, ledger.TargetOf(index) ?? draft.Tag);
            draft.Origins.Add(origin);
        }

        if (to.TagNumber == Tags.LeaderNumber)
        {
            draft.CopyTo(context.Result.Index.Leader);
            context.Result.LeaderRules.Add(rule);
            context.Conditions.ForgetLeaders();
        }
    }

    public void Finish()
    {
        var result = context.Result;
        for (var i = 0; i < _inUse; i++)
        {
            var draft = _drafts[i];
            if (draft.TagNumber == Tags.LeaderNumber || draft.Origins.Count == 0 || !result.HasRoomFor(draft.TagNumber))
            {
                continue;
            }

            if (draft.ToField(result.Format[draft.TagNumber]) is { } field)
            {
                ref var output = ref result.Add(field, draft.Origins[0]);
                output.MoreOrigins = draft.Origins.Count > 1 ? draft.Origins[1..] : null;
            }
        }

        _inUse = 0;
    }

    private static Address Shifted(Address address, Side side) =>
        side.Shift == 0 ? address : address with { Start = address.Start + side.Shift };

    /// <summary>Returns whether any row wrote its value.</summary>
    private bool WriteRows(Rule rule, int index, in FieldView field, CodedDraft draft)
    {
        var (from, to) = (context.From, context.To);
        var (sourceSide, targetSide) = (rule.Sides[from], rule.Sides[to]);
        var ledger = context.Ledger;
        var data = field.Data;
        var isAnyWritten = false;
        Span<char> buffer = stackalloc char[Address.MostPositions];
        foreach (var row in rule.Rows(from).Positions)
        {
            var read = row.Ends[from];
            var source = Shifted(read.Address, sourceSide);
            var at = source.IsSubfield ? field.IndexOf(source.Code) : 0;
            if (at < 0)
            {
                continue;
            }

            var text = source.Slice(source.IsSubfield ? field.Subfields[at].Value : data);
            if (text.IsEmpty || !context.Holds(read.When, field))
            {
                continue;
            }

            var target = Shifted(row.Ends[to].Address, targetSide);
            var room = target.HasPositions ? buffer[..target.Length] : buffer;
            var length = CodedValues.Convert(row, from, text, room, target.HasPositions);
            var isWritten = length >= 0 && (row.Omits || Write(room[..length], target, draft, rule, index));
            isAnyWritten |= isWritten;
            var refusal = source.HasPositions ? ElementOutcome.NoRule : ElementOutcome.UnknownCode;
            ledger.Enter(index, at, isWritten ? ElementOutcome.TakenByTable : refusal);
            if (ledger.KeepsSpans && source.HasPositions)
            {
                ledger.Enter(index, new CodedSpan(source, isWritten));
            }
        }

        return isAnyWritten;
    }

    private bool Write(ReadOnlySpan<char> value, Address target, CodedDraft draft, Rule rule, int index) =>
        target.HasPositions ? draft.Write(target, value) : AddSubfield(rule, index, target.Code, value);

    /// <summary>A repeatable field takes one turn of each rule that gives it the same defaults.</summary>
    private CodedDraft DraftFor(Rule rule)
    {
        var side = rule.Sides[context.To];
        var kind = side.Defaults is [var first, ..] ? first.Text : "";
        for (var i = 0; i < _inUse; i++)
        {
            var draft = _drafts[i];
            if (draft.TagNumber == side.TagNumber
                && (!context.Result.Format[side.TagNumber].IsRepeatable || (draft.Kind == kind && !draft.HasOrigin(rule))))
            {
                return draft;
            }
        }

        if (_inUse == _drafts.Count)
        {
            _drafts.Add(new CodedDraft());
        }

        _drafts[_inUse].Open(side.Tag, kind);
        return _drafts[_inUse++];
    }

    /// <summary>A code that is a whole subfield on the other side joins its field at once, where other rules can add to it.</summary>
    private bool AddSubfield(Rule rule, int index, char code, ReadOnlySpan<char> value)
    {
        var side = rule.Sides[context.To];
        var existing = context.Result.Existing(side.Tag);
        if (value.IsWhiteSpace() || existing?.Codes.Contains(code) == true)
        {
            return false;
        }

        var field = new DataField(side.Tag, side.IndicatorOrBlank(0), side.IndicatorOrBlank(1), [new Subfield(code, value.ToString())]);
        if (existing is null)
        {
            context.Result.Add(field, new Origin(index, rule));
        }
        else
        {
            context.Result.Merge(existing, field, new Origin(index, rule), rule.Order);
        }

        return true;
    }
}
