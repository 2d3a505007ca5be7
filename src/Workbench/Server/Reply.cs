using System.Net;
using System.Text.Json.Nodes;

namespace FemPlate.Workbench;

/// <summary>The answer to a request.</summary>
/// <param name="Type">Its media type.</param>
/// <param name="Text">Its body.</param>
internal sealed record Reply(string Type, string Text)
{
    public HttpStatusCode Status { get; init; } = HttpStatusCode.OK;

    /// <summary>The name of the file to save it as, if it is not to be shown.</summary>
    public string? SavedAs { get; init; }

    public static Reply Json(JsonObject json) => new("application/json", json.ToJsonString());

    public static Reply Error(HttpStatusCode status, string message) =>
        Json(new() { ["error"] = message }) with { Status = status };
}

/// <summary>A request that is not carried out, with the reason for the user.</summary>
internal sealed class RefusalException(HttpStatusCode status, string message) : Exception(message)
{
    public HttpStatusCode Status => status;
}
