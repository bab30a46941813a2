using System.CommandLine.Parsing;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Cli.Options;

/// <summary>Makes options whose values are checked as they are parsed, with a message that says what to type.</summary>
internal static class CheckedOption
{
    /// <summary>An option that takes no value.</summary>
    public static Option<bool> Flag(string name, string description, params string[] aliases) => new(name, aliases)
    {
        Description = description,
        Arity = ArgumentArity.Zero,
    };

    public static Option<T?> OfChoice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct
    {
        var words = Array.ConvertAll(choices, choice => choice.Word);
        var option = new Option<T?>(name)
        {
            Description = description,
            HelpName = string.Join('|', words),
            CustomParser = result => ParseChoice(result, name, result.Tokens[0].Value, choices),
        };
        option.CompletionSources.Clear();
        option.CompletionSources.Add(words);
        return option;
    }

    public static Option<int?> OfNumber(string name, string description, int most, int least = 1) => new(name)
    {
        Description = description,
        HelpName = "n",
        CustomParser = result => Parse<int?>(result, () => OptionEntry.Number(name, result.Tokens[0].Value, least, most)),
    };

    /// <summary>An empty value is most often a shell variable that was never set.</summary>
    public static Option<T> OfText<T>(string name, string helpName, string description, params string[] aliases)
    {
        var option = new Option<T>(name, aliases) { Description = description, HelpName = helpName };
        option.Validators.Add(result =>
        {
            if (result.Tokens.Any(IsEmptyOrAnOption))
            {
                result.AddError($"{name} needs a value after it: {name} {helpName.ToUpperInvariant()}.");
            }
        });
        return option;
    }

    /// <summary>The value of the word that was typed. An unknown word gives null, and an error in <paramref name="result"/>.</summary>
    public static T? ParseChoice<T>(ArgumentResult result, string option, string typed, (string Word, T Value)[] choices)
        where T : struct
    {
        var words = Array.ConvertAll(choices, choice => choice.Word);
        return Parse<T?>(result, () => choices[words.IndexOf(TypedOptions.Word(option, typed, words))].Value);
    }

    /// <summary>A value that is refused gives null, and an error in <paramref name="result"/>.</summary>
    public static T? Parse<T>(SymbolResult result, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ArgumentException wrong)
        {
            result.AddError(wrong.Message);
            return default;
        }
    }

    private static bool IsEmptyOrAnOption(Token token) =>
        string.IsNullOrWhiteSpace(token.Value) || token.Value.StartsWith("--", StringComparison.Ordinal);
}
