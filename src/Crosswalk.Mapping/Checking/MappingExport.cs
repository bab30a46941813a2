using System.Text;
using Crosswalk.Mapping.Loading;
using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Checking;

/// <summary>The built-in files, made ready to be edited and used as overlays.</summary>
internal static class MappingExport
{
    private const string VersionLine = $"version: {LanguageKeys.Version}\n";
    private const string ReplacesComment =
        "# As an overlay, this file takes the place of the built-in one: a rule that you delete here is gone.\n";

    /// <summary>Each file by its path below the export's folder.</summary>
    public static IEnumerable<(string Path, byte[] Bytes)> Files() => BuiltInFiles.Current.Names.Select(name => (name, Prepare(name)));

    private static byte[] Prepare(string name)
    {
        var file = BuiltInFiles.Current.Read(name);
        if (MappingFile.IsCsv(name))
        {
            // The mark tells Excel that the table is UTF-8.
            return [.. Encoding.UTF8.Preamble, .. file.Bytes];
        }

        return MappingFile.IsYaml(name) ? Encoding.UTF8.GetBytes(PrepareYaml(name, file.Text)) : file.Bytes;
    }

    private static string PrepareYaml(string name, string text)
    {
        var isInSubfolder = name.Contains('/');
        var schemaLine = SchemaLine(isInSubfolder ? $"../{BuiltInFiles.SchemaName}" : BuiltInFiles.SchemaName);
        if (isInSubfolder && !name.StartsWith(MappingFile.AuthorityWord, StringComparison.Ordinal))
        {
            return schemaLine + text;
        }

        var opening = $"{VersionLine}{ReplacesComment}replaces: {name}\n";
        return schemaLine + text.Replace(VersionLine, opening, StringComparison.Ordinal);
    }

    private static string SchemaLine(string path) => $"# yaml-language-server: $schema={path}\n";
}
