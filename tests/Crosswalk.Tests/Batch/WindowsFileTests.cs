using Crosswalk.Batch;
using Crosswalk.Batch.Files;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Tests.Batch;

public class WindowsFileTests : Workspace
{
    [Theory]
    [InlineData("nul.mrc", "Windows keeps the name nul for a device")]
    [InlineData("CON .tar.gz", "Windows keeps the name CON for a device")]
    [InlineData("com1.xml", "Windows keeps the name com1 for a device")]
    [InlineData("load 12:30.mrc", "Windows does not allow : in the name of a file")]
    [InlineData("load.", "Windows does not allow a name to end with a full stop or a space")]
    [InlineData("console.mrc", null)]
    [InlineData("com10.mrc", null)]
    [InlineData(".last-delivery", null)]
    public void A_name_is_judged_by_the_rules_of_Windows(string name, string? objection) =>
        WindowsNames.Objection(name).ShouldBe(objection);

    [Fact]
    public void Every_exported_mapping_file_can_have_its_name_on_every_system()
    {
        var names = BuiltInFiles.Current.Names.ToList();

        names.SelectMany(name => name.Split('/')).Select(WindowsNames.Objection).OfType<string>().ShouldBeEmpty();
        names.Distinct(StringComparer.OrdinalIgnoreCase).ShouldBe(names);
    }

    [Fact]
    public void A_mapping_file_is_read_while_an_editor_has_it_open()
    {
        Save("in.mrc", Records.Unimarc("001 a", "099 ##$x1"), Records.Unimarc("001 b"));
        using var editor = OpenAsASpreadsheetDoes(Save("local.yaml", "version: 1\nskip: [{ unimarc 099$x: \"1\" }]"));

        var run = Crosswalk("convert @in.mrc --to marc21 --mapping @local.yaml").ShouldExit(0);

        Bytes.RecordsIn(run.Output).Single().Id.ShouldBe("b");
    }

    [Fact]
    public void The_null_device_takes_records()
    {
        Save("in.mrc", Records.Unimarc());
        var device = OperatingSystem.IsWindows() ? "NUL" : "/dev/null";

        Crosswalk($"convert @in.mrc -o {device} --summary @summary.json").ShouldExit(0);

        Json("summary.json").Numbers("written").ShouldBe([1]);
    }

    [Theory]
    [InlineData("nul.mrc")]
    [InlineData("12:30.mrc")]
    [InlineData("what?.mrc")]
    public void A_name_that_Windows_forbids_is_refused(string name)
    {
        NeedWindows();
        Save("in.mrc", Records.Unimarc());

        Crosswalk($"convert @in.mrc -o @{name}").ShouldExit(2).Messages.ShouldEndWith("Choose another name.\n");

        FileNames().ShouldBe(["in.mrc"]);
    }

    [Fact]
    public void An_input_is_known_in_another_case()
    {
        Assert.SkipWhen(OperatingSystem.IsLinux(), "Linux tells the cases apart.");
        Save("in.mrc", Records.Unimarc());

        Crosswalk("convert @in.mrc -o @IN.MRC").ShouldExit(2).Messages.ShouldContain("also an input");
    }

    [Fact]
    public void A_report_that_is_open_elsewhere_stops_the_run()
    {
        NeedWindows();
        Save("in.mrc", Records.Unimarc());
        using var spreadsheet = OpenAsASpreadsheetDoes(Save("loss.csv", "old"));

        var run = Crosswalk("convert @in.mrc -o @out.mrc --report @loss.csv").ShouldExit(2);

        run.Messages.ShouldBe("crosswalk: loss.csv: another program has this file open. Close it there, and run again.\n");
        FileNames().ShouldBe(["in.mrc", "loss.csv"]);
    }

    [Fact]
    public void A_file_that_is_opened_during_the_run_keeps_the_others_from_being_replaced()
    {
        NeedWindows();
        using var files = new OutputSet([], TestContext.Current.CancellationToken);
        files.Create(Save("out.mrc", "old")).Write("new"u8);
        files.Create(Save("loss.csv", "old")).Write("new"u8);
        using var spreadsheet = OpenAsASpreadsheetDoes(At("loss.csv"));

        Should.Throw<RunException>(files.Publish).Message.ShouldContain("another program has this file open");

        File.ReadAllText(At("out.mrc")).ShouldBe("old");
    }

    private static void NeedWindows() => Assert.SkipUnless(OperatingSystem.IsWindows(), "Only Windows has this rule.");

    private static FileStream OpenAsASpreadsheetDoes(string path) => new(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
}
