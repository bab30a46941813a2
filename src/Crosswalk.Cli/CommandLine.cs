using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Crosswalk.Batch.Reports;
using Crosswalk.Cli.Commands;
using Crosswalk.Cli.Commands.Mappings;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Cli;

/// <summary>Parses the arguments, runs the command, and turns every failure into a message and an exit code.</summary>
internal static class CommandLine
{
    private const string ProgramName = "crosswalk";

    public static int Run(string[] args, Terminal terminal)
    {
        if (args.Length > 0)
        {
            return RunCommand(args, terminal);
        }

        return terminal.HasOwnWindow ? RunWorkbench(terminal) : RunCommand(["--help"], terminal);
    }

    public static Command Build(Terminal terminal)
    {
        var help = new HelpOption("--help", "-h");
        var standardHelp = (HelpAction)(help.Action ?? new HelpAction());
        help.Action = new HelpWithExamplesAction(standardHelp);

        const string Description = "Converts catalogue records between UNIMARC and MARC 21, and says exactly what did not survive.";
        var root = new CommandWithExamples(ProgramName, Description)
        {
            help,
            new VersionOption("--version") { Action = new VersionAction() },
            new ConvertCommand(terminal),
            new RoundTripCommand(terminal),
            new ShowCommand(terminal),
            new InspectCommand(terminal),
            new ValidateCommand(terminal),
            new DiffCommand(terminal),
            new MappingsCommand(terminal),
            new SyncCommand(terminal),
            new ServeCommand(terminal),
        };
        root.Examples =
        [
            "crosswalk convert export.mrc -o converted.mrc --report loss.html",
            "crosswalk show export.mrc --record 12 --explain",
            "crosswalk convert --help",
        ];
        return root;
    }

    /// <summary>A word that begins with @ names no file to read arguments from.</summary>
    public static ParserConfiguration NewConfiguration() => new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false };

    private static int RunWorkbench(Terminal terminal)
    {
        var exitCode = RunCommand(["serve"], terminal);
        if (exitCode != ExitCode.Success && !terminal.Interrupt.IsCancellationRequested)
        {
            // Otherwise the window would close before the message could be read.
            terminal.Messages.WriteLine("Press Enter to close this window.");
            terminal.Input.ReadByte();
        }

        return exitCode;
    }

    private static int RunCommand(string[] args, Terminal terminal)
    {
        try
        {
            var parsed = Parse(args, terminal);
            using var output = terminal.OpenText();
            var invocation = new InvocationConfiguration
            {
                Output = output,
                Error = terminal.Messages,
                EnableDefaultExceptionHandler = false,
            };
            return parsed.Invoke(invocation);
        }
        catch (OperationCanceledException)
        {
            // Short of an interrupt, this is a reader that has had enough, such as head.
            return terminal.Interrupt.IsCancellationRequested ? ExitCode.Failure : ExitCode.Success;
        }
        catch (Exception fault)
        {
            terminal.Messages.WriteLine(FailureMessage(fault));
            return ExitCode.Failure;
        }
    }

    /// <exception cref="RunException">The arguments are wrong.</exception>
    private static ParseResult Parse(string[] args, Terminal terminal)
    {
        var parsed = Build(terminal).Parse(args, NewConfiguration());
        if (parsed.Action is ParseErrorAction)
        {
            throw new RunException($"{UsageProblem(parsed)} {HelpHint(parsed.CommandResult.Command)}");
        }

        return parsed;
    }

    private static string UsageProblem(ParseResult parsed)
    {
        var subcommands = parsed.CommandResult.Command.Subcommands;
        if (subcommands.Count == 0)
        {
            return parsed.Errors[0].Message;
        }

        var names = subcommands.Select(subcommand => subcommand.Name);
        if (parsed.UnmatchedTokens is [var typed, ..])
        {
            return $"\"{typed}\" is not a command. {Suggestion.For(typed, names)}";
        }

        return $"a command is missing. {Suggestion.For("", names)}";
    }

    private static string HelpHint(Command command)
    {
        var parents = command.Parents.Select(parent => parent.Name);
        string[] path = [ProgramName, .. parents, command.Name];

        // The parent, or the command itself, may be the program.
        return $"See \"{string.Join(' ', path.Distinct())} --help\".";
    }

    private static string FailureMessage(Exception fault) => fault switch
    {
        MappingException => Printable.Lines(fault.Message),
        RunException or IOException or UnauthorizedAccessException => $"crosswalk: {Printable.Of(fault.Message)}",
        _ => $"crosswalk: an internal error stopped the run ({fault.GetType().Name}: {Printable.Of(fault.Message)}). "
            + "Please report it, with the command.",
    };
}
