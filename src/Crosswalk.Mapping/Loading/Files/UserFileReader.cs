namespace Crosswalk.Mapping.Loading.Files;

/// <summary>Reads the user's mapping files from disk.</summary>
internal static class UserFileReader
{
    public const int MostMegabytes = 4;
    public const int MostBytes = MostMegabytes * 1024 * 1024;

    /// <summary>A folder gives its own and its authority folder's YAML, and all CSV below it but for an export's profiles.</summary>
    public static IEnumerable<MappingFile> ReadAll(string path)
    {
        if (!Directory.Exists(path))
        {
            return [Read(path)];
        }

        string[] folders = [path, Path.Combine(path, MappingFile.AuthorityWord)];
        var documents = folders.Where(Directory.Exists).SelectMany(folder => Directory.GetFiles(folder)).Where(MappingFile.IsYaml);
        var tables = Directory.GetFiles(path, "*", SearchOption.AllDirectories)
            .Where(file => MappingFile.IsCsv(file) && !IsInProfileFolder(path, file));

        // Authority files build on the others.
        var paths = documents.Concat(tables)
            .OrderBy(file => Path.GetDirectoryName(file) == folders[1])
            .ThenBy(file => file, StringComparer.Ordinal)
            .ToList();
        if (paths.Count == 0)
        {
            throw new MappingException(path, "the folder holds no .yaml or .csv file.");
        }

        return paths.Select(Read);
    }

    private static bool IsInProfileFolder(string folder, string file)
    {
        var relativePath = Path.GetRelativePath(folder, file).Replace('\\', '/');
        return relativePath.StartsWith(BuiltInFiles.ProfileFolder, StringComparison.Ordinal);
    }

    private static MappingFile Read(string path)
    {
        try
        {
            // A table may still be open in a spreadsheet, and Windows then refuses a reader that will not share it.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            var bytes = new byte[MostBytes + 1];
            var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            if (length > MostBytes)
            {
                var problem = $"the file is larger than the limit of {MostMegabytes} MB for a mapping file.";
                throw new MappingException(new Location(path), problem);
            }

            return new MappingFile(path, bytes[..length], IsBuiltIn: false);
        }
        catch (Exception fault) when (fault is FileNotFoundException or DirectoryNotFoundException)
        {
            throw new MappingException(path, "no such mapping file. Check the path.");
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new MappingException(path, fault.Message);
        }
    }
}
