using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Tables;
using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Loading.Overlays;

/// <summary>
/// Gathers code tables, labels, abbreviations, articles and scripts from CSV and YAML. An overlay's rows go before those already there.
/// </summary>
internal sealed class TableCollector
{
    private const int LanguageCodeLength = 3;

    private readonly Dictionary<string, List<CodeRow>> _rows = [];

    public Dictionary<string, Label> Labels { get; } = [];

    public HashSet<string> Abbreviations { get; } = new(StringComparer.OrdinalIgnoreCase);

    public ArticleTable Articles { get; } = new();

    public Script[] Scripts { get; private set; } = [];

    /// <summary>Where each code table was first named.</summary>
    public Dictionary<string, Location> TableOrigins { get; } = [];

    /// <summary>Where each label was first named.</summary>
    public Dictionary<string, Location> LabelOrigins { get; } = [];

    /// <summary>The CSV files that YAML files have named.</summary>
    public List<CsvSheet> NamedSheets { get; } = [];

    public Dictionary<string, CodeTable> Compile()
    {
        var tables = new Dictionary<string, CodeTable>();
        foreach (var (name, rows) in _rows)
        {
            var table = new CodeTable(name);
            rows.ForEach(table.Add);
            tables[name] = table;
        }

        return tables;
    }

    /// <summary>The columns show what a sheet holds. The name is that of its code table, unless a column gives one.</summary>
    public void AddSheet(CsvSheet sheet, string name, bool isOverlay)
    {
        if (sheet.IsCodeTable)
        {
            AddCodeTables(sheet, name, isOverlay);
        }
        else if (sheet.Has("label"))
        {
            AddLabels(sheet);
        }
        else if (sheet.Has("abbreviation"))
        {
            AddAbbreviations(sheet);
        }
        else if (sheet.Has("article"))
        {
            AddArticles(sheet);
        }
        else if (sheet.Has("code") && sheet.Columns.Any(IsLanguage))
        {
            AddTerms(sheet, name, isOverlay);
        }
        else if (sheet.Has("ranges"))
        {
            ReplaceScripts(sheet);
        }
        else
        {
            AddCodeTables(sheet, name, isOverlay);
        }
    }

    public void AddDocument(Node.Map root, MappingFile file)
    {
        foreach (var (name, content) in root.Named("tables"))
        {
            if (content is Node.Scalar && MappingFile.IsCsv(content.Text))
            {
                NamedSheets.Add(UserOverlays.TableNamedIn(file, content).Sheet);
                AddSheet(NamedSheets[^1], name.Text, isOverlay: true);
            }
            else
            {
                AddRows(name.Text, name.Location, [.. content.Items.Select(CodeRowReader.Read)], isOverlay: true);
            }
        }

        foreach (var (name, texts) in root.Named("labels"))
        {
            foreach (var (language, text) in texts.AsMap().Entries)
            {
                LabelNamed(name).Set(ReadLanguage(language), text.Text);
            }
        }
    }

    private static string[] ListIn(string cell) => cell.Split('|', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);

    private static bool IsLanguage(string code) => code.Length == LanguageCodeLength && code.All(char.IsAsciiLetterLower);

    private static string ReadLanguage(Node node)
    {
        if (!IsLanguage(node.Text))
        {
            throw node.Mistake($"\"{node.Text}\" is not a language code. Write three lower-case letters, as in eng or fre.");
        }

        return node.Text;
    }

    // A spreadsheet turns 070 into 70. The rows already there show how wide the numbers are.
    private static List<CodeRow> WithLeadingZeros(List<CodeRow> rows, List<CodeRow> known)
    {
        var widths = PerDialect.From(side => NumberWidth(known, side));
        return rows.ConvertAll(row => row with { Codes = PerDialect.From(side => PadNumber(row.Codes[side], widths[side])) });
    }

    private static string? PadNumber(string? code, int width) =>
        code is { Length: > 0 } && code.All(char.IsAsciiDigit) ? code.PadLeft(width, '0') : code;

