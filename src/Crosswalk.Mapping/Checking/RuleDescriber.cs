using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Checking;

/// <summary>Says what a rule does in a cataloguer's words, for <c>mappings show</c> and the generated tables.</summary>
internal static class RuleDescriber
{
    private const int MostNamedTags = 2;

    public static string Arrow(PerDialect<bool> runs) => RowDescriber.Arrow(runs);

    /// <summary>The tags with their indicators and label: <c>246 ind2 4</c>. With a rulebook, the first tags have their names.</summary>
    public static string Field(Rule rule, Dialect dialect, Rulebook? namedBy = null)
    {
        var side = rule.Sides[dialect];
        if (!side.HasField)
        {
            return rule.Action == RuleAction.Drop ? "dropped" : "added";
        }

        var tags = RulesByTag.TagsOf(rule, dialect).Select((tag, index) =>
            index < MostNamedTags && namedBy?.Formats[dialect].Find(tag.Text) is { } field ? $"{tag} ({field.Name})" : $"{tag}");
        var text = string.Join(", ", tags);
        foreach (var (index, values) in side.Indicators.Index())
        {
            if (values is not null)
            {
                text += $" ind{index + 1} {string.Join('/', values.Select(DataField.Visible))}";
            }
        }

        if (side.Label is { } label)
        {
            text += $" \"{label.English}\"";
        }

        return text;
    }

    public static IEnumerable<string> Conditions(Rule rule, PerDialect<bool> shown)
    {
        var sources = PerDialect.Dialects.Where(from => shown[from] && rule.Runs[from] && rule.Sides[from].When is not null).ToList();
        var isSameBothWays = sources.Count == PerDialect.Dialects.Length && rule.Sides.Unimarc.When == rule.Sides.Marc21.When;
        if (isSameBothWays)
        {
            return [$"when {rule.Sides.Unimarc.When}"];
        }

        return sources.Select(from => $"from {from.Title()}, when {rule.Sides[from].When}");
    }

    /// <summary>Everything that the rule does, a line each: from one dialect, or with null from both.</summary>
    public static IEnumerable<string> Details(Rule rule, Dialect? only, Rulebook rulebook)
    {
        var shown = PerDialect.From(from => rule.Runs[from] && (only is null || only == from));
        List<string?> lines =
        [
            rule.About?.Trim(),
            .. rule.Templates.Select(template => $"It uses the template {template.Name}. {template.About}".Trim()),
            .. Conditions(rule, shown).Select(condition => $"Applies {condition}."),
            .. NamedIn(rule, shown).Select(named => $"  {named}: {named.Inner}"),
            .. FieldLines(rule, shown),
            .. new RowDescriber(rule, [RowUse.Of(rule, shown)], rulebook).Rows().Select(row => $"  {row}"),
            .. Techniques(rule).SelectMany(technique => PartLines(rule, shown, technique.Groups, technique.Heading, rulebook)),
        ];
        return lines.OfType<string>();
    }

    public static IEnumerable<Condition.Named> NamedIn(Rule rule, PerDialect<bool> shown) =>
        PerDialect.Dialects.Where(from => shown[from]).SelectMany(from => rule.Sides[from].When?.NamedParts ?? []).Distinct();

    /// <summary>What the rule says of the field as a whole.</summary>
    public static IEnumerable<string> FieldLines(Rule rule, PerDialect<bool> shown)
    {
        List<string?> lines =
        [
            rule.Action == RuleAction.Copy ? "The field is copied as it is." : null,
            rule.Sides.Unimarc.Borrows is { } lender ? $"The field is read as if it embedded {lender}." : null,
            .. PerDialect.Dialects.Where(to => shown[to.Other()]).SelectMany(to => WrittenSideLines(rule.Sides[to], to)),
            .. PerDialect.Dialects.Select(side => ShiftLine(rule.Sides[side].Shift, side)),
            rule.End is not null && shown.Unimarc ? $"The MARC 21 field ends in \"{rule.End}\"." : null,
            ContinuationLine(rule.Continuation),
        ];
        return lines.OfType<string>();
    }

    public static (string Heading, PartGroup[] Groups)[] Techniques(Rule rule) =>
        [("In standard subfields", rule.Standard), ("In embedded fields", rule.Embedded)];

    public static string PartTitle(Rule part, string marc21Tag, PerDialect<bool> shown)
    {
        var embeddedField = part.Sides.Unimarc.HasField ? $", $1{Field(part, Dialect.Unimarc)}" : "";
        var marc21Field = part.Sides.Marc21.HasField ? $", as {marc21Tag}" : "";
        var conditions = string.Concat(Conditions(part, shown).Select(condition => $"; {condition}"));
        return part.Id + embeddedField + marc21Field + conditions;
    }

    private static string? ShiftLine(int shift, Dialect side) => shift switch
    {
        < 0 => $"In this {side.Title()} field, each position is {-shift} lower than its row says.",
        > 0 => $"In this {side.Title()} field, each position is {shift} higher than its row says.",
        _ => null,
    };

    private static string? ContinuationLine(Continuation continuation) => continuation switch
    {
        Continuation.Rest => "Later rules get the rest of the field.",
        Continuation.All => "Later rules get the whole field too.",
        _ => null,
    };

    private static IEnumerable<string> WrittenSideLines(Side side, Dialect to)
    {
        if (side.NonFiling >= 0)
        {
            yield return $"{to.Title()} ind{side.NonFiling + 1} counts the characters between the non-sort markers.";
        }

        if (side.Merges)
        {
            yield return $"If the {to.Title()} record has the field already, this is added to it.";
        }

        foreach (var choices in side.Defaults.GroupBy(value => value.Address))
        {
            var values = string.Join(", else ", choices.Select(DescribeDefault));
            yield return $"Unless the source gives it, {to.Title()} {choices.Key} is {values}.";
        }
    }

    private static string DescribeDefault(Default value)
    {
        var isWholeSubfield = value.Address.IsSubfield && !value.Address.HasPositions;
        var text = isWholeSubfield ? value.Text : value.Text.Replace(' ', '#');
        var quoted = value.From?.ToString() ?? $"\"{value.Label?.English ?? text}\"";
        return value.When is null ? quoted : $"{quoted} when {value.When}";
    }

    private static List<string> PartLines(Rule rule, PerDialect<bool> shown, PartGroup[] groups, string heading, Rulebook rulebook)
    {
        List<string> lines = [];
        foreach (var part in groups.SelectMany(group => group.Alternatives))
        {
            var use = RowUse.OfPart(part, rule, shown);
            var rows = new RowDescriber(part, [use], rulebook).Rows().ToList();
            if (rows.Count > 0)
            {
                lines.Add($"  {PartTitle(part, use.Tags.Marc21.FirstOrDefault(""), shown)}");
                lines.AddRange(rows.Select(row => $"    {row}"));
            }
        }

        if (lines.Count > 0)
        {
            lines[0] = $"{heading}:\n{lines[0]}";
        }

        return lines;
    }
}
