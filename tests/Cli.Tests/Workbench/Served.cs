using System.Net;
using System.Net.Http.Json;
using System.Text;
using System.Text.Json;
using FemPlate.Workbench;

namespace FemPlate.Cli.Tests;

/// <summary>A workbench on a free port, in the subfolder <c>inside</c> of a temporary one.</summary>
internal sealed class Served : IDisposable
{
    private readonly CancellationTokenSource _end = new();
    private readonly WorkbenchServer _server;

    public Served()
    {
        Inside = Directory.CreateDirectory(Path.Combine(Outside.Root, "inside")).FullName;
        _server = new(new Routes(new Folder(Inside), () => Opened.Starter("patch")!), 0);
        _ = _server.Serve(_end.Token);
        Client = new(new HttpClientHandler { UseProxy = false }) { BaseAddress = new(_server.Address) };
    }

    public Workspace Outside { get; } = new();

    public string Inside { get; }

    public HttpClient Client { get; }

    public async Task<HttpStatusCode> Status(string route, object request) => (await Post(route, request)).StatusCode;

    public async Task<JsonElement> Ask(string route, object request)
    {
        using HttpResponseMessage response = await Post(route, request);
        JsonElement answer = await response.Content.ReadFromJsonAsync<JsonElement>();
        Assert.True(response.IsSuccessStatusCode, answer.ToString());
        return answer;
    }

    /// <summary>The last progress of a job.</summary>
    public async Task<JsonElement> End(JsonElement job)
    {
        JsonElement progress;
        while ((progress = await Ask("progress", job)).GetProperty("isRunning").GetBoolean())
        {
            await Task.Delay(20);
        }

        return progress;
    }

    public void Dispose()
    {
        _end.Cancel();
        Client.Dispose();
        _server.Dispose();
        _end.Dispose();
        Outside.Dispose();
    }

    private Task<HttpResponseMessage> Post(string route, object request) =>
        Client.PostAsync("api/" + route, new StringContent(JsonSerializer.Serialize(request), Encoding.UTF8, "application/json"));
}
