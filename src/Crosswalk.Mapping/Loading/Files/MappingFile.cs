namespace Crosswalk.Mapping.Loading.Files;

/// <summary>One YAML or CSV file of the crosswalk, built in or the user's.</summary>
/// <param name="Path">As messages cite it.</param>
/// <param name="Bytes">Its content.</param>
/// <param name="IsBuiltIn">Whether it is embedded in the program.</param>
internal sealed record MappingFile(string Path, byte[] Bytes, bool IsBuiltIn)
{
    public const string AuthorityWord = "authority";

    private object? _parsing;
    private CsvSheet? _sheet;
    private Node.Map? _document;

    public string Stem => System.IO.Path.GetFileNameWithoutExtension(Path);

    /// <summary>By its own name or its folder's. A user's YAML file names its kind itself.</summary>
    public RecordKind KindByName =>
        Stem.Contains(AuthorityWord, StringComparison.OrdinalIgnoreCase) || Folder == AuthorityWord
            ? RecordKind.Authority
            : RecordKind.Bibliographic;

    private string? Folder => System.IO.Path.GetFileName(System.IO.Path.GetDirectoryName(Path));

    public Location Start => new(Path) { IsBuiltIn = IsBuiltIn };

    public string Text => TextDecoder.Decode(Bytes, Start);

    /// <summary>Parsed once, by whichever thread needs it first.</summary>
    public CsvSheet Sheet => LazyInitializer.EnsureInitialized(ref _sheet, ref _parsing, () => new CsvSheet(this));

    public Node.Map Document => LazyInitializer.EnsureInitialized(ref _document, ref _parsing, () => YamlTree.Read(this));

    /// <summary>The only tables that it may name. Null if it may name files on disk.</summary>
    public IReadOnlyList<MappingFile>? Tables { get; init; }

    public static bool IsCsv(string path) => System.IO.Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV";

    public static bool IsYaml(string path) => System.IO.Path.GetExtension(path).ToUpperInvariant() is ".YAML" or ".YML";
}
