using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading.Checks;

/// <summary>Finds rules that an earlier rule leaves nothing to, in one direction or in both.</summary>
internal sealed class OverlapCheck(Rulebook rulebook, HashSet<string> overlays)
{
    private readonly Dictionary<(Dialect From, int Tag), EarlierRules> _earlier = [];
    private readonly Dictionary<(Dialect From, int Tag), Rule[]> _builtIn = [];

    /// <summary>Returns notes on the built-in rules that an overlay takes over from, which is what overlays are for.</summary>
    public List<string> Run(MappingErrors errors)
    {
        var notes = new List<string>();
        foreach (var rule in rulebook.Rules)
        {
            CheckReachable(rule, errors, notes);
        }

        notes.AddRange(rulebook.Rules.Where(rule => !rule.Location.IsBuiltIn).SelectMany(CollisionNotes));
        return notes;
    }

    private static bool ReadsWithoutCondition(Rule rule, Dialect from) =>
        rule.Runs[from]
        && rule is { Action: RuleAction.Convert, Continuation: Continuation.None, Positions: [] }
        && rule.Sides[from] is { HasField: true, When: null, Label: null };

    private static bool AcceptsUsualIndicators(Side reader, Side writer)
    {
        for (var index = 0; index < reader.Indicators.Length; index++)
        {
            if (reader.Indicators[index] is { } accepted && !accepted.Contains(UsualIndicator(writer, index)))
            {
                return false;
            }
        }

        return true;
    }

    private static char UsualIndicator(Side side, int index)
    {
        if (side.Indicators[index] is { } listed)
        {
            return listed[0];
        }

        var lastDefault = side.Defaults.LastOrDefault(value => value.Address.IsIndicator && value.Address.IndicatorIndex == index);
        return lastDefault?.Text[0] ?? ' ';
    }

    /// <summary>Whether one side accepts every tag and indicator that the other does.</summary>
    private static bool Covers(Side wide, Side narrow, int tag)
    {
        // All alphabetic tags share one number.
        var coversTags = tag != Tags.Alphabetic || narrow.Tags.All(wide.Tags.Contains);
        return coversTags
            && CoversIndicator(wide.Indicators[0], narrow.Indicators[0])
            && CoversIndicator(wide.Indicators[1], narrow.Indicators[1]);
    }

    private static bool CoversIndicator(string? wide, string? narrow) => wide is null || (narrow is not null && narrow.All(wide.Contains));

    private static IEnumerable<Row> RowsFrom(Rule rule, Dialect from) =>
        rule.Parts.Append(rule).SelectMany(part => part.Rows(from).Subfields);

    private static bool AlwaysTakesFirstSubfield(Rule earlier, Rule later, Dialect from) =>
        RowsFrom(later, from).FirstOrDefault() is { } first && CodesAlwaysTaken(earlier, from).Contains(first.Ends[from].Address.Code);

    private static IEnumerable<char> CodesAlwaysTaken(Rule rule, Dialect from) => RowsFrom(rule, from)
        .Where(row => row.Ends[from] is { When: null, Rewrite: null } && row is { Table: null, Form: null })
        .Select(row => row.Ends[from].Address.Code);

    private bool IsFromOverlay(Rule rule) => overlays.Contains(rule.Location.File);

    private void CheckReachable(Rule rule, MappingErrors errors, List<string> notes)
    {
        var sources = PerDialect.Dialects.Where(from => rule.Runs[from] && rule.Sides[from].HasField).ToList();
        foreach (var from in sources)
        {
            if (BlockerOf(rule, from) is not { } earlier)
            {
                continue;
            }

            var field = $"{from.Title()} {rule.Sides[from].Tags[0]}";
            var cause = $"\"{earlier.Id}\" ({earlier.Location}) is tried first and takes every {field} that it would";
            if (IsFromOverlay(earlier) && earlier.Location.File != rule.Location.File)
            {
                // That a profile takes over is no news to the user.
                if (!earlier.Location.IsBuiltIn)
                {
                    notes.Add($"{earlier.Location}: note: \"{earlier.Id}\" takes over from \"{rule.Id}\" for {field}.");
                }
            }
            else if (sources.TrueForAll(source => BlockerOf(rule, source) is not null))
            {
                var advice = "Put it before that rule, or narrow that one with an indicator or \"when\".";
                errors.Add(rule.Location, $"the rule \"{rule.Id}\" can never fire: {cause}. {advice}");
            }
            else
            {
                var advice = $"Tell them apart by an indicator or a label, or add \"direction: to-{from.Key()}\".";
                errors.Add(rule.Location, $"the rule \"{rule.Id}\" collides with another on the way back: {cause}. {advice}");
            }
        }
    }

