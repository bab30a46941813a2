using Crosswalk.Mapping.Loading.Checks;
using Crosswalk.Mapping.Loading.Compiling;
using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Loading.Overlays;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading;

/// <summary>Loads the rules for bibliographic records, and those for other kinds when they are needed.</summary>
internal static class RulebookLoader
{
    private static readonly RecordKind[] KindsWithRules = [RecordKind.Bibliographic, RecordKind.Authority];
    private static readonly Lazy<LoadedRules> BuiltIn = new(() => Load([], checksAll: false));

    /// <exception cref="MappingException">A file is missing or holds mistakes.</exception>
    public static LoadedRules Load(ConverterOptions options)
    {
        List<MappingFile> overlays = [.. options.Profiles.SelectMany(BuiltInFiles.Current.Profile), .. UserOverlays.Of(options)];
        if (overlays.Count == 0)
        {
            return BuiltIn.Value;
        }

        // The built-in files are checked by the tests, and need not be again at every start.
        return Load(overlays, checksAll: overlays.Exists(file => !file.IsBuiltIn));
    }

    public static LoadedRules Load(IReadOnlyList<MappingFile> overlays, bool checksAll) => Load(BuiltInFiles.Current, overlays, checksAll);

    public static LoadedRules Load(BuiltInFiles builtIn, IReadOnlyList<MappingFile> given, bool checksAll)
    {
        var overlays = Inclusions.Complete(builtIn, given);
        Dictionary<RecordKind, Lazy<RulebookCompiler>> byKind = [];
        Rulebook RulesFor(RecordKind kind) => byKind.GetValueOrDefault(kind, byKind[RecordKind.Bibliographic]).Value.Rulebook;
        foreach (var kind in KindsWithRules)
        {
            byKind[kind] = new(() => new RulebookCompiler(builtIn, overlays, kind, checksAll, RulesFor));
        }

        var bibliographic = byKind[RecordKind.Bibliographic].Value;
        List<RulebookCompiler> loaded = [bibliographic];
        if (checksAll)
        {
            var userFiles = bibliographic.Sources.UserFiles;
            var hasUnused = bibliographic.Uses.Exists(use => !use.IsUsed && use.IsUsersOwn(userFiles));
            if (hasUnused || userFiles.Count == 0 || bibliographic.Sources.AuthorityFiles.Count > 0)
            {
                loaded = [.. KindsWithRules.Select(kind => byKind[kind].Value)];
            }

            var errors = new MappingErrors();
            NameUse.ReportUnused([.. loaded.SelectMany(kind => kind.Uses)], userFiles, errors);
            errors.ThrowIfAny();
        }

        var notes = loaded.SelectMany(kind => kind.Notes).Distinct();
        return new LoadedRules(bibliographic.Rulebook, [.. loaded.SelectMany(kind => kind.Sources.Examples)], [.. notes]);
    }
}
