using System.ComponentModel;
using System.Diagnostics;
using Crosswalk.Cli.Options;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Model;
using Crosswalk.Server;

namespace Crosswalk.Cli.Commands;

internal sealed class ServeCommand : CommandWithExamples
{
    private const int MostPort = 65_535;
    private const int MostJobs = 64;

    private readonly Option<int?> _port = CheckedOption.OfNumber(
        "--port",
        $"The port to listen on; 0 picks a free one. Default: {ServerSettings.UsualPort}, or a free one if that is taken.",
        MostPort,
        least: 0);

    private readonly Option<bool> _open = CheckedOption.Flag("--open", "Open the workbench in a browser. This is the default.");

    private readonly Option<bool> _noBrowser = CheckedOption.Flag("--no-browser", "Do not open the workbench.");

    private readonly Option<string?> _host = CheckedOption.OfText<string?>(
        "--host",
        helpName: "address",
        "Listen on this address or name. Any but this computer's own needs --token-file. Default: 127.0.0.1.");

    private readonly Option<string?> _tokenFile = CheckedOption.OfText<string?>(
        "--token-file",
        helpName: "file",
        "A file with the secret that every caller must send.");

    private readonly Option<int?> _maxSize = CheckedOption.OfNumber(
        "--max-size",
        $"The most megabytes in one request or upload, once unpacked. Default: {ServerSettings.UsualMostMegabytes}.",
        most: int.MaxValue);

    private readonly Option<int?> _maxJobs = CheckedOption.OfNumber(
        "--max-jobs",
        $"The most large requests and runs at once. Default: {ServerSettings.UsualMostJobs}.",
        MostJobs);

    private readonly Terminal _terminal;
    private readonly TableOptions _defaults;

    public ServeCommand(Terminal terminal)
        : base("serve", "Open the workbench in a browser, and convert over HTTP. The options of convert set the defaults.")
    {
        _terminal = terminal;
        Examples =
        [
            "crosswalk serve",
            "crosswalk serve --no-browser --host 0.0.0.0 --token-file token.txt --profile koha --mapping local.yaml",
        ];
        Add(_port);
        Add(_open);
        Add(_noBrowser);
        Add(_host);
        Add(_tokenFile);
        Add(_maxSize);
        Add(_maxJobs);
        _defaults = new TableOptions(this, OptionTable.All);
        SetAction(Run);
    }

    private int Run(ParseResult parsed)
    {
        if (parsed.GetValue(_open) && parsed.GetValue(_noBrowser))
        {
            throw new RunException("--open and --no-browser contradict each other. Give one of them.");
        }

        using var server = RunningServer.Start(Settings(parsed), _terminal.Interrupt);
        using (var output = _terminal.OpenText())
        {
            output.WriteLine(server.Address);
        }

        _terminal.Messages.WriteLine("The workbench is at that address. Leave this window open, and press Ctrl+C to stop.");
        if (!parsed.GetValue(_noBrowser))
        {
            OpenBrowser(server.Address);
        }

        _terminal.Interrupt.WaitHandle.WaitOne();
        return ExitCode.Success;
    }

    private ServerSettings Settings(ParseResult parsed)
    {
        var defaults = _defaults.Read(parsed);
        return new ServerSettings
        {
            Host = parsed.GetValue(_host),
            Port = parsed.GetValue(_port),
            Token = parsed.GetValue(_tokenFile) is { } tokenPath ? ReadToken(tokenPath) : null,
            MostMegabytes = parsed.GetValue(_maxSize) ?? ServerSettings.UsualMostMegabytes,
            MostJobs = parsed.GetValue(_maxJobs) ?? ServerSettings.UsualMostJobs,
            Defaults = defaults,
            Overlays = UserOverlays.ReadOnce(defaults.MappingFiles),
            Messages = _terminal.Messages,
        };
    }

    private static string ReadToken(string path)
    {
        try
        {
            return File.ReadAllText(path).Trim();
        }
        catch (Exception fault) when (RunException.IsFileFault(fault))
        {
            throw RunException.Reading(path, fault);
        }
    }

    private void OpenBrowser(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            _terminal.Messages.WriteLine("No browser could be opened. Copy the address into yours.");
        }
    }
}
