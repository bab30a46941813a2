using Crosswalk.Mapping.Loading.Checks;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Rules;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Loading.Compiling;

/// <summary>
/// Compiles the rows under <c>subfields</c>, <c>indicators</c> and <c>positions</c>.
/// A template's rows are compiled once for all who use it.
/// </summary>
internal sealed class RowCompiler(NameResolver names, ConditionCompiler conditions)
{
    private readonly Dictionary<Node, Row> _compiled = [];

    public Row[] Compile(Node.Map rule, RowKind kind) => [.. rule.List(kind.Key).Select(node => CompileOnce(node, kind))];

    private static (Node Line, Node? Details) SplitRow(Node node, RowKind kind)
    {
        if (node is not Node.Map map)
        {
            return (node, null);
        }

        if (map.Entries.Count != 1)
        {
            throw node.Mistake($"a row is one arrow, with its details indented or in braces after it: - {kind.Example}: {{ … }}");
        }

        return map.Entries[0];
    }

    private static Node.Map DetailsAsMap(Node line, Node? details) => details switch
    {
        null => new Node.Map(line.Location, []),

        // A bare list after the arrow is the row's table.
        Node.Sequence => Node.Map.Of("table", details),
        _ => details.AsMap(),
    };

    private static Address ReadAddress(Node node, RowKind kind)
    {
        if (Address.Parse(node.Text) is { } address && kind.Allows(address))
        {
            return address;
        }

        if (kind == RowKind.Subfields && node.Text.Count('$') > 1)
        {
            throw node.Mistake("only the source of a one-way row may be several subfields, with spaces between them: $k $l -> $s");
        }

        throw node.Mistake($"\"{node.Text}\" cannot stand in this row. Write it as in {kind.Example}");
    }

    private static Operation ReadOperation(Node word, RowKind kind)
    {
        if (kind == RowKind.Positions)
        {
            return word.Choice(("date", Operation.Date), ("year", Operation.Year), ("terms", Operation.Terms));
        }

        return word.Choice(("authority-link", Operation.AuthorityLink), ("edtf", Operation.ExtendedDate));
    }

    /// <summary>Codes and control subfields stand outside the punctuation, unless MARC 21 gives the element a mark.</summary>
    private static bool IsPlainByDefault(PerDialect<RowEnd> ends, CodeTable? table)
    {
        var hasControlSubfield = char.IsAsciiDigit(ends.Unimarc.Address.Code) || char.IsAsciiDigit(ends.Marc21.Address.Code);
        var isPunctuated = char.IsAsciiLetter(ends.Marc21.Address.Code) && ends.Marc21.Mark is not null;
        return table is not null || (hasControlSubfield && !isPunctuated);
    }

    private static Node.Map KeysOfEnd(Node.Map row, Dialect side, RowKind kind)
    {
        var own = row[side.Key()]?.AsMap().Only(kind.EndKeys).Entries ?? [];
        if (side == Dialect.Unimarc)
        {
            return new Node.Map(row.Location, own);
        }

        // Punctuation is nearly always MARC 21's, so it may stand in the row itself.
        var layout = row.Entries.Where(entry => LanguageKeys.Layout.Contains(entry.Key.Text));
        return new Node.Map(row.Location, [.. own, .. layout]);
    }

    private static string ReadBrackets(Node node)
    {
        if (node.Text is not [_, _])
        {
            throw node.Mistake("write the two brackets in quotes, as in \"()\".");
        }

        return node.Text;
    }

    private static (string Old, string New) ReadReplacement(Node old, Node replacement)
    {
        if (old.Text.Length == 0)
        {
            throw old.Mistake("say which text to replace.");
        }

        return (old.Text, replacement.Text);
    }

    private Row CompileOnce(Node node, RowKind kind)
    {
        if (!_compiled.TryGetValue(node, out var row))
        {
            row = CompileRow(node, kind);
            _compiled[node] = row;
        }

        return row;
    }

