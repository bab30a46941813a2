namespace Crosswalk.Batch;

/// <summary>The run cannot be done. The message says where, and what to do.</summary>
internal sealed class RunException(string message, Exception? cause = null) : Exception(message, cause)
{
    private const int NoSpace = 28;
    private const int QuotaExceeded = 122;
    private const int WindowsDiskFull = unchecked((int)0x80070070);
    private const int WindowsFileInUse = unchecked((int)0x80070020);

    public RunException(Phrase words)
        : this(words.ToString()) => Words = words;

    /// <summary>Null if the message was given as a text.</summary>
    public Phrase? Words { get; }

    public static bool IsFileFault(Exception fault) => fault is IOException or UnauthorizedAccessException;

    // .NET reports a file-size limit as an argument out of range.
    public static bool IsWriteFault(Exception fault) => IsFileFault(fault) || fault is ArgumentOutOfRangeException;

    public static RunException Reading(string path, Exception fault) => new(fault switch
    {
        FileNotFoundException or DirectoryNotFoundException => $"{path}: no such file. Check the path.",
        UnauthorizedAccessException => $"{path}: permission denied. Check who may read it.",
        { HResult: WindowsFileInUse } => InUse(path),
        _ => $"{path}: cannot be read. {fault.Message}",
    }, fault);

    public static RunException Writing(string path, Exception fault) => new(fault switch
    {
        FileNotFoundException or DirectoryNotFoundException => $"{path}: its folder does not exist. Make it, or choose another path.",
        UnauthorizedAccessException => $"{path}: permission denied. Choose a folder that you may write to.",
        { HResult: WindowsFileInUse } => InUse(path),
        { HResult: NoSpace or QuotaExceeded or WindowsDiskFull } => $"{path}: the disk is full. Free some space and run again.",
        ArgumentOutOfRangeException =>
            $"{path}: the file would be larger than this system allows. Write to another disk, or split the input.",
        _ => $"{path}: cannot be written. {fault.Message}",
    }, fault);

    private static string InUse(string path) => $"{path}: another program has this file open. Close it there, and run again.";
}
