using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading.Checks;

/// <summary>Holds rules against the field definitions. A template's row need only suit one of the rules that use it.</summary>
internal sealed class DefinitionCheck(PerDialect<FormatDefinition> formats, MappingErrors errors)
{
    private const char HighestNonFilingCount = '9';
    private const string UndefinedTagAdvice =
        "Use a defined tag, or a local one, which has a 9 in it. A file for authority records needs the line kind: authority.";

    /// <summary>Null for a row that has suited a rule.</summary>
    private readonly Dictionary<Row, string?> _problems = [];

    public void Run(IEnumerable<Rule> rules)
    {
        foreach (var rule in rules)
        {
            var tags = PerDialect.From(side => RulesByTag.TagsOf(rule, side).ToArray());
            Check(rule, tags, rule.Runs);
            foreach (var part in rule.Parts)
            {
                var runs = PerDialect.From(from => part.Runs[from] && rule.Runs[from]);
                Check(part, TagsOfPart(part, rule, tags), runs);
            }
        }

        foreach (var (row, problem) in _problems)
        {
            if (problem is not null)
            {
                errors.Add(row.Location, problem);
            }
        }
    }

    private static PerDialect<TagPattern[]> TagsOfPart(Rule part, Rule rule, PerDialect<TagPattern[]> ruleTags)
    {
        var unimarc = part.Sides.Unimarc.HasField ? part.Sides.Unimarc.Tags : ruleTags.Unimarc;
        if (!part.Sides.Marc21.HasField)
        {
            return new(unimarc, ruleTags.Marc21);
        }

        var partial = part.Sides.Marc21.Tags[0].Text;
        var completed = rule.Sides.Marc21.Tags.Select(tag => new TagPattern(tag.FilledFrom(partial)));
        return new(unimarc, [.. completed]);
    }

    private static string? ElementProblem(FieldDefinition field, Dialect dialect, Address address, bool isWritten)
    {
        var name = $"{dialect.Title()} {field.Tag}";
        var subfield = field.Subfield(address.Code);

        // A library may have subfields of its own in any field, so anything may be read.
        if (address.IsSubfield && !field.Allows(address.Code) && isWritten)
        {
            var anyMore = subfield is null ? "" : " any more";
            return $"{name} has no subfield ${address.Code}{anyMore}. {SubfieldAdvice(field)}";
        }

        var length = address.IsSubfield ? subfield?.Length ?? 0 : field.Length;
        var end = address.Start + address.Length;
        if (length > 0 && end > length)
        {
            return $"{name} has no position {end - 1:00}: its last is {length - 1:00}.";
        }

        return null;
    }

    private static string SubfieldAdvice(FieldDefinition field)
    {
        var defined = field.Elements.Keys.Where(key => key.IsSubfield && !key.HasPositions && field.Allows(key.Code)).ToList();
        return defined.Count == 0 ? "It is a control field: write data." : $"Use one of: {string.Join(' ', defined)}.";
    }

    /// <summary>Every value that the side itself can give to this indicator.</summary>
    private static IEnumerable<char> WrittenIndicators(Side side, int index)
    {
        foreach (var value in side.Defaults)
        {
            if (value.Address.IsIndicator && value.Address.IndicatorIndex == index)
            {
                yield return value.Text[0];
            }
        }

        if (side.Indicators[index] is { } listed)
        {
            yield return listed[0];
        }

        if (side.NonFiling == index)
        {
            yield return HighestNonFilingCount;
        }
    }

    private void Check(Rule rule, PerDialect<TagPattern[]> tags, PerDialect<bool> runs)
    {
        foreach (var to in PerDialect.Dialects)
        {
            if (runs[to.Other()] && rule.Action != RuleAction.Drop && tags[to].Length > 0)
            {
                CheckWritten(rule.Sides[to], to, tags[to][0]);
            }
        }

        foreach (var row in rule.Subfields.Concat(rule.Positions).Concat(rule.Indicators))
        {
            var rowRuns = PerDialect.From(from => runs[from] && row.Runs[from]);
            var hasSuitedARule = _problems.TryGetValue(row, out var known) && known is null;
            if ((rowRuns.Unimarc || rowRuns.Marc21) && !hasSuitedARule)
            {
                _problems[row] = RowProblem(row, rule, tags, rowRuns);
            }
        }
    }

    private string? RowProblem(Row row, Rule rule, PerDialect<TagPattern[]> tags, PerDialect<bool> runs)
    {
        foreach (var side in PerDialect.Dialects)
        {
            var address = row.Ends[side].Address;
            var shifted = address with { Start = address.Start + rule.Sides[side].Shift };

            // A row for both ways may name an obsolete subfield: it reads it, and never writes it.
            var readsObsolete = runs[side] && IsObsolete(address.Code, side, tags[side]);
            var isWritten = runs[side.Other()] && !readsObsolete;
            if (ProblemInEveryField(shifted, side, tags[side], isWritten) is { } problem)
            {
                return problem;
            }
        }

        return null;
    }

    private bool IsObsolete(char code, Dialect dialect, TagPattern[] tags) =>
        tags.Any(tag => formats[dialect].Find(tag.Text)?.Subfield(code) is { IsObsolete: true });

    /// <summary>Null if the element suits any of the fields, or else its problem in the first.</summary>
    private string? ProblemInEveryField(Address address, Dialect dialect, TagPattern[] tags, bool isWritten)
    {
        string? first = null;
        foreach (var tag in tags)
        {
            var field = formats[dialect].Find(tag.Text);
            var problem = field is null ? null : ElementProblem(field, dialect, address, isWritten);
            if (problem is null)
            {
                return null;
            }

            first ??= problem;
        }

        return first;
    }

    private void CheckWritten(Side side, Dialect dialect, TagPattern tag)
    {
        if (formats[dialect].Find(tag.Text) is not { } field)
        {
            if (!tag.IsOpen && !Tags.IsLocal(tag.Text))
            {
                errors.Add(side.Location, $"{dialect.Title()} has no field {tag}. {UndefinedTagAdvice}");
            }

            return;
        }

        for (var index = 0; index < side.Indicators.Length; index++)
        {
            CheckIndicator(side, dialect, field, index);
        }

        var addresses = side.Defaults.Select(value => value.Address).ToList();
        if (side.LabelCode is { } labelCode)
        {
            addresses.Add(new Address(labelCode));
        }

        foreach (var address in addresses)
        {
            if (ElementProblem(field, dialect, address, isWritten: true) is { } problem)
            {
                errors.Add(side.Location, problem);
            }
        }
    }

    private void CheckIndicator(Side side, Dialect dialect, FieldDefinition field, int index)
    {
        foreach (var value in WrittenIndicators(side, index))
        {
            if (field.AllowsIndicator(index, value))
            {
                continue;
            }

            var written = side.NonFiling == index ? "a non-filing count" : $"{DataField.Visible(value)}";
            var codes = field.Indicators[index] ?? "";
            var allowed = string.Join(", ", codes.Select(code => code == ' ' ? Node.Blank : $"{code}"));
            errors.Add(side.Location, $"ind{index + 1} of {dialect.Title()} {field.Tag} cannot be {written}. Write one of: {allowed}.");
        }
    }
}
