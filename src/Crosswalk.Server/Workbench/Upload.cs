using Crosswalk.Batch.Browsing;
using Crosswalk.Batch.Files;
using Crosswalk.Batch.Running;
using Crosswalk.Server.Hosting;

namespace Crosswalk.Server.Workbench;

/// <summary>A file that the page sent, kept in the private folder with an index of its records.</summary>
internal sealed class Upload(string folder, Input input, IndexedRecords records) : IDisposable
{
    public const int MostKept = 8;

    public Input Input => input;

    public IndexedRecords Records => records;

    /// <exception cref="RunException">The file holds no records.</exception>
    public static async Task<Upload> Receive(HttpContext context, MarcFormat? format, PrivateFolder parent, ServerSettings server)
    {
        var folder = parent.NewFolder();
        try
        {
            var path = Path.Combine(folder, "upload");
            await using (var file = File.Create(path))
            {
                await context.Request.Body.CopyToAsync(file, context.RequestAborted);
            }

            Stream Open() => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, bufferSize: 0);
            var input = new Input(NameIn(context.Request), Open, new FileInfo(path).Length);
            var records = await Job.OnOwnThread(() =>
            {
                using var file = Open();
                UnpackedSize.Check(file, server, context.RequestAborted);
                return new IndexedRecords(input, format, folder, context.RequestAborted);
            });
            return records.Count > 0
                ? new Upload(folder, input, records)
                : throw new RunException($"{input.Name} holds no record. Check the export, and drop it again.");
        }
        catch
        {
            PrivateFolder.Remove(folder);
            throw;
        }
    }

    public ChunkReader NewReader(ReadSettings reading) => new([input], reading.Format);

    public void Dispose() => PrivateFolder.Remove(folder);

    // It is only ever a label, for reports and the command line.
    private static string NameIn(HttpRequest request)
    {
        var name = string.Concat(request.Query["name"].ToString().Split('/', '\\')[^1].Where(character => !char.IsControl(character)));
        return name.Length > 0 ? name : "records";
    }
}
