using Crosswalk.Marc.Charsets;

namespace Crosswalk.Mapping.Model;

internal delegate ConverterOptions Setter<in T>(ConverterOptions options, T value);

/// <summary>An option in the <see cref="OptionTable"/>. Its values pass in and out as they are typed.</summary>
/// <param name="Name">Without its dashes, as a query and an overlay have it.</param>
/// <param name="Help">In that of the profiles, {0} stands for their names.</param>
/// <param name="Get">Empty if it is not given. A flag is "true" or "false".</param>
/// <param name="Set">Takes one value, which is one of the words if there are any. It throws ArgumentException for a wrong text.</param>
internal sealed record OptionEntry(string Name, string Help, Func<ConverterOptions, IReadOnlyList<string>> Get, Setter<string> Set)
{
    public const string True = "true";
    public const string False = "false";

    /// <summary>Empty if it takes any text, or none.</summary>
    public string[] Words { get; init; } = [];

    /// <summary>What the help calls its value. Null for a flag.</summary>
    public string? ValueName { get; init; }

    public bool IsFlag => ValueName is null;

    public bool IsRepeatable { get; init; }

    /// <summary>A request names no file, and does not choose how much of the machine it gets.</summary>
    public bool IsForRequests { get; init; } = true;

    /// <summary>Where <c>sync</c> has another default.</summary>
    public string? HelpInSync { get; init; }

    public static OptionEntry Flag(string name, string help, Func<ConverterOptions, bool?> get, Setter<bool> set) =>
        Choice(name, help, [(True, true), (False, false)], get, set) with { Words = [], ValueName = null };

    public static OptionEntry AnyText(
        string name, string valueName, string help, Func<ConverterOptions, string?> get, Setter<string> set) =>
        new(name, help, options => get(options) is { } text ? [text] : [], set) { ValueName = valueName };

    public static OptionEntry Choice<T>(
        string name, string help, (string Word, T Value)[] choices, Func<ConverterOptions, T?> get, Setter<T> set)
        where T : struct
    {
        var words = Array.ConvertAll(choices, choice => choice.Word);

        // A program may give a value that has no word, which the converter then refuses.
        string? WordIn(ConverterOptions options) =>
            get(options) is { } value ? Array.Find(choices, choice => choice.Value.Equals(value)).Word ?? $"{value}" : null;

        ConverterOptions SetWord(ConverterOptions options, string word) => set(options, choices[words.IndexOf(word)].Value);

        return AnyText(name, string.Join('|', words), help, WordIn, SetWord) with { Words = words };
    }

    /// <summary>The name as it was typed, once it is known to be that of a character set.</summary>
    public static string CheckedCharset(string option, string typed)
    {
        try
        {
            Charset.Named(typed);
            return typed;
        }
        catch (ArgumentException unknown)
        {
            throw new ArgumentException($"{option}: {unknown.Message}", unknown);
        }
    }

    public static int Number(string option, string typed, int least, int most)
    {
        if (int.TryParse(typed, out var number) && number >= least && number <= most)
        {
            return number;
        }

        var range = most == int.MaxValue ? $"from {least}" : $"from {least} to {most}";
        throw new ArgumentException($"{option} takes a whole number {range}, not \"{typed}\".");
    }
}
