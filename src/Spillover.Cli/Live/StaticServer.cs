using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Spillover.Cli;

/// <summary>Serves one folder's files to this machine alone.</summary>
internal sealed class StaticServer : IDisposable
{
    /// <summary>A browser keeps edits by address, so the port stays the same from day to day if it can.</summary>
    public const int UsualPort = 8750;

    private const int PortsToTry = 20;

    private static readonly Dictionary<string, string> Types = new(StringComparer.OrdinalIgnoreCase)
    {
        [".css"] = "text/css; charset=utf-8",
        [".html"] = "text/html; charset=utf-8",
        [".js"] = "text/javascript; charset=utf-8",
        [".json"] = "application/json",
        [".png"] = "image/png",
        [".svg"] = "image/svg+xml",
        [".txt"] = "text/plain; charset=utf-8",
    };

    private static readonly string WaitingPage = Page.Of(
        "Being computed",
        "<main><h1>This page is still being computed</h1><p>It opens by itself when its notebook has run. "
            + "The paper's pages come first.</p><p><a href=\"index.html\">All pages</a></p></main>",
        chartScript: () => ""
    );

    private readonly HttpListener listener;

    private StaticServer(HttpListener listener, int port)
    {
        this.listener = listener;
        Address = AddressAt(port);
    }

    public string Address { get; }

    /// <param name="port">Null for the usual port or one just after it, and 0 for any free one.</param>
    public static StaticServer Listen(int? port)
    {
        var candidates = port switch
        {
            null => Enumerable.Range(UsualPort, PortsToTry),
            0 => [FreePort()],
            _ => [port.Value],
        };
        foreach (int candidate in candidates)
        {
            if (TryListen(candidate) is { } listener)
            {
                return new(listener, candidate);
            }
        }

        throw new SpilloverException(
            $"Port {port ?? UsualPort} is in use, or not allowed. Choose another with --port."
        );
    }

    public async Task ServeAsync(string folder, PendingFiles pending, CancellationToken cancellation)
    {
        string root = AtomicFile.RealPath(folder);
        while (true)
        {
            var request = await listener.GetContextAsync().WaitAsync(cancellation);
            _ = AnswerAsync(request, root, pending);
        }
    }

    public void Dispose() => listener.Close();

    private static string AddressAt(int port) => $"http://127.0.0.1:{port}/";

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }

    private static HttpListener? TryListen(int port)
    {
        var listener = new HttpListener { Prefixes = { AddressAt(port) } };
        try
        {
            listener.Start();
        }
        catch (HttpListenerException)
        {
            return null;
        }

        try
        {
            // The listener answers only to the names that it was given.
            listener.Prefixes.Add($"http://localhost:{port}/");
        }
        catch (HttpListenerException)
        {
            // The name means ::1 here, where the port is taken or IPv6 is off. The printed address still works.
        }

        return listener;
    }

    private static async Task AnswerAsync(HttpListenerContext context, string root, PendingFiles pending)
    {
        var response = context.Response;
        try
        {
            if (context.Request.HttpMethod is not ("GET" or "HEAD"))
            {
                response.StatusCode = (int)HttpStatusCode.MethodNotAllowed;
            }
            else if (pending.Has(Uri.UnescapeDataString(context.Request.Url!.AbsolutePath).TrimStart('/')))
            {
                await AskToWaitAsync(context);
            }
            else if (context.Request.IsLocal && FileAt(context.Request.Url!, root) is string file)
            {
                await SendAsync(file, context);
            }
            else
            {
                response.StatusCode = (int)HttpStatusCode.NotFound;
            }

            response.Close();
        }
        catch (Exception error) when (error is IOException or HttpListenerException or UnauthorizedAccessException)
        {
            // The browser left, or the file did.
            response.Abort();
        }
    }

    /// <summary>
    /// Null for what is hidden or missing, and for what a link or ".." would find outside the folder.
    /// </summary>
    private static string? FileAt(Uri address, string root)
    {
        string asked = Uri.UnescapeDataString(address.AbsolutePath);
        string[] names = (asked.EndsWith('/') ? asked + "index.html" : asked).Split('/', '\\');
        string path = Path.Join([root, .. names]);
        if (names.Any(name => name.StartsWith('.')) || !File.Exists(path))
        {
            return null;
        }

        string real = AtomicFile.RealPath(path);
        return real.StartsWith(root + Path.DirectorySeparatorChar, StringComparison.Ordinal) ? real : null;
    }

    private static async Task AskToWaitAsync(HttpListenerContext context)
    {
        var response = context.Response;
        response.StatusCode = (int)HttpStatusCode.ServiceUnavailable;
        response.ContentType = Types[".html"];
        response.AddHeader("Cache-Control", "no-store");

        // A page reloads itself by this, and assets.js tries again.
        response.AddHeader("Refresh", "1");
        if (context.Request.HttpMethod == "GET")
        {
            await response.OutputStream.WriteAsync(Encoding.UTF8.GetBytes(WaitingPage));
        }
    }

    private static async Task SendAsync(string file, HttpListenerContext context)
    {
        var response = context.Response;
        await using var content = File.OpenRead(file);
        response.ContentType = Types.GetValueOrDefault(Path.GetExtension(file), "application/octet-stream");
        response.ContentLength64 = content.Length;
        response.AddHeader("Cache-Control", "no-cache");
        response.AddHeader("X-Content-Type-Options", "nosniff");
        if (context.Request.HttpMethod == "GET")
        {
            await content.CopyToAsync(response.OutputStream);
        }
    }
}
