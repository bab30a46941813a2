using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Sections;

/// <summary>Reads an <c>options</c> section, whose keys and words are those of the command line.</summary>
internal static class OptionsReader
{
    public static Punctuation ReadPunctuation(Node node) => node.Choice(Choices.Punctuations);

    public static LinkTechnique ReadTechnique(Node node) => node.Choice(Choices.Techniques);

    public static RelatorStyle ReadRelators(Node node) => node.Choice(Choices.Relators);

    public static ConverterOptions Read(Node node)
    {
        var map = node.AsMap().Only(LanguageKeys.Options);
        return OptionTable.Conversion.Aggregate(
            new ConverterOptions(),
            (options, option) => map[option.Name] is { } value ? option.Set(options, ValueOf(option, value)) : options);
    }

    private static string ValueOf(OptionEntry option, Node value) => option switch
    {
        { IsFlag: true } => value.Flag ? OptionEntry.True : OptionEntry.False,
        { Words: [] } => value.Text,
        _ => value.OneOf(option.Words),
    };
}
