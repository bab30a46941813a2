namespace Crosswalk.Mapping.Model;

/// <summary>What the words of a field are, which decides how the signs among them are read.</summary>
internal enum TextKind : byte { None, Title, Name, Note }
