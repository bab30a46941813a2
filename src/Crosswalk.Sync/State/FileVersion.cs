namespace Crosswalk.Sync.State;

/// <summary>What shows, without reading a file, that it has changed.</summary>
/// <param name="Length">In bytes.</param>
/// <param name="Modified">In ticks of UTC.</param>
/// <param name="Checksum">As its archive gives it, or 0.</param>
internal readonly record struct FileVersion(long Length, long Modified, long Checksum);
