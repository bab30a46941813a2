using Crosswalk.Mapping.Loading.Files;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading;

/// <summary>The rules of release 1.0, frozen, which its lossless records need to come home. Threads share one.</summary>
internal sealed class FirstReleaseRules
{
    private readonly Lazy<List<Lazy<Rulebook?>>> _candidates;

    /// <param name="options">Has the profiles and overlays that were given for the way home.</param>
    public FirstReleaseRules(ConverterOptions options) => _candidates = new(() => ListCandidates(options));

    /// <summary>The rules that a record may have gone out with, the likeliest first. Each is loaded when it is first reached.</summary>
    public IEnumerable<Rulebook> Candidates
    {
        get
        {
            foreach (var candidate in _candidates.Value)
            {
                if (candidate.Value is { } rulebook)
                {
                    yield return rulebook;
                }
            }
        }
    }

    /// <summary>The user's overlays may have changed since, and the profile may have been forgotten.</summary>
    private static List<Lazy<Rulebook?>> ListCandidates(ConverterOptions options)
    {
        var files = BuiltInFiles.FirstRelease();
        string[] given = [.. options.Profiles.Where(files.ProfileNames.Contains)];
        IEnumerable<string[]> profileSets = [given, [], .. files.ProfileNames.Select(name => new[] { name })];
        var plain = profileSets.DistinctBy(names => string.Join(' ', names)).Select(names => Candidate(files, names, withOverlays: null));
        return options is { MappingFiles: [], MappingTexts: [] } ? [.. plain] : [Candidate(files, given, options), .. plain];
    }

    private static Lazy<Rulebook?> Candidate(BuiltInFiles files, string[] profiles, ConverterOptions? withOverlays) => new(() =>
    {
        try
        {
            List<MappingFile> overlays = [.. profiles.SelectMany(files.Profile), .. UserOverlays.Of(withOverlays ?? new())];
            return RulebookLoader.Load(files, overlays, checksAll: false).Rulebook;
        }
        catch (MappingException) when (withOverlays is not null)
        {
            // An overlay that leans on later rules cannot be the one that the record went out with.
            return null;
        }
    });
}
