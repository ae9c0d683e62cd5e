using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;

namespace Spillover.Support;

/// <summary>A stand-in for Yahoo's chart service on 127.0.0.1. It speaks raw HTTP, so that it can also hang or break off.</summary>
internal sealed class FakeYahoo : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> clients = [];

    /// <param name="answer">The raw response to a request and its number; null never answers.</param>
    public FakeYahoo(Func<string, int, string?> answer)
    {
        listener.Start();
        _ = ServeAsync(answer);
    }

    public Uri Address => new($"http://{listener.LocalEndpoint}");

    public ConcurrentQueue<string> Requests { get; } = [];

    public static string Response(int status, string body, string headers = "") =>
        $"HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {Encoding.UTF8.GetByteCount(body)}\r\n{headers}\r\n{body}";

    public static string Chart(string zone, string[] utcStamps, double?[] close, double?[]? adjusted = null) =>
        Response(
            200,
            JsonSerializer.Serialize(
                new
                {
                    chart = new
                    {
                        result = new[]
                        {
                            new
                            {
                                meta = new { exchangeTimezoneName = zone, gmtoffset = 0 },
                                timestamp = utcStamps.Select(stamp =>
                                    DateTimeOffset.Parse(stamp + "Z", CultureInfo.InvariantCulture).ToUnixTimeSeconds()
                                ),
                                indicators = new
                                {
                                    quote = new[] { new { close } },
                                    adjclose = new[] { new { adjclose = adjusted ?? close } },
                                },
                            },
                        },
                        error = (string?)null,
                    },
                }
            )
        );

    /// <summary>Answers every request with another simulated random walk through 2020 and 2021.</summary>
    public static FakeYahoo OfRandomWalks() =>
        new(
            (_, number) =>
            {
                var random = new Random(number * 7919);
                double price = 100;
                return Chart(
                    "UTC",
                    [.. Enumerable.Range(0, 700).Select(day => $"{new DateOnly(2020, 1, 1).AddDays(day):O} 12:00")],
                    [.. Enumerable.Range(0, 700).Select(_ => price *= 0.99 + (0.02 * random.NextDouble()))]
                );
            }
        );

    public void Dispose()
    {
        listener.Dispose();
        Array.ForEach([.. clients], client => client.Dispose());
    }

    private async Task ServeAsync(Func<string, int, string?> answer)
    {
        while (true)
        {
            var client = await listener.AcceptTcpClientAsync();
            clients.Add(client);
            var reader = new StreamReader(client.GetStream());
            string request = "";
            while (await reader.ReadLineAsync() is { Length: > 0 } line)
            {
                request += line + "\n";
            }

            Requests.Enqueue(request);
            if (answer(request, Requests.Count) is string response)
            {
                await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(response));
                client.Close();
            }
        }
    }
}
