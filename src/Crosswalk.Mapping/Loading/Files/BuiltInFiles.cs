using System.Collections.Concurrent;
using System.IO.Compression;

namespace Crosswalk.Mapping.Loading.Files;

/// <summary>The mapping files that are embedded in the program, by their paths below mappings/.</summary>
internal sealed class BuiltInFiles
{
    public const string Root = "mappings/";
    public const string SchemaName = "mapping.schema.json";
    public const string ProfileFolder = "profiles/";

    private const string ExampleFolder = "examples/";
    private const string FirstReleaseArchive = "first-release.zip";

    private readonly Dictionary<string, Func<byte[]>> _readers;
    private readonly ConcurrentDictionary<string, MappingFile> _files = [];

    private BuiltInFiles(Dictionary<string, Func<byte[]>> readers) => _readers = readers;

    public static BuiltInFiles Current { get; } = new(typeof(BuiltInFiles).Assembly.GetManifestResourceNames()
        .Where(name => name != FirstReleaseArchive)
        .ToDictionary(name => name.Replace('\\', '/'), Func<byte[]> (name) => () => ReadResource(name)));

    public IEnumerable<string> Names => _readers.Keys.Order(StringComparer.Ordinal);

    /// <summary>A file whose name is a profile's, a hyphen and more belongs to that profile.</summary>
    public IEnumerable<string> ProfileNames
    {
        get
        {
            var files = NamesStartingWith(ProfileFolder).Where(MappingFile.IsYaml);
            var stems = files.Select(name => Path.GetFileNameWithoutExtension(name)).ToList();
            return stems.Where(stem => !stems.Exists(other => stem.StartsWith($"{other}-", StringComparison.Ordinal)));
        }
    }

    /// <summary>The rules and tables, in the order of their names, which is the order in which rules are tried.</summary>
    public IEnumerable<MappingFile> Defaults => Names
        .Except(NamesStartingWith(ProfileFolder))
        .Except(NamesStartingWith(ExampleFolder))
        .Where(name => MappingFile.IsYaml(name) || MappingFile.IsCsv(name))
        .Select(Read);

    public IEnumerable<MappingFile> Examples => NamesStartingWith(ExampleFolder).Select(Read);

    /// <summary>The files as release 1.0 had them, without its examples.</summary>
    public static BuiltInFiles FirstRelease()
    {
        using var archive = new ZipArchive(new MemoryStream(ReadResource(FirstReleaseArchive)));
        Dictionary<string, Func<byte[]>> readers = [];
        foreach (var entry in archive.Entries.Where(entry => entry.Length > 0))
        {
            var bytes = ReadAll(entry.Open(), entry.Length);
            readers[entry.FullName] = () => bytes;
        }

        return new BuiltInFiles(readers);
    }

    /// <summary>Always the same object, which remembers what it was parsed into.</summary>
    public MappingFile Read(string name) => _files.GetOrAdd(name, _ => new MappingFile(Root + name, _readers[name](), IsBuiltIn: true));

    /// <summary>The tables that are named after it, its own file, and then the other rules that are named after it.</summary>
    public IEnumerable<MappingFile> Profile(string name)
    {
        if (!ProfileNames.Contains(name))
        {
            throw new MappingException(file: null, $"There is no profile \"{name}\". {Suggestion.For(name, ProfileNames)}");
        }

        var parts = NamesStartingWith($"{ProfileFolder}{name}-").ToList();
        string[] names = [.. parts.Where(MappingFile.IsCsv), $"{ProfileFolder}{name}.yaml", .. parts.Where(MappingFile.IsYaml)];
        return names.Select(Read);
    }

    private static byte[] ReadResource(string name)
    {
        var stream = typeof(BuiltInFiles).Assembly.GetManifestResourceStream(name) ?? Stream.Null;
        return ReadAll(stream, stream.Length);
    }

    private static byte[] ReadAll(Stream stream, long length)
    {
        using (stream)
        {
            var bytes = new byte[length];
            stream.ReadExactly(bytes);
            return bytes;
        }
    }

    private IEnumerable<string> NamesStartingWith(string prefix) => Names.Where(name => name.StartsWith(prefix, StringComparison.Ordinal));
}
