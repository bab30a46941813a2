using Crosswalk.Sync.Oai;

namespace Crosswalk.Sync.State;

/// <summary>Makes a new state, and brings an older one up to date within the transaction that is open.</summary>
internal static class StateSchema
{
    public const long Version = 3;

    // "XWLK", which marks the file as ours.
    private const long ApplicationId = 0x58574C4B;
    private const int IdCharacters = 12;

    /// <summary>Returns the version that the file had, or null if it is not a sound state.</summary>
    /// <exception cref="RunException">It is of a later version.</exception>
    public static long? Prepare(Database database, string path)
    {
        var owner = database.Scalar("PRAGMA application_id") as long?;
        var version = database.Scalar("PRAGMA user_version") as long? ?? 0;
        if (owner == 0 && version == 0 && database.Scalar("SELECT 1 FROM sqlite_schema") is null)
        {
            Migrate(database, from: 0);
            database.Execute("INSERT INTO settings VALUES ('id', ?1)", Guid.NewGuid().ToString("N")[..IdCharacters]);
            database.Script($"PRAGMA application_id = {ApplicationId}; COMMIT; BEGIN EXCLUSIVE");
            return Version;
        }

        if (owner == ApplicationId && version > Version)
        {
            throw new RunException(
                $"{path}: the state is of version {version}, and this Crosswalk reads up to {Version}. "
                + "It was left as it is. Upgrade Crosswalk.");
        }

        if (owner != ApplicationId || version < 1 || database.Scalar("PRAGMA quick_check(1)") is not "ok")
        {
            return null;
        }

        Migrate(database, version);
        return version;
    }

    private static void Migrate(Database database, long from)
    {
        database.Define("repository_id", OaiAddress.IdOf);
        for (var version = from + 1; version <= Version; version++)
        {
            var resource = typeof(StateSchema).Assembly.GetManifestResourceStream($"version-{version}.sql");
            using var script = new StreamReader(resource ?? Stream.Null);
            database.Script($"{script.ReadToEnd()} PRAGMA user_version = {version};");
        }
    }
}
