namespace Crosswalk.Mapping.Loading.Files;

/// <summary>One row of a <see cref="CsvSheet"/>. In its locations, the column is the number of the cell.</summary>
internal sealed class CsvLine(Dictionary<string, int> columns, string[] cells, Location location)
{
    public Location Location { get; } = location;

    /// <summary>Empty for a column that the sheet or the row lacks.</summary>
    public string this[string column] => columns.TryGetValue(column, out var index) && index < cells.Length ? cells[index] : "";

    /// <summary>The cell, to be read or blamed like a value in YAML. An empty one has no value.</summary>
    public Node.Scalar Cell(string column)
    {
        var cellLocation = Location with { Column = columns.GetValueOrDefault(column) + 1 };
        return Node.Scalar.MissingIfEmpty(cellLocation, this[column]);
    }

    /// <summary>Null if the cell is empty.</summary>
    public Node.Scalar? OptionalCell(string column) => this[column].Length > 0 ? Cell(column) : null;
}
