using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>Some fields in each dialect that must convert to each other: a test that a librarian can write.</summary>
internal sealed record Example(
    Location Location,
    string? About,
    PerDialect<ExampleLine[]> Lines,
    PerDialect<bool> Runs,
    ConverterOptions Options)
{
    public bool IsBuiltIn { get; init; }

    public RecordKind Kind { get; init; }

    public static Example Read(Node node)
    {
        var map = node.AsMap().Only(LanguageKeys.Example);
        return new Example(
            map.Location,
            About: map["about"]?.Text,
            Lines: PerDialect.From(side => ExampleLine.ReadAll(map.Required(side.Key(), "\"512 1#$aTitle\""))),
            Runs: Directions.Read(map["direction"]),
            Options: map["options"] is { } options ? OptionsReader.Read(options) : new());
    }
}
