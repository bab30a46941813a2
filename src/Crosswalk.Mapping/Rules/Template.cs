namespace Crosswalk.Mapping.Rules;

/// <summary>A template that a rule uses. Its content is in that rule already, so it is compiled alone only to be described.</summary>
internal sealed record Template(string Name, string? About, Location Location, Func<Rule> Compile);
