using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;
using FemPlate.Analytical;
using FemPlate.Formats;

namespace FemPlate.Workbench;

/// <summary>Listens on the loopback address, and lets through only what the workbench's own page can have sent.</summary>
internal sealed class WorkbenchServer : IDisposable
{
    public const int MostMegabytes = 4;

    private const string Policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
        + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private static readonly string[] Names = ["127.0.0.1", "localhost"];
    private readonly HttpListener _listener;
    private readonly Routes _routes;
    private readonly string[] _hosts;

    /// <param name="routes">What it answers.</param>
    /// <param name="port">0 for any that is free.</param>
    /// <exception cref="HttpListenerException">The port cannot be had.</exception>
    public WorkbenchServer(Routes routes, int port)
    {
        const int Unstated = 80;
        port = port == 0 ? FreePort() : port;
        _routes = routes;
        _hosts = [.. Names.Select(name => port == Unstated ? name : FormattableString.Invariant($"{name}:{port}"))];
        _listener = new HttpListener { Prefixes = { Address } };
        _listener.Start();
        try
        {
            _listener.Prefixes.Add($"http://{_hosts[1]}/");
        }
        catch (HttpListenerException)
        {
            // The name may lead to an IPv6 address that the machine lacks. The address that is printed still works.
        }
    }

    public string Address => $"http://{_hosts[0]}/";

    /// <summary>Answers until it is cancelled.</summary>
    public async Task Serve(CancellationToken cancellation)
    {
        try
        {
            while (true)
            {
                HttpListenerContext context = await _listener.GetContextAsync().WaitAsync(cancellation);
                _ = Task.Run(() => Answer(context), CancellationToken.None);
            }
        }
        catch (OperationCanceledException)
        {
            _routes.Stop();
        }
    }

    public void Dispose() => _listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static async Task<JsonElement> Body(HttpListenerRequest request)
    {
        // No form of another site can send this type.
        if (request.ContentType?.Split(';')[0] != "application/json")
        {
            throw new RefusalException(HttpStatusCode.UnsupportedMediaType, "The request must be JSON.");
        }

        if (request.ContentLength64 is < 0 or > MostMegabytes << 20)
        {
            throw new RefusalException(
                HttpStatusCode.RequestEntityTooLarge, $"A request must state its length, which is at most {MostMegabytes} MB.");
        }

        using JsonDocument body = await JsonDocument.ParseAsync(request.InputStream);
        return body.RootElement.ValueKind == JsonValueKind.Object ? body.RootElement.Clone() : throw new JsonException();
    }

    private static Reply Explain(Exception error) => error switch
    {
        RefusalException refusal => Reply.Error(refusal.Status, refusal.Message),
        ModelException => Reply.Error(HttpStatusCode.UnprocessableContent, error.Message),
        JsonException => Reply.Error(HttpStatusCode.BadRequest, "The request is no JSON object."),
        _ when FileFault.Is(error) => Reply.Error(HttpStatusCode.UnprocessableContent, error.Message),
        _ => Reply.Error(HttpStatusCode.InternalServerError, Job.Explain(error)),
    };

    private async Task Answer(HttpListenerContext context)
    {
        Reply reply;
        try
        {
            reply = await ReplyTo(context.Request);
        }
        catch (Exception error)
        {
            reply = Explain(error);
        }

        try
        {
            HttpListenerResponse response = context.Response;
            response.StatusCode = (int)reply.Status;
            response.ContentType = reply.Type + "; charset=utf-8";
            response.AddHeader("Content-Security-Policy", Policy);
            response.AddHeader("X-Content-Type-Options", "nosniff");
            response.AddHeader("Cross-Origin-Resource-Policy", "same-origin");
            response.AddHeader("Cache-Control", "no-store");
            if (reply.SavedAs is { } name)
            {
                response.AddHeader("Content-Disposition", "attachment; filename*=UTF-8''" + Uri.EscapeDataString(name));
            }

            // On a connection that stays open, the end of a long reply would wait 40 ms for an acknowledgement.
            response.KeepAlive = false;
            response.Close(Encoding.UTF8.GetBytes(reply.Text), willBlock: true);
        }
        catch (Exception error) when (error is HttpListenerException or IOException or InvalidOperationException)
        {
            // The page has gone.
        }
    }

    private async Task<Reply> ReplyTo(HttpListenerRequest request)
    {
        bool IsOwn(string? header, string scheme) =>
            _hosts.Any(host => (scheme + host).Equals(header, StringComparison.OrdinalIgnoreCase));
        if (!IsOwn(request.Headers["Host"], "") || (request.Headers["Origin"] is { } origin && !IsOwn(origin, "http://")))
        {
            return Reply.Error(HttpStatusCode.Forbidden, $"The workbench answers only its own page, at {Address}.");
        }

        string path = request.Url!.AbsolutePath;
        return request.HttpMethod switch
        {
            "GET" => _routes.Get(path),
            "POST" => _routes.Post(path, new Request(await Body(request))),
            _ => Reply.Error(HttpStatusCode.MethodNotAllowed, "Use GET or POST."),
        };
    }
}
