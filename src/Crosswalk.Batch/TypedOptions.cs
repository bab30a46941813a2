using Crosswalk.Batch.Files;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Batch;

/// <summary>The options of the table as people type them, on the command line or in a query.</summary>
internal static class TypedOptions
{
    private static readonly string[] Profiles = [.. BuiltInFiles.Current.ProfileNames];

    /// <summary>The words to offer, in the order of the alphabet.</summary>
    public static string[] Offered(this OptionEntry option) =>
        option == OptionTable.Profile ? Profiles : [.. option.Words.Order(StringComparer.Ordinal)];

    public static string Description(this OptionEntry option) =>
        option == OptionTable.Profile ? option.Help.Replace("{0}", string.Join(", ", Profiles)) : option.Help;

    /// <exception cref="ArgumentException">The option cannot have this value. The message says what to type.</exception>
    public static ConverterOptions With(this ConverterOptions options, OptionEntry option, string typed) =>
        option.Set(options, option.Words.Length > 0 ? Word($"--{option.Name}", typed, option.Words) : typed);

    /// <summary>For each value that these options have, the arguments that give it.</summary>
    public static IEnumerable<string[]> AsTyped(this ConverterOptions options, IEnumerable<OptionEntry> wanted) =>
        from option in wanted
        from value in option.Get(options)
        where !option.IsFlag || value == OptionEntry.True
        select option.IsFlag ? new[] { $"--{option.Name}" } : [$"--{option.Name}", value];

    /// <summary>The word that was typed, whatever its case.</summary>
    /// <exception cref="ArgumentException">It is none of them.</exception>
    public static string Word(string option, string typed, string[] words)
    {
        if (Array.Find(words, word => word.Equals(typed, StringComparison.OrdinalIgnoreCase)) is { } found)
        {
            return found;
        }

        // A format is often typed as its extension.
        var format = FileNames.FormatOf($".{typed.TrimStart('.')}");
        var formatWord = Array.Find(Choices.Formats, choice => choice.Value == format && words.Contains(choice.Word)).Word;
        throw new ArgumentException($"{option} cannot be \"{typed}\". {Suggestion.For(formatWord ?? typed, words)}");
    }
}
