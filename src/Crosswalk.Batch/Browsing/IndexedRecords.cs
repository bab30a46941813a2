using Crosswalk.Batch.Files;
using Crosswalk.Batch.Running;
using Crosswalk.Marc.Reading;

namespace Crosswalk.Batch.Browsing;

/// <summary>
/// The records of one input, each to be had at once by its number. Their frames are copied to a file, as an offset into gzip, zip or
/// UTF-16 leads nowhere, and a second file has the offset of each. Any thread may read.
/// </summary>
internal sealed class IndexedRecords
{
    private readonly string _framesPath;
    private readonly string _offsetsPath;
    private readonly List<(string File, RecordParser Parser, long RecordsBefore)> _files = [];

    // Framing rejects only what is cut off or too long, so these are few.
    private readonly Dictionary<long, Finding> _rejections = [];

    /// <param name="input">Is read to its end.</param>
    /// <param name="format">Null to recognise it.</param>
    /// <param name="folder">Takes the two files.</param>
    /// <param name="cancellation">Stops the reading.</param>
    /// <exception cref="RunException">The input is not MARC.</exception>
    public IndexedRecords(Input input, MarcFormat? format, string folder, CancellationToken cancellation)
    {
        (_framesPath, _offsetsPath) = (Path.Combine(folder, "frames"), Path.Combine(folder, "offsets"));
        using var reader = new ChunkReader([input], format);
        using var frames = new BinaryWriter(File.Create(_framesPath, bufferSize: 1 << 16));
        using var offsets = new BinaryWriter(File.Create(_offsetsPath));
        Format = reader.FirstFormat();
        var chunk = new Chunk();
        while (reader.Fill(chunk))
        {
            cancellation.ThrowIfCancellationRequested();
            Add(chunk, frames, offsets);
        }
    }

    public MarcFormat Format { get; }

    public long Count { get; private set; }

    /// <summary>The files of an archive each count from 1, and these numbers run on through all of them.</summary>
    public long NumberOf(RecordPlace place) => _files.Find(file => file.File == place.File).RecordsBefore + place.Number;

    /// <summary>A chunk that holds this record alone.</summary>
    public Chunk Read(long number)
    {
        using var offsets = OpenAt(_offsetsPath, (number - 1) * sizeof(long));
        using var frames = OpenAt(_framesPath, offsets.ReadInt64());
        var offset = frames.ReadInt64();
        var rejection = _rejections.GetValueOrDefault(number);
        var (file, parser, recordsBefore) = _files.FindLast(file => file.RecordsBefore < number);
        var chunk = new Chunk();
        chunk.Begin(file, parser);
        chunk.Add(new Frame(frames.ReadBytes(frames.ReadInt32()), offset, rejection), number - recordsBefore);
        return chunk;
    }

    private static BinaryReader OpenAt(string path, long position) =>
        new(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete) { Position = position });

    private static void Write(Frame frame, BinaryWriter frames)
    {
        frames.Write(frame.Offset);
        frames.Write(frame.Bytes.Length);
        frames.Write(frame.Bytes.Span);
    }

    private void Add(Chunk chunk, BinaryWriter frames, BinaryWriter offsets)
    {
        foreach (var index in Enumerable.Range(0, chunk.Count).Where(index => chunk[index].IsRecord))
        {
            if (chunk.NumberOf(index) == 1)
            {
                _files.Add((chunk.File, chunk.Parser, Count));
            }

            offsets.Write(frames.BaseStream.Position);
            Write(chunk[index], frames);
            Count++;
            if (chunk[index].Finding is { } rejection)
            {
                _rejections[Count] = rejection;
            }
        }
    }
}
