using Crosswalk.Batch.Files;

namespace Crosswalk.Sync.Sources;

/// <summary>What its name says of a file, in a folder or in an archive.</summary>
internal static class ExportNames
{
    private static readonly string[] CompanionExtensions = [".md5", ".sha1", ".sha256", ".log", ".rejects"];

    // Windows leaves these in folders, shared ones too, and hides them without a leading full stop.
    private static readonly string[] ExplorerFiles = ["desktop.ini", "Thumbs.db"];

    private static readonly string[] UnfinishedExtensions =
        [".tmp", ".part", ".partial", ".filepart", ".crdownload", ".download", ".upload", ".uploading"];

    public static bool IsHidden(string name) => name.StartsWith('.') && name is not ("." or "..");

    public static bool IsCompanion(string name) =>
        HasExtension(name, CompanionExtensions) || ExplorerFiles.Contains(name, StringComparer.OrdinalIgnoreCase);

    public static bool IsUpload(string name) => HasExtension(name, UnfinishedExtensions) || (IsHidden(name) && IsHiddenCopy(name));

    private static bool HasExtension(string name, string[] extensions) =>
        extensions.Contains(Path.GetExtension(name), StringComparer.OrdinalIgnoreCase);

    // rsync copies all.mrc as .all.mrc.Ab12Cd, and ProFTPD as ".in.all.mrc.".
    private static bool IsHiddenCopy(string name) => !name.StartsWith("._", StringComparison.Ordinal)
        && name.Split('.').Skip(2).Any(part => part is "gz" or "zip" or "tar" or "tgz" || FileNames.FormatOf($".{part}") is not null);
}
