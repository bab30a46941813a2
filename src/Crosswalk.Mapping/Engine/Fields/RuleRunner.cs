using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine.Fields;

/// <summary>Runs one rule on one field: plans its parts, reads the elements, and writes the result if there is one.</summary>
internal sealed class RuleRunner
{
    private readonly ConversionContext _context;
    private readonly RuleAttempt _attempt = new();
    private readonly BorrowedFields _borrowed;
    private readonly PartPlanner _planner;
    private readonly ElementReader _reader;
    private readonly IndicatorMapper _indicators;
    private readonly DefaultWriter _defaults;
    private readonly FieldAssembler _assembler;

    public RuleRunner(ConversionContext context)
    {
        _context = context;
        _borrowed = new BorrowedFields(context);
        _planner = new PartPlanner(context, _attempt);
        _reader = new ElementReader(context, _attempt);
        _indicators = new IndicatorMapper(context, _attempt);
        _defaults = new DefaultWriter(context, _attempt);
        _assembler = new FieldAssembler(context, _attempt);
    }

    public void BeginRecord() => _borrowed.BeginRecord();

    /// <summary>Turns to a field of which no rule has taken anything yet.</summary>
    public void Begin(in FieldView field) => _attempt.Begin(field);

    /// <summary>Returns false, and leaves no trace, if the result has no room for the field or the rule finds nothing for it.</summary>
    public bool TryRun(Rule rule, in SourceField field)
    {
        if (rule.Action == RuleAction.Drop)
        {
            _context.Ledger.EnterDrop(field.Index, rule);
            return true;
        }

        var side = rule.Sides[_context.From];
        _attempt.Reset(side);
        if (side.Label is { } label && !LabelReader.Take(label, side, field.View, _attempt) && !field.IsForced)
        {
            return false;
        }

        var plan = side.Borrows is { } borrowing ? PlanWithBorrowed(rule, borrowing, field) : _planner.Plan(rule, field.View);
        if (plan is not { } planned)
        {
            return false;
        }

        var tag = _context.Result.Format.TagToWrite(planned);
        if (!OpenHost(rule, tag, field.IsOtherScript))
        {
            return false;
        }

        return rule.Action == RuleAction.Copy ? TryCopy(rule, field, tag) : TryConvert(rule, field, tag);
    }

    /// <summary>Runs a rule that reads no field. Its field is left out if the record has it already.</summary>
    public void AddConstant(Rule rule, in SourceField leader)
    {
        var tag = rule.Sides[_context.To].Tags[0].Text;
        if (!rule.Sides[_context.To].Merges && !_context.Result.HasRoomFor(Tags.Number(tag)))
        {
            return;
        }

        var side = rule.Sides[_context.From];
        _attempt.Begin(leader.View);
        _attempt.Reset(side);
        if (_context.Holds(side.When, leader.View) && OpenHost(rule, tag, isOtherScript: false))
        {
            _indicators.Map(_attempt.AddMatch(rule, leader.View, _attempt.Host));
            Write(rule, leader);
        }
    }

    private string? PlanWithBorrowed(Rule rule, Borrowing borrowing, in SourceField field)
    {
        if (_borrowed.Embed(borrowing, field.View) is not { } view)
        {
            return null;
        }

        _attempt.MakeRoomFor(view);
        return _planner.Plan(rule, view);
    }

    private bool OpenHost(Rule rule, string tag, bool isOtherScript)
    {
        var number = Tags.Number(tag);
        var host = _attempt.Host;
        host.Open(tag, _context.Result.Format[number]);
        if (rule.Sides[_context.To].Merges && !isOtherScript && _context.Result.Existing(tag) is { } existing)
        {
            host.Existing = existing;
            host.Used = existing.Codes;
            return true;
        }

        return isOtherScript || _context.Result.HasRoomFor(number);
    }

    private bool TryConvert(Rule rule, in SourceField field, string tag)
    {
        _attempt.Host.NonFiling = rule.Sides[_context.To].NonFiling;
        for (var i = 0; i < _attempt.MatchCount; i++)
        {
            _indicators.Map(_attempt[i]);
        }

        _reader.Read();
        if (!_attempt.HasContent)
        {
            return false;
        }

        Write(rule, field);
        for (var i = 0; i < _attempt.MatchCount; i++)
        {
            if (_attempt[i].Rule.Inference is { } inference)
            {
                _attempt.Repairs.Add(inference with { Value = _context.Ledger.Fields[field.Index].Body });
            }
        }

        var mayEmbed = _context.From == Dialect.Unimarc && rule.Embedded.Length > 0 && rule.Sides.Unimarc.Borrows is null;
        _context.Ledger.EnterTarget(field.Index, tag, mayEmbed);
        _attempt.Commit(_context.Ledger, field.Index, rule);
        return true;
    }

    private bool TryCopy(Rule rule, in SourceField field, string tag)
    {
        // A copy keeps its script link, which only makes sense while the tag stays.
        var source = _context.Ledger.Fields[field.Index];
        if (field.IsOtherScript && source.Tag != field.View.Tag)
        {
            return false;
        }

        var copy = source switch
        {
            _ when source.Tag == tag => source,
            DataField data => new DataField(tag, data.Indicator1, data.Indicator2, data.Subfields),
            _ => new ControlField(tag, source.Body),
        };
        _context.Result.Add(copy, new Origin(field.Index, rule));
        _context.Ledger.EnterWhole(field.Index);
        _context.Ledger.EnterTarget(field.Index, tag);
        return true;
    }

    private void Write(Rule rule, in SourceField source)
    {
        for (var i = 0; i < _attempt.MatchCount; i++)
        {
            _defaults.Write(_attempt[i]);
        }

        var result = _context.Result;
        var origin = new Origin(source.Index, rule);
        foreach (var field in _assembler.Assemble(rule))
        {
            if (_attempt.Host.Existing is { } existing && field is DataField addition)
            {
                result.Merge(existing, addition, origin, _context.To == Dialect.Marc21 ? rule.Order : null);
            }
            else if (rule.Sides[_context.From].HasField || !result.Contains(field))
            {
                result.Add(field, origin, source.IsOtherScript);
            }
        }
    }
}
