using Crosswalk.Batch.Files;
using Crosswalk.Sync.Oai;

namespace Crosswalk.Sync.Sources;

/// <summary>A run's sources in the order of reading, with each folder turned into its files.</summary>
internal sealed class SourceList
{
    /// <summary>Each is a file or a repository.</summary>
    public List<(Input? File, OaiAddress? Repository)> Items { get; } = [];

    /// <summary>A file in one of the folders whose name says that it is still being copied.</summary>
    public string? PartialFile { get; private set; }

    public IEnumerable<string> Paths => Items.Select(item => item.File?.Name).OfType<string>();

    public List<string> Names => Items.ConvertAll(item => item.File?.Name ?? item.Repository?.Name ?? "");

    /// <summary>Rejects are kept as they came, so their file is named after the first source.</summary>
    public MarcFormat RejectsFormat
    {
        get
        {
            if (Items is [{ Repository: not null }, ..])
            {
                return MarcFormat.MarcXml;
            }

            return FileNames.FormatOf(Paths.FirstOrDefault() ?? "") ?? MarcFormat.Iso2709;
        }
    }

    /// <exception cref="RunException">A source is missing.</exception>
    public static SourceList Expand(SyncSettings settings)
    {
        var list = new SourceList();
        var ownPaths = PathsWrittenBy(settings);
        foreach (var source in settings.Sources)
        {
            if (OaiAddress.Parse(source) is { } repository)
            {
                list.Items.Add((null, repository));
            }
            else if (!Directory.Exists(source))
            {
                list.Items.AddRange(Wildcards.Expand(source).Select(path => ((Input?)Input.At(path), (OaiAddress?)null)));
            }
            else if (FileNames.AreSame(source, settings.OutFolder))
            {
                throw new RunException(
                    $"{source}: this is also --out, so each delivery would be read as a source. Deliver to another folder.");
            }
            else
            {
                list.AddFolder(source, ownPaths, visited: []);
            }
        }

        return list;
    }

    private static string[] PathsWrittenBy(SyncSettings settings)
    {
        string?[] paths =
        [
            settings.OutFolder,
            settings.StatePath,
            $"{settings.StatePath}-journal",
            settings.SummaryPath,
            settings.RejectsPath,
            .. settings.Reports,
        ];
        return [.. paths.OfType<string>().Select(FileNames.Resolve)];
    }

    /// <summary>By name, so that of two exports named by date the later is read last.</summary>
    private void AddFolder(string folder, string[] ownPaths, HashSet<string> visited)
    {
        if (!visited.Add(FileNames.Resolve(folder)))
        {
            return;
        }

        foreach (var entry in Directory.GetFileSystemEntries(folder).Order(StringComparer.Ordinal))
        {
            var name = Path.GetFileName(entry);
            var isHidden = ExportNames.IsHidden(name);
            if (ownPaths.Contains(FileNames.Resolve(entry), FileNames.Comparer) || ExportNames.IsCompanion(name))
            {
                continue;
            }

            if (File.Exists(entry) && ExportNames.IsUpload(name))
            {
                PartialFile ??= entry;
            }
            else if (Directory.Exists(entry) && !isHidden)
            {
                AddFolder(entry, ownPaths, visited);
            }
            else if (!isHidden)
            {
                Items.Add((Input.At(entry), null));
            }
        }
    }
}
