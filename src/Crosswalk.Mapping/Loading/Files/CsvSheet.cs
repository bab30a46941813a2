using CsvHelper;

namespace Crosswalk.Mapping.Loading.Files;

/// <summary>A CSV file with a header row, as written by hand or saved by a spreadsheet in any locale.</summary>
internal sealed class CsvSheet
{
    private const int MostRows = 100_000;

    private readonly Dictionary<string, int> _columns = [];
    private string[] _names = [];

    public CsvSheet(MappingFile file)
    {
        File = file;
        var text = file.Text;
        var (start, skippedLines, separator) = CsvHeader.Find(text);
        Read(text[start..], separator, skippedLines);
    }

    public MappingFile File { get; }

    public Location Header { get; private set; }

    public IEnumerable<string> Columns => _columns.Keys;

    public List<CsvLine> Rows { get; } = [];

    /// <summary>What <c>mappings check</c> tells of the sheet.</summary>
    public IReadOnlyList<string> Notes { get; private set; } = [];

    public bool IsCodeTable => Has("unimarc") && Has("marc21") && !Has("ranges");

    public bool Has(string column) => _columns.ContainsKey(column);

    /// <summary>Checks that the header has the required columns. Any that is neither required nor optional is the user's own.</summary>
    public void Expect(string[] required, string[] optional)
    {
        var own = Columns.Except(required).Except(optional).ToList();
        if (required.FirstOrDefault(column => !Has(column)) is { } missing)
        {
            var misspelt = own.Find(column => Suggestion.IsNear(column, missing));
            var header = string.Join(',', required);
            throw misspelt is null
                ? new MappingException(Header, $"the column \"{missing}\" is missing. A row must name the columns: {header}")
                : new MappingException(LocationOf(misspelt), $"\"{misspelt}\" is not a column of this table. Did you mean \"{missing}\"?");
        }

        Notes = own.ConvertAll(column => NoteOn(column, optional));
    }

    private string NoteOn(string column, string[] optional)
    {
        var meant = Array.Find(optional, known => Suggestion.IsNear(column, known));
        var question = meant is null ? "" : $" Did you mean \"{meant}\"?";
        return $"{LocationOf(column)}: note: the column \"{_names[_columns[column]]}\" is your own, and is not read.{question}";
    }

    private Location LocationOf(string column) => Header with { Column = _columns[column] + 1 };

    private void Read(string text, char separator, int skippedLines)
    {
        var options = new CsvReaderOptions
        {
            Separator = separator,
            HasHeader = false,
            MalformedData = CsvMalformedDataHandling.Throw,
            TrackLineNumbers = true,
            SkipEmptyLines = true,
        };
        using var csv = CsvReader.FromText(text, options);
        try
        {
            while (csv.Read())
            {
                AddLine(csv.Current.ToArray(), new Location(File.Path, (int)csv.LineNumber + skippedLines));
            }
        }
        catch (CsvFormatException)
        {
            var lastRead = Rows.LastOrDefault()?.Location ?? Header;
            var location = new Location(File.Path, lastRead.Line + 1);
            throw new MappingException(location, "a quotation mark is out of place or never closed. Inside quotes, write it twice.");
        }
    }

    private void AddLine(string[] cells, Location location)
    {
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = cells[i].Trim();
        }

        var usedCells = Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
        if (usedCells == 0)
        {
            return;
        }

        if (_columns.Count == 0)
        {
            SetHeader(cells, location);
        }
        else
        {
            AddRow(cells, usedCells, location);
        }
    }

    private void SetHeader(string[] names, Location location)
    {
        Header = location;
        _names = names;
        for (var i = 0; i < names.Length; i++)
        {
            if (names[i].Length > 0 && !_columns.TryAdd(CsvHeader.Key(names[i]), i))
            {
                throw new MappingException(location with { Column = i + 1 }, $"the column \"{names[i]}\" is named twice.");
            }
        }
    }

    private void AddRow(string[] cells, int usedCells, Location location)
    {
        var lacksSeparator = cells.Length == 1 && _columns.Count > 1;
        if (usedCells > _names.Length || lacksSeparator)
        {
            throw new MappingException(
                location with { Column = usedCells },
                $"the row has {usedCells} cells, and the header {_names.Length}. "
                + "Use the header's separator, and put text that contains it in quotes.");
        }

        if (Rows.Count >= MostRows)
        {
            throw new MappingException(location, $"the table has more than the limit of {MostRows} rows.");
        }

        Rows.Add(new CsvLine(_columns, cells, location));
    }
}
