using System.Runtime.CompilerServices;
using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Engine.Coded;
using Crosswalk.Mapping.Engine.Fields;
using Crosswalk.Mapping.Engine.Scripts;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Engine;

/// <summary>Converts one record at a time, by giving each field to its rules. It belongs to one thread.</summary>
internal sealed class RuleEngine
{
    private readonly ConversionContext _context;
    private readonly SourceFixer _fixer;
    private readonly RuleRunner _runner;
    private readonly CodedFields _coded;
    private readonly SpelledCodes _spelled;
    private readonly OmissionCheck _omissions;
    private readonly ScriptPairs _pairs;
    private readonly ScriptLinkWriter _links;
    private readonly List<int> _waiting = [];
    private readonly List<int> _restorable = [];
    private readonly PerDialect<FieldDefinition[]> _required;
    private readonly Comparison<int> _highestTagFirst;

    public RuleEngine(Rulebook rulebook, ConverterOptions options, bool keepsSpans = false)
    {
        _context = new ConversionContext(rulebook, options, new Ledger(keepsSpans));
        _fixer = new SourceFixer(_context);
        _runner = new RuleRunner(_context);
        _coded = new CodedFields(_context);
        _spelled = new SpelledCodes(_context);
        _omissions = new OmissionCheck(_context);
        _pairs = new ScriptPairs(_context);
        _links = new ScriptLinkWriter(_context, _pairs);
        _highestTagFirst = (one, other) => (TagNumberOf(other), one).CompareTo((TagNumberOf(one), other));
        _required = PerDialect.From(dialect => rulebook.Formats[dialect].Fields.Where(field => field.IsRequired).ToArray());
    }

    private Ledger Ledger => _context.Ledger;

