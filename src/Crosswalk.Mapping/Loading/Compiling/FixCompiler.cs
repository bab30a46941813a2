using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Text;

namespace Crosswalk.Mapping.Loading.Compiling;

/// <summary>Compiles the entries under <c>fix</c>.</summary>
internal sealed class FixCompiler(ConditionCompiler conditions)
{
    private static readonly string[] TextKeys = ["with", "from", "move-to"];
    private static readonly string[] ShapeKeys = ["move-before", "split-into", "join"];

    public Fix Compile(Node.Map map)
    {
        var at = map.Required("at", "unimarc 200$a");
        var (dialect, selectors) = SelectorReader.ReadWithDialect(at);
        var fix = new Fix
        {
            Id = map["id"]?.Text,
            Location = map.Location,
            Dialect = dialect,
            At = selectors,
            When = conditions.WhenAndUnless(map),
            Rewrite = PatternReader.ReadRewrite(map) ?? new Rewrite(match: null, replacement: null),
            From = map["from"] is { } from ? SelectorReader.ReadAll(from) : [],
            MovesTo = map["move-to"]?.SubfieldCode,
            MovesBefore = CodeSet.Of(map.List("move-before").Select(code => code.SubfieldCode)),
            Split = map.Has("split-into") ? ReadSplit(map) : null,
            Joins = map.IsSet("join"),
            Finding = FindingOf(map),
        };
        if (ShapeKeys.FirstOrDefault(map.Has) is { } key && ShapeKeys.Concat(TextKeys).Count(map.Has) > 1)
        {
            throw map.Mistake($"a fix with \"{key}\" makes no other change. Write a fix for each change.");
        }

        if (!TextKeys.Any(map.Has) && !fix.Reshapes)
        {
            throw map.Mistake("the fix changes nothing. Add \"with\" and the new text; write with: '' to remove what matches.");
        }

        if (selectors.Select(selector => Problem(fix, selector)).FirstOrDefault(problem => problem is not null) is { } found)
        {
            throw at.Mistake(found);
        }

        return fix;
    }

    private static (TextPattern, char[]) ReadSplit(Node.Map map)
    {
        var pattern = PatternReader.Read(map.Required("match", "'^(.+) : (.+)$'"));
        char[] codes = [.. map.List("split-into").Select(code => code.SubfieldCode)];
        return codes.Length > 0 && pattern.Regex.GetGroupNumbers().Length == codes.Length + 1
            ? (pattern, codes)
            : throw map.Mistake("\"match\" needs one group in parentheses for each subfield of \"split-into\".");
    }

    private static Finding FindingOf(Node.Map map)
    {
        var reason = map.Location.IsBuiltIn ? Reasons.Inferred : Reasons.Fixed;
        var why = map["why"] is { } text ? Phrase.Quoting(text.Text.Trim()) : new("repairs.unexplained-fix", map.Location);
        return Finding.Repaired(reason, map["id"] is { } id ? new("repairs.named-fix", why, id.Text) : why);
    }

    private static string? Problem(Fix fix, Selector at)
    {
        var hasSubfields = !Tags.IsControl(at.Tag.Number) && at.Tag.Text != Tags.Leader;
        if (at.Embedded is not null)
        {
            return "a fix cannot name an embedded field. Name the subfield, as in 461$a, which finds it wherever it stands.";
        }

        if (at.Tag.Number >= 0 && !hasSubfields && at.Address.Code != Address.Data)
        {
            return $"{at.Tag} has no subfields or indicators. Name the whole field, or positions as in {at.Tag}/06.";
        }

        if (at.Tag.Text == Tags.Leader && !(at.Address.HasPositions && at.Address.Start + at.Address.Length <= Leader.Length))
        {
            return "name positions of the leader from 00 to 23, as in LDR/06.";
        }

        var isWholeSubfield = at.Address is { IsSubfield: true, HasPositions: false };
        return fix switch
        {
            { MovesTo: not null } when !isWholeSubfield => "\"move-to\" needs a whole subfield.",
            { Joins: true } when !hasSubfields || at.Address.Code != Address.Data =>
                "\"join\" needs the tag of a field with subfields, as in 210.",
            { Joins: false, Reshapes: true } when !isWholeSubfield => "\"move-before\" and \"split-into\" need a whole subfield.",
            _ => null,
        };
    }
}