    /// <summary>0 unless all the codes on that side are numbers of one width.</summary>
    private static int NumberWidth(List<CodeRow> rows, Dialect side)
    {
        var widths = rows
            .Select(row => row.Codes[side])
            .OfType<string>()
            .Where(code => code != CodeTable.AnyOther)
            .Select(code => code.All(char.IsAsciiDigit) ? code.Length : 0)
            .Distinct()
            .ToList();
        return widths.Count == 1 ? widths[0] : 0;
    }

    private void AddLabels(CsvSheet sheet)
    {
        var languages = sheet.Columns.Where(IsLanguage).ToArray();
        sheet.Expect(required: languages.Length > 0 ? ["label"] : ["label", "eng"], optional: languages);
        foreach (var row in sheet.Rows)
        {
            foreach (var language in languages)
            {
                if (row[language].Length > 0)
                {
                    LabelNamed(row.Cell("label")).Set(language, row[language]);
                }
            }
        }
    }

    private Label LabelNamed(Node name)
    {
        if (!Labels.TryGetValue(name.Text, out var label))
        {
            label = new Label(name.Text);
            Labels[name.Text] = label;
            LabelOrigins[name.Text] = name.Location;
        }

        return label;
    }

    private void AddAbbreviations(CsvSheet sheet)
    {
        sheet.Expect(required: ["abbreviation"], optional: ["language"]);
        foreach (var row in sheet.Rows)
        {
            var word = row["abbreviation"].TrimEnd('.');
            Abbreviations.Add(word);
            Abbreviations.Add(UnicodeForms.Nfd(word));
        }
    }

    private void AddArticles(CsvSheet sheet)
    {
        sheet.Expect(required: ["language", "article"], optional: ["except", "no-articles"]);
        foreach (var row in sheet.Rows)
        {
            var language = row["language"] == "*" ? "*" : ReadLanguage(row.Cell("language"));
            if (row["article"].Length > 0)
            {
                Articles.Add(language, row["article"], isArticle: true);
            }

            if (ListIn(row["no-articles"]) is [_, ..] words)
            {
                Articles.AddOtherWords(language, words);
            }

            foreach (var phrase in ListIn(row["except"]))
            {
                Articles.Add(language, phrase, isArticle: false);
            }
        }
    }

    private void ReplaceScripts(CsvSheet sheet)
    {
        var scripts = ScriptReader.Read(sheet);
        if (scripts.Length > 0)
        {
            Scripts = scripts;
        }
    }

    private void AddCodeTables(CsvSheet sheet, string name, bool isOverlay)
    {
        sheet.Expect(required: LanguageKeys.Dialects, optional: ["table", "direction", "meaning"]);
        var tables = sheet.Rows.GroupBy(row => sheet.Has("table") ? row.Cell("table").Text : name);
        foreach (var table in tables)
        {
            AddRows(table.Key, table.First().Location, [.. table.Select(CodeRowReader.Read)], isOverlay);
        }
    }

    /// <summary>A row has a UNIMARC code, and in a column for each language the terms that are read as that code.</summary>
    private void AddTerms(CsvSheet sheet, string name, bool isOverlay)
    {
        var languages = sheet.Columns.Where(IsLanguage).ToArray();
        sheet.Expect(required: ["code"], optional: [.. languages, "other", "meaning"]);
        var toUnimarc = PerDialect.From(side => side == Dialect.Marc21);
        var rows =
            from column in languages.Append("other")
            from row in sheet.Rows
            let code = row.Cell("code").Text
            from term in ListIn(row[column])
            select new CodeRow(PerDialect.From<string?>(side => side == Dialect.Unimarc ? code : term), toUnimarc) { Language = column };
        AddRows(name, sheet.Header, [.. rows], isOverlay);
    }

    private void AddRows(string name, Location location, List<CodeRow> rows, bool isOverlay)
    {
        // Windows does not mind the case of a file's name.
        name = _rows.Keys.FirstOrDefault(other => other.Equals(name, StringComparison.OrdinalIgnoreCase)) ?? name;
        TableOrigins.TryAdd(name, location);
        var known = _rows.GetValueOrDefault(name) ?? [];
        _rows[name] = isOverlay ? [.. WithLeadingZeros(rows, known), .. known] : [.. known, .. rows];
    }
}
