using System.Globalization;
using Microsoft.Data.Sqlite;

namespace Crosswalk.Sync.State;

/// <summary>
/// What earlier runs delivered.
/// It is locked while open, by a lock that dies with the process, and nothing is kept until <see cref="Commit"/>.
/// </summary>
internal sealed class SyncState : IDisposable
{
    // SQLite's result codes.
    private const int Busy = 5;
    private const int ReadOnly = 8;
    private const int Corrupt = 11;
    private const int Full = 13;
    private const int CannotOpen = 14;
    private const int NotADatabase = 26;

    private readonly Database _database;
    private readonly string _path;
    private readonly bool _isMigrated;

    private SyncState(Database database, string path)
    {
        _database = database;
        _path = path;
        var version = StateSchema.Prepare(database, path) ?? throw Failure(path, new SqliteException(null, Corrupt));
        _isMigrated = version < StateSchema.Version;
        Records = new KnownRecords(database);
        Harvests = new KnownHarvests(database);
        Files = new KnownFiles(database);
    }

    public KnownRecords Records { get; }

    public KnownHarvests Harvests { get; }

    public KnownFiles Files { get; }

    /// <summary>Tells this state's hidden folders from those of another that delivers to the same place.</summary>
    public string Id => Setting("id") ?? "";

    public List<PastRun> Runs => _database
        .Rows("SELECT started, delivery, read, new, changed, deleted, unchanged, duplicates, rejected FROM runs ORDER BY number")
        .Select(ReadRun)
        .ToList();

    public (long Number, string Draft)? LastDelivery
    {
        get
        {
            foreach (var row in _database.Rows("SELECT delivery, draft FROM runs WHERE delivery IS NOT NULL ORDER BY number DESC LIMIT 1"))
            {
                return (row.GetInt64(0), row.GetString(1));
            }

            return null;
        }
    }

    /// <param name="path">The state file.</param>
    /// <param name="mayCreate">If not, a missing file is taken as an empty state in memory.</param>
    public static SyncState Open(string path, bool mayCreate)
    {
        Database? database = null;
        try
        {
            if (mayCreate && Path.GetDirectoryName(Path.GetFullPath(path)) is { } folder)
            {
                Directory.CreateDirectory(folder);
            }

            var usesFile = mayCreate || new FileInfo(path) is { Exists: true, Length: > 0 };
            database = new Database(usesFile ? path : null);
            database.Script("PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 0; PRAGMA cache_size = -32000");

            // Locks are kept only once the run has the whole file. Two runs that each kept a reader's lock would shut each other out.
            database.Script("BEGIN EXCLUSIVE; PRAGMA locking_mode = EXCLUSIVE");
            var state = new SyncState(database, path);
            database = null;
            return state;
        }
        catch (SqliteException fault)
        {
            throw Failure(path, fault);
        }
        finally
        {
            database?.Dispose();
        }
    }

    public static RunException Failure(string path, SqliteException fault) => new($"{path}: " + fault.SqliteErrorCode switch
    {
        Busy => "another run is using this state. Wait for it to end.",
        Corrupt or NotADatabase => "the state is damaged, or is not a sync state, and was left as it is. "
            + "Restore it from a backup; or move it away, and every record is delivered again.",
        Full => "the disk is full. Free some space and run again; nothing was delivered.",
        CannotOpen or ReadOnly => "the state cannot be opened for writing. Check the path, and who may write to its folder.",
        _ => $"the state cannot be used ({fault.Message.TrimEnd('.')}). Check the disk and its free space; nothing was delivered.",
    });

    /// <summary>Under another key every record would look new, and every old one deleted.</summary>
    public void CheckKey(string key)
    {
        if (Setting("key") is { } known && known != key && _database.Scalar("SELECT 1 FROM records LIMIT 1") is not null)
        {
            throw new RunException(
                $"{_path}: this state knows its records by {known}, not {key}. Give --key '{known}', or begin a new state.");
        }

        _database.Execute("REPLACE INTO settings VALUES ('key', ?1)", key);
    }

    public void Commit(DateTimeOffset started, RunCounts counts, long? delivery, string? draft)
    {
        var startedText = started.ToString("yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);
        _database.Execute(
            "INSERT INTO runs VALUES (NULL, ?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10)",
            startedText,
            delivery,
            draft,
            counts.Read,
            counts.New,
            counts.Changed,
            counts.Deleted,
            counts.Unchanged,
            counts.Duplicates,
            counts.Rejected);
        _database.Script("COMMIT");
        if (_isMigrated)
        {
            WipeFreePages();
        }
    }

    public void Dispose() => _database.Dispose();

    private static long? NumberOrNull(SqliteDataReader row, int column) => row.IsDBNull(column) ? null : row.GetInt64(column);

    private static PastRun ReadRun(SqliteDataReader row)
    {
        var counts = new RunCounts(
            Read: row.GetInt64(2),
            New: row.GetInt64(3),
            Changed: row.GetInt64(4),
            Deleted: row.GetInt64(5),
            Unchanged: row.GetInt64(6),
            Duplicates: row.GetInt64(7),
            Rejected: row.GetInt64(8));
        return new PastRun(Started: row.GetString(0), Delivery: NumberOrNull(row, 1), counts);
    }

    // An older state had addresses with their secrets, which would linger in the file.
    private void WipeFreePages()
    {
        try
        {
            _database.Script("VACUUM");
        }
        catch (SqliteException)
        {
            // The run is committed, and its delivery must go on.
        }
    }

    private string? Setting(string name) => _database.Scalar("SELECT value FROM settings WHERE name = ?1", name) as string;
}
