using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Spillover.EndToEnd;

/// <summary>
/// The plainest of web hosts, on 127.0.0.1: a folder under a sub-path, uncompressed, with no special header.
/// </summary>
internal sealed class StaticHost : IDisposable
{
    private const string SubPath = "/some course/";

    private readonly HttpListener listener = new();
    private readonly string folder;

    public StaticHost(string folder)
    {
        this.folder = folder;
        var origin = new Uri($"http://127.0.0.1:{FreePort()}/");
        Address = new(origin, SubPath);
        listener.Prefixes.Add(origin.AbsoluteUri);
        listener.Start();
        _ = ServeAsync();
    }

    public Uri Address { get; }

    /// <summary>The files that were asked for, each with its size.</summary>
    public ConcurrentQueue<(string Name, long Bytes)> Sent { get; } = new();

    public string PageAddress(string name) => new Uri(Address, $"{name}.html").AbsoluteUri;

    public void Dispose() => listener.Close();

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private async Task ServeAsync()
    {
        while (listener.IsListening)
        {
            _ = AnswerAsync(await listener.GetContextAsync());
        }
    }

    private async Task AnswerAsync(HttpListenerContext context)
    {
        using var response = context.Response;
        string path = context.Request.Url!.LocalPath;
        string name = path.StartsWith(SubPath, StringComparison.Ordinal) ? path[SubPath.Length..] : "";
        string file = Path.Combine(folder, name);
        byte[]? content = File.Exists(file) ? await File.ReadAllBytesAsync(file) : null;
        Sent.Enqueue((name, content?.Length ?? 0));
        response.StatusCode = content is null ? 404 : 200;
        response.ContentLength64 = content?.Length ?? 0;
        response.ContentType = Path.GetExtension(name) switch
        {
            ".html" => "text/html",
            ".js" => "text/javascript",
            ".css" => "text/css",
            _ => "application/octet-stream",
        };
        await response.OutputStream.WriteAsync(content);
    }
}
