using Crosswalk.Mapping.Definitions;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Overlays;

/// <summary>Gathers the field definitions from CSV. Later rows replace earlier ones.</summary>
internal sealed class DefinitionCollector(RecordKind kind)
{
    private const char TableSign = '@';
    private const string Required = "required";
    private const string Obsolete = "obsolete";

    public PerDialect<FormatDefinition> Formats { get; } = PerDialect.From(dialect => new FormatDefinition(dialect, kind));

    public void Add(CsvSheet sheet)
    {
        if (sheet.File.KindByName != kind)
        {
            return;
        }

        var format = Formats[DialectOf(sheet)];
        sheet.Expect(required: ["tag", "element", "name", "repeatable"], optional: ["status", "values", "length", "like"]);
        foreach (var row in sheet.Rows)
        {
            AddRow(row, format);
        }
    }

    private static Dialect DialectOf(CsvSheet sheet)
    {
        foreach (var dialect in PerDialect.Dialects)
        {
            if (sheet.File.Stem.Contains(dialect.Key(), StringComparison.OrdinalIgnoreCase))
            {
                return dialect;
            }
        }

        throw new MappingException(sheet.Header, "a table of field definitions needs \"unimarc\" or \"marc21\" in its file name.");
    }

    private static void AddRow(CsvLine row, FormatDefinition format)
    {
        var tag = row.Cell("tag").Tag;
        if (Tags.Number(tag) == Tags.Alphabetic)
        {
            throw row.Cell("tag").Mistake("only numeric tags can be defined.");
        }

        var field = format.Add(tag);
        var status = row.OptionalCell("status")?.OneOf(Required, Obsolete);
        var isRepeatable = IsRepeatable(row);
        var length = row.OptionalCell("length")?.Number ?? 0;
        if (row["element"].Length == 0)
        {
            field.Name = row["name"];
            field.IsRepeatable = isRepeatable;
            field.IsRequired = status == Required;
            field.IsObsolete = status == Obsolete;
            field.Length = length;
            CopyElements(row, format, field);
            return;
        }

        if (Address.Parse(row["element"]) is not { } address)
        {
            throw row.Cell("element").Mistake("write an element as in $a, ind1, /06 or $a/22-24.");
        }

        var (values, table) = ReadValues(row["values"]);
        field.Define(address, new ElementDefinition(row["name"], isRepeatable, IsObsolete: status == Obsolete, values, table, length));
    }

    // There are thousands of rows, so the usual words are known without making a node.
    private static bool IsRepeatable(CsvLine row) => row["repeatable"] switch
    {
        "yes" => true,
        "no" or "" => false,
        _ => row.Cell("repeatable").Flag,
    };

    /// <summary>The cell lists the allowed characters, or names a code table.</summary>
    private static (string? Values, string? Table) ReadValues(string cell)
    {
        if (cell.Length == 0)
        {
            return (Values: null, Table: null);
        }

        if (cell[0] == TableSign)
        {
            return (Values: null, Table: cell[1..]);
        }

        var characters = cell.Replace(" ", "", StringComparison.Ordinal).Replace('#', ' ');
        return (Values: characters, Table: null);
    }

    private static void CopyElements(CsvLine row, FormatDefinition format, FieldDefinition field)
    {
        if (row.OptionalCell("like") is not { } like)
        {
            return;
        }

        var model = format.Find(like.Tag) ?? throw like.Mistake($"{like.Text} is not defined above this row.");
        foreach (var (address, element) in model.Elements.ToList())
        {
            field.Define(address, element);
        }
    }
}
