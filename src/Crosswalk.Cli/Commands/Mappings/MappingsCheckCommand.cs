using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Checking;
using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Model;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Cli.Commands.Mappings;

internal sealed class MappingsCheckCommand : CommandWithExamples
{
    private readonly Argument<string[]> _paths = new("file")
    {
        Description = "Overlays: YAML, CSV or folders, laid over one another in this order.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Terminal _terminal;
    private readonly OverlayOptions _overlays;

    public MappingsCheckCommand(Terminal terminal)
        : base(
            "check",
            "Find the mistakes in mapping files, and run their examples. Exit 2 for a mistake, and 1 for an example that fails.")
    {
        _terminal = terminal;
        Examples =
        [
            "crosswalk mappings check local.yaml",
            "crosswalk mappings check local.yaml --profile koha",
        ];
        Add(_paths);
        _overlays = new OverlayOptions(this);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        var loaded = _overlays.LoadRules(parsed, parsed.GetRequiredValue(_paths));
        var examples = loaded.Examples.Where(example => !example.IsBuiltIn).ToList();
        var problemsByExample = examples.ConvertAll(example => RunExample(example, loaded.Rulebook));
        var failed = problemsByExample.Count(problems => problems.Count > 0);
        var passed = examples.Count - failed;

        using var output = _terminal.OpenText();
        foreach (var note in loaded.Notes)
        {
            output.WriteLine(Printable.Of(note));
        }

        foreach (var problem in problemsByExample.SelectMany(problems => problems))
        {
            output.WriteLine(Printable.Lines(problem));
        }

        output.WriteLine($"The rules hold no mistakes. {Figures.Count(examples.Count, "example")}: {passed} passed, {failed} failed.");
        return failed > 0 ? ExitCode.Faults : ExitCode.Success;
    }

    /// <summary>Runs it in each of its directions, and returns what went wrong.</summary>
    private static List<string> RunExample(Example example, Rulebook rulebook)
    {
        var problems = new List<string>();
        foreach (var from in PerDialect.Dialects)
        {
            if (!example.Runs[from])
            {
                continue;
            }

            foreach (var problem in ExampleRunner.Run(example, from, rulebook).Problems)
            {
                problems.Add($"{example.Location}: the example fails on the way to {from.Other().Title()}:\n  {problem}");
            }
        }

        return problems;
    }
}