    private RulesByTag Rules
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _context.Rulebook.RulesByTag[_context.From];
    }

    public ConversionTrace Run(MarcRecord record)
    {
        var source = _fixer.Open(record);
        _pairs.Find();
        _links.BeginRecord();
        _runner.BeginRecord();
        _waiting.Clear();
        _restorable.Clear();
        var leader = source.Fields.Length;
        ConvertField(leader, Tags.LeaderNumber);
        ConvertOrDefer(source);

        // A description looks at the access points, and those have the higher tags.
        _waiting.Sort(_highestTagFirst);
        foreach (var index in _waiting)
        {
            ConvertField(index, TagNumberOf(index));
        }

        _coded.Finish();
        foreach (var index in _restorable)
        {
            Restore(index);
        }

        foreach (var rule in Rules.Constants)
        {
            _runner.AddConstant(rule, new SourceField(leader, new FieldView(Ledger.Fields[leader])));
        }

        ReportMissingFields();
        var result = _context.Result.Build(Ledger.Fields);
        _omissions.Run(result);
        return new ConversionTrace(result, Ledger, _context.Result);
    }

    private void ConvertOrDefer(MarcRecord source)
    {
        var format = _context.SourceFormat;
        var foreign = Tags.Number(format.ForeignFieldTag);
        for (var i = 0; i < source.Fields.Length; i++)
        {
            if (source.Fields[i].TagNumber == foreign && ForeignField.Unwrap(source.Fields[i], format) is not null)
            {
                _restorable.Add(i);
                continue;
            }

            // A fix has accounted for a field that it emptied.
            if (_pairs.RoleOf(i) == ScriptRole.Follower || Ledger[i] == FieldOutcome.Converted)
            {
                continue;
            }

            var tag = TagNumberOf(i);
            if (Rules.Waits(tag))
            {
                _waiting.Add(i);
            }
            else
            {
                ConvertField(i, tag);
            }
        }
    }

    private int TagNumberOf(int index)
    {
        var tag = _pairs.TagNumberOf(index);
        return Rules.For(tag).Length == 0 && _context.SourceFormat.ReadAs.TryGetValue(tag, out var other) ? other : tag;
    }

    private void ConvertField(int index, int tagNumber)
    {
        var role = _pairs.RoleOf(index);
        var rules = Rules.For(tagNumber);
        var field = new SourceField(index, new FieldView(Ledger.Fields[index], tagNumber)) { IsOtherScript = role == ScriptRole.Orphan };
        if (role != ScriptRole.None)
        {
            ConvertInTwoScripts(field, rules);
            return;
        }

        if (_context.SourceFormat.HasOneHeading[tagNumber] && RepeatedHeadings.AreIn(field.View))
        {
            Ledger.EnterRepair(index, Repairs.DividedHeading with { Value = Ledger.Fields[index].Body });
            foreach (var heading in RepeatedHeadings.Divide(field.View))
            {
                TryRules(rules, new SourceField(index, heading), fired: null);
            }
        }
        else
        {
            TryRules(rules, field, fired: null);
        }

        CarryIfUnconverted(field);
    }

    /// <summary>A field in another script takes the rules that its partner took, whose tests its own text might not pass.</summary>
    private void ConvertInTwoScripts(in SourceField partner, Rule[] rules)
    {
        var first = _context.Result.Outputs.Length;
        List<Rule> fired = [];
        TryRules(rules, partner, fired);
        CarryIfUnconverted(partner);
        var last = _context.Result.Outputs.Length;
        Rule[] partnersRules = [.. fired];
        foreach (var index in _pairs.FollowersOf(partner.Index))
        {
            var follower = new SourceField(index, new FieldView(Ledger.Fields[index], partner.View.TagNumber)) { IsOtherScript = true };
            var isSettled = TryRules(partnersRules, follower with { IsForced = true }, fired: null);
            if (!isSettled && partnersRules.Length > 0 && Ledger[index] == FieldOutcome.NoRule)
            {
                TryRules(rules, follower, fired: null);
            }

            CarryIfUnconverted(follower);
        }

        _links.Link(partner.Index, first, last);
    }

    /// <summary>Returns whether a rule took the field and left nothing to later ones.</summary>
    private bool TryRules(Rule[] rules, in SourceField field, List<Rule>? fired)
    {
        if (rules.Length == 0)
        {
            return false;
        }

        _runner.Begin(field.View);
        bool? hasColon = null;
        foreach (var rule in rules)
        {
            if (!field.IsForced && !Fits(rule.Sides[_context.From], field.View, ref hasColon))
            {
                continue;
            }

            if (rule.Action == RuleAction.Copy && IsBlank(field))
            {
                continue;
            }

            var isLeader = field.View.TagNumber == Tags.LeaderNumber;
            if ((rule.Positions.Length > 0 && !rule.SpellsCodes) || (isLeader && rule.Subfields.Length == 0))
            {
                _coded.Apply(rule, field.Index, field.View);
            }
            else if (rule.SpellsCodes ? _spelled.TryRun(rule, field.Index, field.View) : _runner.TryRun(rule, field))
            {
                fired?.Add(rule);
                if (rule.Continuation == Continuation.None)
                {
                    return true;
                }
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Fits(Side side, in FieldView field, ref bool? hasColon)
    {
        // The rules were chosen by the tag already, unless it is alphabetic.
        if (!(field.TagNumber == Tags.Alphabetic ? side.Fits(field) : side.FitsIndicators(field)))
        {
            return false;
        }

        // This spares the many rules for labelled notes a look at each note that has no label.
        if (side is { Label: not null, LabelCode: null })
        {
            hasColon ??= LabelReader.HasColon(field);
            if (hasColon == false)
            {
                return false;
            }
        }

        return _context.Holds(side.When, field);
    }

    private void CarryIfUnconverted(in SourceField field)
    {
        if (Ledger[field.Index] == FieldOutcome.NoRule && field.View.TagNumber != Tags.LeaderNumber)
        {
            Carry(field);
        }
    }

    private bool IsBlank(in SourceField field) =>
        _context.SourceFormat.DropsBlankFields
        && Ledger.Fields[field.Index] is DataField data
        && data.Subfields.All(subfield => string.IsNullOrWhiteSpace(subfield.Value));

    private void Carry(in SourceField field)
    {
        var index = field.Index;
        if (IsBlank(field))
        {
            Ledger[index] = FieldOutcome.Blank;
            return;
        }

        var hasRules = Rules.For(field.View.TagNumber).Length > 0;
        if (_context.Options.DropUnmapped == true)
        {
            Ledger[index] = hasRules ? FieldOutcome.Unfit : FieldOutcome.NoRule;
            return;
        }

        var format = _context.Result.Format;
        _context.Result.Add(ForeignField.Wrap(Ledger.Fields[index], _context.From, format), new Origin(index, null));
        Ledger[index] = hasRules ? FieldOutcome.CarriedUnfit : FieldOutcome.Carried;
        Ledger.EnterTarget(index, format.ForeignFieldTag);
    }

    /// <summary>A carried field goes back in its place unless that has been taken meanwhile.</summary>
    private void Restore(int index)
    {
        if (ForeignField.Unwrap(Ledger.Fields[index], _context.SourceFormat) is { } field && _context.Result.HasRoomFor(field.TagNumber))
        {
            _context.Result.Add(field, new Origin(index, null));
            Ledger.EnterWhole(index);
        }
        else
        {
            ConvertField(index, Ledger.Fields[index].TagNumber);
        }
    }

    private void ReportMissingFields()
    {
        foreach (var required in _required[_context.From])
        {
            if (!_context.Source.Has(Tags.Number(required.Tag)))
            {
                Ledger.Repairs.Add((Ledger.NoField, Repairs.MissingField(required)));
            }
        }
    }
}
