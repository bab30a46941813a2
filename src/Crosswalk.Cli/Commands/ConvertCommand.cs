using Crosswalk.Batch.Reports;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Cli.Display;

namespace Crosswalk.Cli.Commands;

internal sealed class ConvertCommand : ConvertingCommand
{
    public ConvertCommand(Terminal terminal)
        : base("convert", "Convert records, and report what does not survive.", defaultOutput: "standard output", terminal)
    {
        Examples =
        [
            "crosswalk convert export.mrc --to marc21 -o out.mrc --report loss.html",
            "crosswalk convert sudoc.xml --authority-prefix IdRef -o out.xml --report loss.csv",
            "crosswalk convert *.mrc.gz --to unimarc --lossless --mapping local.yaml -o out.mrc.gz",
        ];
    }

    protected override void ShowTotals(Tally tally, RunFacts facts, bool isQuiet)
    {
        if (!isQuiet)
        {
            RunSummary.Write(Terminal, tally, facts);
        }
    }
}
