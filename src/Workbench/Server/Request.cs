using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace FemPlate.Workbench;

/// <summary>The JSON object that the page has sent. Each method refuses a value of another type.</summary>
internal sealed class Request(JsonElement json)
{
    public string Text(string name) => OptionalText(name) ?? throw Lacks(name);

    public string? OptionalText(string name) => Find(name, JsonValueKind.String)?.GetString();

    public double Number(string name) => OptionalNumber(name) ?? throw Lacks(name);

    public double? OptionalNumber(string name) => Find(name, JsonValueKind.Number)?.GetDouble();

    public bool Flag(string name) => json.TryGetProperty(name, out JsonElement value) && value.ValueKind == JsonValueKind.True;

    private static RefusalException Lacks(string name) => new(HttpStatusCode.BadRequest, $"The request lacks \"{name}\".");

    private JsonElement? Find(string name, JsonValueKind kind) =>
        !json.TryGetProperty(name, out JsonElement value) || value.ValueKind == JsonValueKind.Null ? null
        : value.ValueKind == kind ? value
        : throw Lacks(name);
}

/// <summary>Lists for a reply.</summary>
internal static class JsonLists
{
    public static JsonArray ToJson(this IEnumerable<string> texts) => new([.. texts.Select(text => (JsonNode)text)]);

    public static JsonArray ToJson(this IEnumerable<JsonObject> items) => new([.. items]);
}
