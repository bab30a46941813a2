using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Crosswalk.Batch.Reports;
using Crosswalk.Mapping.Model;

namespace Crosswalk.Server.Api;

/// <summary>The OpenAPI document. Its query parameters come from the table of options.</summary>
internal static class ApiDescription
{
    public static byte[] Write(ServerSettings server)
    {
        using var template = typeof(ApiDescription).Assembly.GetManifestResourceStream("openapi.json") ?? Stream.Null;
        var document = JsonNode.Parse(template);
        document?["info"]?["version"] = RunFacts.Version;
        document?["paths"]?["/api/v1/convert"]?["post"]?["parameters"] = new JsonArray([.. server.Options.Select(Parameter)]);
        return Encoding.UTF8.GetBytes(document?.ToJsonString(new JsonSerializerOptions { WriteIndented = true, NewLine = "\n" }) ?? "");
    }

    private static JsonNode Parameter(OptionEntry option)
    {
        var value = new JsonObject { ["type"] = option.IsFlag ? "boolean" : "string" };
        if (option.Offered() is [_, ..] choices)
        {
            value["enum"] = new JsonArray([.. choices.Select(choice => JsonValue.Create(choice))]);
        }

        return new JsonObject
        {
            ["name"] = option.Name,
            ["in"] = "query",
            ["description"] = option.Description(),
            ["schema"] = option.IsRepeatable ? new JsonObject { ["type"] = "array", ["items"] = value } : value,
        };
    }
}