    private Row CompileRow(Node node, RowKind kind)
    {
        var (line, details) = SplitRow(node, kind);
        var arrow = Arrow.Parse(line, kind.Example);
        var map = DetailsAsMap(line, details).Only(kind.RowKeys);
        var ends = PerDialect.From(side => CompileEnd(ReadAddress(arrow.Ends[side], kind), KeysOfEnd(map, side, kind)));
        var table = map["table"] is { } named ? names.Table(named) : null;
        var otherwise = map["otherwise"]?.OneOf("keep", "report");

        // A table that waits for the user's codes does nothing until it has some.
        if (otherwise == "report" && table is { Rows: [] })
        {
            (table, otherwise) = (null, null);
        }

        var operation = map["as"] is { } word ? ReadOperation(word, kind) : Operation.None;
        var joinsRepeatedField = map["repeat"]?.OneOf("field", "same-field") == "same-field";
        var row = new Row
        {
            Location = line.Location,
            Ends = ends,
            Runs = arrow.Runs,
            Table = table,
            Form = map["form"] is { } form ? conditions.Compile(form) : null,
            KeepsUnknown = otherwise is not null,
            ReportsUnknown = otherwise == "report",
            Labels = map["labels"] is { } prefix ? names.LabelsStartingWith(prefix) : null,
            Each = Math.Max(map["each"]?.Number ?? 0, 0),
            Operation = operation,
            Terms = operation == Operation.Terms ? TermsOf(map.Required("table", "my-terms")) : Row.NoTerms,
            CenturyPivot = operation == Operation.Date ? map.Required("century-from", "68").Number : 0,
            IsPlain = map["plain"]?.Flag ?? IsPlainByDefault(ends, table),
            HasInitials = map["initials"]?.Flag ?? true,
            HasListedAbbreviationsOnly = map.IsSetTo("abbreviations", "listed"),
            IsUnique = map["unique"]?.Flag ?? (table is not null && !joinsRepeatedField),
            RepeatsField = map.Has("repeat"),
            JoinsRepeatedField = joinsRepeatedField,
            Continues = map.IsSet("continue"),
            Separators = names.Separators(map),
            Omits = map.IsSet("omit"),
        };
        if (RowShape.Problem(row, kind) is { } problem)
        {
            throw line.Mistake(problem);
        }

        return row;
    }

    private RowEnd CompileEnd(Address address, Node.Map map) => new()
    {
        Address = address,
        When = conditions.WhenAndUnless(map),
        Mark = map["mark"]?.Text,
        OpeningMark = map["opens-with"]?.Text,
        MarksAfter = [.. map.Named("mark-after").Select(entry => (entry.Key.SubfieldCode, entry.Value.Text))],
        Brackets = map["brackets"] is { } brackets ? ReadBrackets(brackets) : null,
        Joins = map.IsSet("join"),
        SplitsFrom = CodeSet.Of(map.List("split").Select(code => code.SubfieldCode)),
        SplitsAtSentences = map.IsSetTo("split-at", "sentence"),
        IsTight = map.IsSet("tight"),
        PlacedAfter = CodeSet.Of(map.List("place-after").Select(code => code.SubfieldCode)),
        Rewrite = PatternReader.ReadRewrite(map),
        DropsArticle = map.Has("article"),
        InfersArticle = map["article"]?.OneOf("drop", "infer") == "infer",
        Prefix = map["prefix"]?.Text,
        Trim = map["trim"]?.Text,
        Replacements = [.. map.Named("replace").Select(entry => ReadReplacement(entry.Key, entry.Value))],
        UnknownDigit = map["unknown"]?.Code[0] ?? ' ',
    };

    /// <summary>In a table of terms, each MARC 21 code is the name of a label.</summary>
    private Dictionary<string, Label> TermsOf(Node table)
    {
        var terms = new Dictionary<string, Label>();
        foreach (var row in names.Table(table).Rows)
        {
            if (row.Codes.Marc21 is { Length: > 0 } name)
            {
                terms[name] = names.Label(new Node.Scalar(table.Location, name));
            }
        }

        return terms;
    }
}
