using Crosswalk.Mapping.Loading.Files;

namespace Crosswalk.Mapping.Loading.Checks;

/// <summary>A table or label, where it was first named, and whether a rule uses it.</summary>
internal sealed record NameUse(string What, string Name, Location Origin, bool IsUsed)
{
    public bool IsUsersOwn(HashSet<string> userFiles) => userFiles.Contains(Origin.File);

    /// <summary>A user's table or label that nothing uses is most likely a misspelt attempt to change a built-in one.</summary>
    public static void ReportUnused(List<NameUse> uses, HashSet<string> userFiles, MappingErrors errors)
    {
        foreach (var sameName in uses.GroupBy(use => (use.What, use.Name)))
        {
            if (sameName.All(use => !use.IsUsed && use.IsUsersOwn(userFiles)))
            {
                var (what, name, origin, _) = sameName.First();
                var builtInNames = uses.Where(use => use.What == what && !use.IsUsersOwn(userFiles)).Select(use => use.Name).Distinct();
                var advice = $"{Suggestion.For(name, builtInNames)} If it is a profile's, add its --profile.";
                errors.Add(origin, $"no rule uses the {what} \"{name}\". {advice}");
            }
        }
    }
}
