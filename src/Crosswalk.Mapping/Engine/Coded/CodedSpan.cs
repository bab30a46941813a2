namespace Crosswalk.Mapping.Engine.Coded;

/// <summary>A run of coded positions that a row has read.</summary>
internal readonly record struct CodedSpan(Address Address, bool IsTaken);
