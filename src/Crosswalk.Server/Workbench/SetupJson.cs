using System.Text.Json;
using Crosswalk.Batch.Reports;

namespace Crosswalk.Server.Workbench;

/// <summary>What the page needs before it has a file: the options that it may offer, and the server's defaults and limits.</summary>
internal static class SetupJson
{
    public static void Write(Utf8JsonWriter json, ServerSettings server)
    {
        json.WriteNumber("mostMegabytes", server.MostMegabytes);
        json.WriteStrings("mappings", server.MappingPaths);
        json.WriteObjects("options", server.Options, option =>
        {
            json.WriteString("name", option.Name);
            json.WriteString("description", option.Description());
            json.WriteBoolean("isFlag", option.IsFlag);
            json.WriteBoolean("isRepeatable", option.IsRepeatable);
            json.WriteStrings("choices", option.Offered());
            json.WriteStrings("defaults", option.Get(server.Defaults));
        });
    }
}
