namespace Crosswalk.Sync.State;

/// <summary>The files that earlier runs have read, held in memory because the thread that opens one may not use the database.</summary>
internal sealed class KnownFiles
{
    private readonly Database _database;
    private readonly Dictionary<string, (int Id, FileVersion Version)> _byPath = [];
    private readonly Dictionary<int, string> _paths = [];
    private int _lastId;

    public KnownFiles(Database database)
    {
        _database = database;
        foreach (var row in database.Rows("SELECT id, path, length, modified, checksum FROM files ORDER BY id"))
        {
            _lastId = row.GetInt32(0);
            _paths[_lastId] = row.GetString(1);
            _byPath[row.GetString(1)] = (_lastId, new FileVersion(row.GetInt64(2), row.GetInt64(3), row.GetInt64(4)));
        }
    }

    /// <summary>The file's id, and how it was when it was last remembered. A new file gets a length of -1.</summary>
    public (int Id, FileVersion Version) FindOrAdd(string path)
    {
        if (!_byPath.TryGetValue(path, out var file))
        {
            file = (++_lastId, new FileVersion(Length: -1, Modified: 0, Checksum: 0));
            _byPath[path] = file;
            _paths[file.Id] = path;
        }

        return file;
    }

    public bool HadContent(string path) => _byPath.GetValueOrDefault(path).Version.Length > 0;

    public bool HadMembers(string path) =>
        _byPath.Any(file => file.Value.Version.Length > 0 && file.Key.StartsWith($"{path}/", StringComparison.Ordinal));

    public string? PathOf(int id) => _paths.GetValueOrDefault(id);

    public void Remember(int id, FileVersion version) => _database.Execute(
        "REPLACE INTO files VALUES (?1, ?2, ?3, ?4, ?5)", id, _paths[id], version.Length, version.Modified, version.Checksum);

    /// <summary>Forgets the other files, unless a record came from one.</summary>
    public void KeepOnly(IEnumerable<int> ids) => _database.Execute(
        "DELETE FROM files WHERE id NOT IN (SELECT value FROM json_each(?1)) AND id NOT IN (SELECT file FROM records)",
        $"[{string.Join(',', ids)}]");
}
