using System.Text.Json;
using Crosswalk.Batch.Files;
using Crosswalk.Batch.Reports.Totals;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Server.Workbench;

/// <summary>The command line that gives the bytes of a run, and the names of the files that it writes.</summary>
internal sealed class NightlyCommand(PageRequest request, IReadOnlyList<string> serverMappings, MarcFormat format, Dialect? to)
{
    private const string FormatOption = "--output-format";

    private string Stem
    {
        get
        {
            var name = request.Upload.Input.Name;
            var unpacked = FileNames.IsCompressed(name) ? Path.GetFileNameWithoutExtension(name) : name;
            return Path.GetFileNameWithoutExtension(unpacked).TrimStart('-') is { Length: > 0 } stem ? stem : "records";
        }
    }

    private string Output => $"{Stem}-{to?.Key() ?? "converted"}{FileNames.ExtensionOf(format)}";

    private string Report => $"{Stem}-report.html";

    public void Write(Utf8JsonWriter json)
    {
        json.WriteString("stem", Stem);
        json.WriteString("output", Output);
        json.WriteString("report", Report);
        var words = Words().ToList();
        json.WriteStartObject("commands");
        json.WriteString("sh", ShellWords.ForSh(words));
        json.WriteString("powershell", ShellWords.ForPowerShell(words));
        json.WriteString("cmd", ShellWords.ForBatchFile(words));
        json.WriteEndObject();
    }

    private static string AsPath(string name) => name.StartsWith('-') ? $"./{name}" : name;

    private IEnumerable<string> Words()
    {
        var arguments = request.Conversion.Arguments;

        // A table that an overlay names is read through that overlay.
        var own = UserOverlays.Of(new ConverterOptions { MappingTexts = request.Overlays }).Select(file => file.Path);
        var mappings = serverMappings.Concat(own).SelectMany(path => new[] { "--mapping", AsPath(path) });
        var isFormatClear = FileNames.FormatOf(Output) == format || arguments.Contains(FormatOption);
        string[] formatWords = isFormatClear ? [] : [FormatOption, format.ToString().ToLowerInvariant()];
        string[] opening = ["crosswalk", "convert", AsPath(request.Upload.Input.Name)];
        return [.. opening, .. arguments, .. mappings, .. formatWords, "-o", Output, "--report", Report];
    }
}
