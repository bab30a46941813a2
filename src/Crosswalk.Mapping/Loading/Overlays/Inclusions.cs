using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Overlays;

/// <summary>Carries out <c>include</c>: a profile applies once, before the file that names it and before all the user's files.</summary>
internal sealed class Inclusions(BuiltInFiles builtIn, MappingErrors errors)
{
    private const string Key = "include";

    private readonly HashSet<string> _seen = [];
    private readonly List<MappingFile> _profileFiles = [];

    /// <exception cref="MappingException">A file names a profile that does not exist.</exception>
    public static List<MappingFile> Complete(BuiltInFiles builtIn, IReadOnlyList<MappingFile> overlays)
    {
        var errors = new MappingErrors();
        var inclusions = new Inclusions(builtIn, errors);
        foreach (var file in overlays)
        {
            inclusions.Add(file);
        }

        errors.ThrowIfAny();
        return [.. inclusions._profileFiles, .. overlays.Where(file => !file.IsBuiltIn)];
    }

    private void Add(MappingFile file)
    {
        if (file.IsBuiltIn && !_seen.Add(file.Path))
        {
            return;
        }

        errors.Guard(() => AddProfilesNamedIn(file));
        if (file.IsBuiltIn)
        {
            _profileFiles.Add(file);
        }
    }

    private void AddProfilesNamedIn(MappingFile file)
    {
        // A profile's file for authorities is not even parsed in a bibliographic run.
        if (MappingFile.IsCsv(file.Path) || !file.Text.Contains(Key, StringComparison.Ordinal))
        {
            return;
        }

        var profiles = builtIn.ProfileNames.ToDictionary(name => name);
        foreach (var part in file.Document.List(Key).SelectMany(name => builtIn.Profile(name.Lookup(profiles, "profile"))))
        {
            Add(part);
        }
    }
}
