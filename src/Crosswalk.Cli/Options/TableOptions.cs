using Crosswalk.Mapping.Model;

namespace Crosswalk.Cli.Options;

/// <summary>The options of the <see cref="OptionTable"/> that one command takes.</summary>
internal sealed class TableOptions
{
    private readonly List<(OptionEntry Entry, Option Option)> _taken = [];
    private readonly Command _command;
    private readonly bool _isSync;

    public TableOptions(Command command, OptionEntry[] entries, bool isSync = false)
    {
        (_command, _isSync) = (command, isSync);
        Add(entries);
    }

    public void Add(OptionEntry[] entries)
    {
        foreach (var entry in entries)
        {
            var option = NewOption(entry);
            _taken.Add((entry, option));
            _command.Add(option);
        }
    }

    /// <summary>A flag that was not given leaves the choice to the overlays.</summary>
    public ConverterOptions Read(ParseResult parsed, LossCheck unlessOneWay = LossCheck.RoundTrip)
    {
        var options = new ConverterOptions { LossCheck = unlessOneWay };
        foreach (var (entry, option) in _taken)
        {
            if (parsed.GetResult(option) is { Implicit: false } given)
            {
                var values = entry.IsFlag ? [OptionEntry.True] : given.Tokens.Select(token => token.Value);
                options = values.Aggregate(options, (earlier, value) => earlier.With(entry, value));
            }
        }

        return options;
    }

    private Option NewOption(OptionEntry entry)
    {
        var name = $"--{entry.Name}";
        var help = (_isSync ? entry.HelpInSync : null) ?? entry.Description();
        if (entry.ValueName is not { } valueName)
        {
            return CheckedOption.Flag(name, help);
        }

        Option option = entry.IsRepeatable
            ? CheckedOption.OfText<string[]>(name, valueName, help)
            : CheckedOption.OfText<string?>(name, valueName, help);
        option.CompletionSources.Add(entry.Words);
        option.Validators.Insert(0, result =>
        {
            foreach (var token in result.Tokens)
            {
                CheckedOption.Parse(result, () => new ConverterOptions().With(entry, token.Value));
            }
        });
        return option;
    }
}
