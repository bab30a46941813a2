using System.CommandLine.Parsing;
using Crosswalk.Batch.Files;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Cli.Options;

/// <summary>What to read.</summary>
internal sealed class InputOptions
{
    private readonly Argument<string[]> _inputs;

    public InputOptions(
        Command command,
        string name = "input",
        string description = "Files of records, plain or in gzip, zip or tar. * and ? are wildcards. None, or -, is standard input.")
    {
        _inputs = new(name) { Description = description, Arity = ArgumentArity.ZeroOrMore };
        _inputs.Validators.Add(result => RefuseMisspeltOption(result, command));
        command.Add(_inputs);
    }

    public string[] Names(ParseResult parsed) => parsed.GetValue(_inputs) ?? [];

    /// <exception cref="RunException">A file is missing, or there is nothing to read.</exception>
    public List<Input> Inputs(ParseResult parsed, Terminal terminal)
    {
        var names = Names(parsed);
        if (names.Length == 0 && terminal.IsInputTyped)
        {
            var command = parsed.CommandResult.Command.Name;
            throw new RunException($"no input. Name a file, or pipe records in. See \"crosswalk {command} --help\".");
        }

        return [.. names.DefaultIfEmpty(Input.StandardName).SelectMany(name => Matching(name, terminal))];
    }

    /// <exception cref="RunException">No file has this name, or fits this pattern.</exception>
    public static List<Input> Matching(string name, Terminal terminal) =>
        Wildcards.Expand(name).ConvertAll(path => InputNamed(path, terminal));

    private static Input InputNamed(string name, Terminal terminal) =>
        name == Input.StandardName ? new Input(name, () => terminal.Input) : Input.At(name);

    // The parser takes a misspelt option for a file.
    private static void RefuseMisspeltOption(ArgumentResult result, Command command)
    {
        var typed = result.Tokens.Select(token => token.Value).FirstOrDefault(LooksLikeAnOption);
        if (typed is null)
        {
            return;
        }

        var typedName = typed.Split('=')[0];
        var suggestion = Suggestion.For(typedName, command.Options.Select(option => option.Name));
        result.AddError($"{typed} is not an option. {suggestion}");
    }

    private static bool LooksLikeAnOption(string word) => word.Length > 1 && word.StartsWith('-') && !File.Exists(word);
}