    /// <summary>An overlay's rule may also read what a built-in rule writes, which then comes back as the wrong field.</summary>
    private IEnumerable<string> CollisionNotes(Rule own)
    {
        foreach (var from in PerDialect.Dialects)
        {
            if (!ReadsWithoutCondition(own, from))
            {
                continue;
            }

            var tag = Tags.Number(own.Sides[from].Tags[0].Text);
            if (!_builtIn.TryGetValue((from, tag), out var others))
            {
                others = [.. rulebook.RulesByTag[from].For(tag).Where(rule => !IsFromOverlay(rule))];
                _builtIn[(from, tag)] = others;
            }

            foreach (var other in others)
            {
                if (RulesFor(from, tag).IsBefore(own, other) && Collides(own, other, from))
                {
                    yield return $"{own.Location}: note: {DescribeCollision(own, other, from)}";
                }
            }
        }
    }

    private static string DescribeCollision(Rule own, Rule other, Dialect from)
    {
        var to = from.Other();
        var (ownTag, otherTag) = (own.Sides[to].Tags[0], other.Sides[to].Tags[0]);
        if (!own.Runs[to])
        {
            return $"\"{own.Id}\" is tried before \"{other.Id}\", so a field that it takes becomes {ownTag} and no longer {otherTag}.";
        }

        return $"\"{own.Id}\" collides with \"{other.Id}\" on the way back, so {to.Title()} {otherTag} will come back as {ownTag}. "
            + $"To avoid that, give it a label, or \"direction: to-{from.Key()}\".";
    }

    private bool Collides(Rule own, Rule other, Dialect from)
    {
        var to = from.Other();
        if (!other.Runs[to] || other.Action != RuleAction.Convert)
        {
            return false;
        }

        // A rule that is blocked altogether has been reported already.
        if (BlockerOf(other, from) is not null)
        {
            return false;
        }

        return other.Sides[from].Tags[0] == own.Sides[from].Tags[0]
            && other.Sides[to].Tags[0] != own.Sides[to].Tags[0]
            && AcceptsUsualIndicators(reader: own.Sides[from], writer: other.Sides[from]);
    }

    /// <summary>An earlier rule that leaves this one nothing. Null if a field with any of its tags can reach it.</summary>
    private Rule? BlockerOf(Rule rule, Dialect from)
    {
        Rule? blocker = null;
        foreach (var tag in RulesByTag.SourceTags(rule, from))
        {
            blocker = RulesFor(from, tag).AsWideAs(rule).FirstOrDefault(earlier => Blocks(earlier, rule, from, tag));
            if (blocker is null)
            {
                return null;
            }
        }

        return blocker;
    }

    private EarlierRules RulesFor(Dialect from, int tag)
    {
        string Takings(Rule rule) =>
            MayBlock(rule, from, tag) ? $"{rule.Action} {string.Concat(CodesAlwaysTaken(rule, from).Distinct().Order())}" : "";

        if (!_earlier.TryGetValue((from, tag), out var rules))
        {
            rules = new EarlierRules(rulebook.RulesByTag[from].For(tag), from, Takings);
            _earlier[(from, tag)] = rules;
        }

        return rules;
    }

    private bool Blocks(Rule earlier, Rule later, Dialect from, int tag) =>
        Covers(earlier.Sides[from], later.Sides[from], tag)
        && MayBlock(earlier, from, tag)
        && (earlier.Action is RuleAction.Drop or RuleAction.Copy || AlwaysTakesFirstSubfield(earlier, later, from));

    private bool MayBlock(Rule earlier, Dialect from, int tag)
    {
        var sharesField = earlier.Continuation != Continuation.None || earlier.Positions.Length > 0 || tag == Tags.LeaderNumber;
        if (sharesField)
        {
            return false;
        }

        if (earlier.Action == RuleAction.Drop)
        {
            return true;
        }

        // A field that may not repeat leaves its second to the next rule, and so does a rule that finds nothing to take.
        var to = from.Other();
        if (RulesByTag.TagsOf(earlier, to).Any(written => rulebook.Formats[to].Find(written.Text) is { IsRepeatable: false }))
        {
            return false;
        }

        var needsPartForItsTag = earlier.Sides.Marc21.Tags is [{ IsOpen: true }, ..] && earlier.Parts.Any();
        return !needsPartForItsTag;
    }
}
