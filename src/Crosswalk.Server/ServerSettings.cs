using Crosswalk.Mapping.Model;

namespace Crosswalk.Server;

/// <summary>Where the server listens, what it allows, and what a request means when it says nothing.</summary>
internal sealed record ServerSettings
{
    public const int UsualPort = 2709;
    public const int UsualMostMegabytes = 2048;
    public const int UsualMostJobs = 4;

    /// <summary>Null for this computer alone.</summary>
    public string? Host { get; init; }

    /// <summary>Null for the usual one, or any if that is taken.</summary>
    public int? Port { get; init; }

    public string? Token { get; init; }

    public int MostMegabytes { get; init; } = UsualMostMegabytes;

    public long MostBytes => MostMegabytes * 1024L * 1024;

    public int MostJobs { get; init; } = UsualMostJobs;

    /// <summary>How long a client may take to send or to read one block, before it counts as stalled.</summary>
    public TimeSpan LongestWait { get; init; } = TimeSpan.FromSeconds(30);

    /// <summary>Those that a request may give.</summary>
    public IReadOnlyList<OptionEntry> Options { get; } = OptionTable.ForRequests;

    public required ConverterOptions Defaults { get; init; }

    /// <summary>As they were typed, to be shown in a command line. They are never read again.</summary>
    public IReadOnlyList<string> MappingPaths => Defaults.MappingFiles;

    /// <summary>The content of those paths.</summary>
    public IReadOnlyList<MappingText> Overlays { get; init; } = [];

    public required TextWriter Messages { get; init; }
}
