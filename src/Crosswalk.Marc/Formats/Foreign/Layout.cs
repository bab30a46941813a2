namespace Crosswalk.Marc.Formats.Foreign;

/// <summary>A kind of file that Crosswalk does not read, and what its owner can do about it.</summary>
internal sealed record Layout(string Name, string Remedy)
{
    private const string Export = "Export the records as ISO 2709 or MARCXML";

    public static Layout Table(string name) =>
        new(name, $"{Export}, or make records from the rows with MarcEdit's Delimited Text Translator.");

    public static Layout Document(string name) => new(name, $"{Export} from the catalogue itself.");

    public static Layout Packed(string name) => new(name, "Unpack it first. Only a zip or tar archive or a gzip file is read as it is.");

    public static Layout Metadata(string name) => new(name, $"{Export}, or have them converted to MARC first.");

    /// <summary>The records are MARC, or close to it, but are written down in another way.</summary>
    public static Layout Notation(string name) => new(name, $"{Export} with the program that wrote it.");

    public MarcFormatException Refusal() => new($"not MARC in a format that Crosswalk reads, but {Name}. {Remedy}") { Layout = Name };
}
