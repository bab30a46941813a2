namespace Crosswalk.Mapping.Loading.Files;

/// <summary>Gathers the user's overlays, from disk and from memory, and finds the tables that they name.</summary>
internal static class UserOverlays
{
    /// <summary>In the order in which they are laid over the profiles.</summary>
    public static List<MappingFile> Of(ConverterOptions options) =>
        [.. options.MappingFiles.SelectMany(UserFileReader.ReadAll), .. InMemory(options.MappingTexts)];

    public static MappingFile TableNamedIn(MappingFile file, Node name)
    {
        if (file.Tables is not { } tables)
        {
            return UserFileReader.ReadAll(Path.Combine(Path.GetDirectoryName(file.Path) ?? "", name.Text)).First();
        }

        return tables.LastOrDefault(table => IsNamed(table, file, name))
            ?? throw name.Mistake($"these rules read no file. Give the table along with them, under the name \"{name.Text}\".");
    }

    /// <summary>Reads the files and the tables that they name now, so that they are never read again.</summary>
    public static List<MappingText> ReadOnce(IEnumerable<string> paths)
    {
        var files = paths.SelectMany(UserFileReader.ReadAll).ToList();
        var tables = files.SelectMany(file => TableNames(file).Select(name => TableNamedIn(file, name)));
        return [.. files.Concat(tables).DistinctBy(file => file.Path).Select(file => new MappingText(file.Path, file.Bytes))];
    }

    /// <summary>A table that a YAML text names is part of that text, and no overlay of its own.</summary>
    private static IEnumerable<MappingFile> InMemory(IReadOnlyList<MappingText> texts)
    {
        List<MappingFile> tables = [];
        var files = texts.Select(text => new MappingFile(text.Name, text.Bytes, IsBuiltIn: false) { Tables = tables }).ToList();
        tables.AddRange(files.Where(file => MappingFile.IsCsv(file.Path)));
        var named = files.SelectMany(TableNames, (file, name) => (File: file, Name: name)).ToList();
        return files.Where(table => !named.Exists(entry => IsNamed(table, entry.File, entry.Name)));
    }

    private static bool IsNamed(MappingFile table, MappingFile file, Node name) =>
        table.Path == name.Text || table.Path == Path.Combine(Path.GetDirectoryName(file.Path) ?? "", name.Text);

    private static IEnumerable<Node> TableNames(MappingFile file) => MappingFile.IsCsv(file.Path)
        ? []
        : file.Document.Named("tables").Select(entry => entry.Value).Where(value => value is Node.Scalar && MappingFile.IsCsv(value.Text));
}
