using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Tables;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>Reads one pair of a code table, from YAML or from CSV.</summary>
internal static class CodeRowReader
{
    /// <summary>In YAML, the word for no counterpart. In CSV the cell is left empty.</summary>
    private const string Nothing = "nothing";

    public static CodeRow Read(Node line)
    {
        var arrow = Arrow.Parse(line, "070 <-> aut");
        var codes = PerDialect.From(side => arrow.Ends[side].Text == Nothing ? null : CodeOf(arrow.Ends[side]));
        return new CodeRow(codes, arrow.Runs);
    }

    public static CodeRow Read(CsvLine row)
    {
        var codes = PerDialect.From(side => row.OptionalCell(side.Key()) is { } cell ? CodeCell.Read(cell) : null);
        return new CodeRow(codes, Directions.Read(row.OptionalCell("direction")));
    }

    private static string CodeOf(Node node) => node.Code.Trim();
}
