using Microsoft.Data.Sqlite;

namespace Crosswalk.Sync.State;

/// <summary>What was last delivered under each key.</summary>
internal sealed class KnownRecords(Database database)
{
    public long LiveCount => (long)(database.Scalar("SELECT count(output) FROM records") ?? 0L);

    /// <summary>Each with its version. The hash is null for a record whose deletion was delivered.</summary>
    public IEnumerable<(string Key, long? OutputHash, int File, long Stamp, bool LacksId)> All => database
        .Rows("SELECT key, output, file, stamp, delivered IS NULL FROM records")
        .Select(row =>
            (row.GetString(0), row.IsDBNull(1) ? (long?)null : row.GetInt64(1), row.GetInt32(2), row.GetInt64(3), row.GetBoolean(4)));

    /// <summary>Whether there are live records whose delivered 001 is not known.</summary>
    public bool LacksIds => database.Scalar("SELECT 1 FROM records WHERE delivered IS NULL AND output IS NOT NULL LIMIT 1") is not null;

    /// <summary>Whether a run has seen the rules make a 001 from something that a brief record does not have.</summary>
    public bool BriefsMislead => database.Scalar("SELECT 1 FROM settings WHERE name = 'briefs-mislead'") is not null;

    public bool HasAnyId => database.Scalar("SELECT 1 FROM records WHERE delivered IS NOT NULL AND output IS NOT NULL LIMIT 1") is not null;

    public List<DeliveredRecord> Retired => [.. database.Rows("SELECT key, delivered, brief FROM retired ORDER BY key").Select(Read)];

    public DeliveredRecord? Find(string key) =>
        database.Rows("SELECT key, delivered, brief FROM records WHERE key = ?1", key).Select(Read).FirstOrDefault();

    public bool IsLive(string key) => database.Scalar("SELECT output FROM records WHERE key = ?1", key) is not null;

    public List<string> LiveKeysDeliveredAs(string id) =>
        [.. database.Rows("SELECT key FROM records WHERE delivered = ?1 AND output IS NOT NULL", id).Select(row => row.GetString(0))];

    /// <param name="record">As it was delivered.</param>
    /// <param name="outputHash">Null for a deletion.</param>
    /// <param name="file">The id of the file that it came from, or 0.</param>
    /// <param name="stamp">Its 005 as a number, or 0.</param>
    public void Remember(DeliveredRecord record, long? outputHash, int file, long stamp) => database.Execute(
        "REPLACE INTO records VALUES (?1, ?2, ?3, ?4, ?5, ?6)", record.Key, outputHash, record.Brief, file, stamp, record.Id);

    public void RememberFile(string key, int file) => database.Execute("UPDATE records SET file = ?2 WHERE key = ?1", key, file);

    public void RememberId(string key, string id) => database.Execute("UPDATE records SET delivered = ?2 WHERE key = ?1", key, id);

    public void RememberThatBriefsMislead() => database.Execute("REPLACE INTO settings VALUES ('briefs-mislead', 'yes')");

    /// <summary>Has a live record count as changed when it is next read.</summary>
    public void DeliverAgain(string key) => database.Execute("UPDATE records SET output = 0 WHERE key = ?1", key);

    public void Retire(DeliveredRecord record) =>
        database.Execute("INSERT INTO retired VALUES (?1, ?2, ?3)", record.Key, record.Id, record.Brief);

    public void ForgetRetired() => database.Execute("DELETE FROM retired");

    public List<string> KeysWithOtherValue(string value) =>
        [.. database.Rows("SELECT key FROM other_keys WHERE value = ?1", value).Select(row => row.GetString(0))];

    public void RememberOtherValue(string value, string key) =>
        database.Execute("INSERT OR IGNORE INTO other_keys VALUES (?1, ?2)", value, key);

    private static DeliveredRecord Read(SqliteDataReader row) =>
        new(row.GetString(0), row.IsDBNull(1) ? null : row.GetString(1), row.GetString(2));
}
