using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Checking;

/// <summary>Says what the rows of a rule, a part or a template do where they are used.</summary>
internal sealed class RowDescriber(Rule rule, IReadOnlyList<RowUse> uses, Rulebook rulebook)
{
    private const int MostPairsShown = 9;

    public static string Arrow(PerDialect<bool> runs) => runs switch
    {
        { Unimarc: true, Marc21: true } => "↔",
        { Unimarc: true } => "→",
        _ => "←",
    };

    /// <summary>A template has rows for subfields that only some of its fields have. Those are left out where they cannot apply.</summary>
    public IEnumerable<RowWords> Rows()
    {
        foreach (var row in rule.Indicators.Concat(rule.Subfields).Concat(rule.Positions))
        {
            var runs = PerDialect.From(from => uses.Any(use => Applies(row, use, from)));
            var isLocal = row.Ends.Unimarc.Address.Code == FieldDefinition.LocalCode;
            if ((runs.Unimarc || runs.Marc21) && !isLocal)
            {
                yield return new(row, PerDialect.From(side => Element(row, side)), runs, string.Join(", ", Remarks(row, runs)));
            }
        }
    }

    private static IEnumerable<string> Remarks(Row row, PerDialect<bool> runs)
    {
        var layout = row.Ends.Marc21;
        if (layout.Mark is { Length: > 0 } mark && runs.Unimarc)
        {
            yield return $"after \"{mark}\"";
        }

        if (layout.Brackets is { } brackets)
        {
            yield return $"in {brackets}";
        }

        if (layout.Joins || row.Ends.Unimarc.Joins)
        {
            yield return "joined to what precedes";
        }

        if (layout.Prefix is { } prefix)
        {
            yield return $"behind \"{prefix}\"";
        }

        if (layout.DropsArticle)
        {
            yield return "less an opening article";
        }

        if (row.Form is { } form)
        {
            yield return $"of the form {form}";
        }

        if (row.Omits)
        {
            yield return "left out, as the result says it elsewhere";
        }

        if (row.Labels is not null)
        {
            yield return "as a term in the language of cataloguing";
        }

        if (row.Table is { } table)
        {
            yield return Codes(table);
        }

        if (row.Operation == Operation.ExtendedDate)
        {
            yield return "a date, which MARC 21 writes as in 1871-04-29";
        }

        if (row.Operation == Operation.AuthorityLink)
        {
            yield return "if it is a URI or its owner is known";
        }

        foreach (var from in PerDialect.Dialects)
        {
            if (runs[from] && row.Ends[from].Rewrite is { } rewrite)
            {
                yield return $"from {from.Title()} {rewrite}";
            }

            if (runs[from] && row.Ends[from].When is { } condition)
            {
                yield return $"from {from.Title()} when {condition}";
            }
        }
    }

    private static string Codes(CodeTable table)
    {
        if (table.Rows.Count > MostPairsShown)
        {
            return $"by the table {table.Name}";
        }

        var pairs = table.Rows.Select(row => $"{Code(row.Codes.Unimarc)}{Arrow(row.Runs)}{Code(row.Codes.Marc21)}");
        return $"as {string.Join(' ', pairs)}";
    }

    private static string Code(string? code) => code switch
    {
        null => "nothing",
        "" => "#",
        _ => code,
    };

    private bool Applies(Row row, RowUse use, Dialect from)
    {
        if (!row.Runs[from] || !rule.Runs[from] || !use.From[from])
        {
            return false;
        }

        // All the tags are read, but only the first is written.
        var to = from.Other();
        var canBeRead = use.Tags[from].Any(tag => MayHold(from, tag, row.Ends[from].Address));
        var canBeWritten = use.Tags[to].Length == 0 || MayHold(to, use.Tags[to][0], row.Ends[to].Address);
        return canBeRead && canBeWritten;
    }

    private bool MayHold(Dialect dialect, string tag, Address address)
    {
        var field = rulebook.Formats[dialect].Find(tag);
        return !address.IsSubfield || field is null || field.Subfield(address.Code) is not null;
    }

    /// <summary>The address, with the name that it has in most of its uses. If they disagree, it has none.</summary>
    private string Element(Row row, Dialect dialect)
    {
        var address = row.Ends[dialect].Address;
        var names = uses.Select(use => NameIn(use.Tags[dialect], address, dialect)).OfType<string>().ToList();
        var usual = names.Find(name => names.Count(other => other == name) * 2 > names.Count);
        return usual is null ? address.ToString() : $"{address} ({usual})";
    }

    private string? NameIn(string[] tags, Address address, Dialect dialect) => tags
        .Select(tag => rulebook.Formats[dialect].Find(tag)?.Elements.GetValueOrDefault(address)?.Name)
        .FirstOrDefault(name => name is not null);
}
