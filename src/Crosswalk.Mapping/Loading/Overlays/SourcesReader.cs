using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Overlays;

/// <summary>Parses the built-in files and the overlays, and lays each over those before it.</summary>
internal static class SourcesReader
{
    public static MappingSources Read(BuiltInFiles builtIn, IReadOnlyList<MappingFile> overlays, RecordKind kind, MappingErrors errors)
    {
        // A run of bibliographic records spends no time on the built-in files for authorities.
        bool IsNeeded(MappingFile file) => kind == RecordKind.Authority || !file.IsBuiltIn || file.KindByName != RecordKind.Authority;
        var defaults = builtIn.Defaults.Where(IsNeeded).OrderBy(file => file.KindByName).ToList();
        List<MappingFile> files = [.. defaults, .. overlays.Where(IsNeeded)];

        // Parsing is most of a short run, so the tables are parsed on another thread meanwhile.
        // Their mistakes are met again, and reported, when each is added.
        var sheets = files.FindAll(file => MappingFile.IsCsv(file.Path));
        var sheetParser = new Thread(() => ParseSheets(sheets)) { IsBackground = true };
        sheetParser.Start();
        foreach (var file in files.Where(file => !MappingFile.IsCsv(file.Path)))
        {
            errors.Guard(() => _ = file.Document);
        }

        var sources = new MappingSources(kind);
        List<(MappingFile File, RecordKind Kind, bool IsOverlay)> documents = [];
        foreach (var (index, file) in files.Index())
        {
            var isOverlay = index >= defaults.Count;
            errors.Guard(() =>
            {
                if (MappingFile.IsCsv(file.Path))
                {
                    sources.AddSheet(file.Sheet, isOverlay);
                }
                else
                {
                    documents.Add((file, sources.AddShared(file, errors), isOverlay));
                }
            });
        }

        // Other kinds build on the bibliographic rules, so no bibliographic overlay may come after their built-in files.
        foreach (var (file, fileKind, isOverlay) in documents.OrderBy(document => document.Kind))
        {
            errors.Guard(() => sources.AddRules(file, fileKind, isOverlay, errors));
        }

        return sources;
    }

    private static void ParseSheets(List<MappingFile> files)
    {
        var metAgainLater = new MappingErrors();
        foreach (var file in files)
        {
            metAgainLater.Guard(() => _ = file.Sheet);
        }
    }
}
