using Crosswalk.Mapping.Loading.Sections;
using Crosswalk.Mapping.Rules;

namespace Crosswalk.Mapping.Loading;

/// <summary>The rules in force, with what <c>mappings check</c> wants beside them.</summary>
internal sealed record LoadedRules(Rulebook Rulebook, IReadOnlyList<Example> Examples, IReadOnlyList<string> Notes);
