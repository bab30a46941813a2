namespace Crosswalk.Mapping.Lossless.Version2;

/// <summary>What is needed to work a partner's changes into a source. A record that returns as it was sent has none.</summary>
internal sealed record Edits(UneditedReturn Unedited, Removals Removals);
