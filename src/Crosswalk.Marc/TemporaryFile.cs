namespace Crosswalk.Marc;

internal static class TemporaryFile
{
    /// <summary>The file lasts while it is open, and not even a killed run leaves it behind.</summary>
    public static FileStream Create()
    {
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
        File.Delete(path);
        return file;
    }
}
