using System.Collections.Concurrent;
using System.Text.Json;

namespace Crosswalk.Marc;

/// <summary>The templates of the folder messages. A file is read when its first key is asked for.</summary>
internal static class MessageCatalogue
{
    private static readonly ConcurrentDictionary<string, Dictionary<string, string>> Files = [];

    public static string Template(string key)
    {
        var stop = key.IndexOf('.');
        return Files.GetOrAdd(key[..stop], Read)[key[(stop + 1)..]];
    }

    private static Dictionary<string, string> Read(string name)
    {
        using var stream = typeof(MessageCatalogue).Assembly.GetManifestResourceStream($"messages/{name}.json") ?? Stream.Null;
        using var document = JsonDocument.Parse(stream);
        return document.RootElement.EnumerateObject().ToDictionary(entry => entry.Name, entry => entry.Value.ToString());
    }
}
