using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.Json;

namespace Spillover.Support;

/// <summary>A stand-in for the download services on 127.0.0.1. Raw HTTP lets it hang or break off.</summary>
/// <remarks>A response is a string with one character for each byte, so that it can hold a zip file.</remarks>
internal sealed class FakeYahoo : IDisposable
{
    private const int WalkDays = 700;

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly ConcurrentBag<TcpClient> clients = [];

    /// <param name="answer">The raw response to a request and its number; null never answers.</param>
    public FakeYahoo(Func<string, int, string?> answer)
    {
        listener.Start();
        _ = ServeAsync(answer);
    }

    public Uri Address => new($"http://{listener.LocalEndpoint}");

    /// <summary>Where it stands in for the zip file of the H.10 release.</summary>
    public Uri ZipAddress => new(Address, "h10.zip");

    public ConcurrentQueue<string> Requests { get; } = [];

    public static string Response(int status, string body, string headers = "") =>
        Response(status, Encoding.UTF8.GetBytes(body), headers);

    public static string Response(int status, byte[] body, string headers = "") =>
        $"HTTP/1.1 {status} X\r\nConnection: close\r\nContent-Length: {body.Length}\r\n{headers}\r\n"
        + Encoding.Latin1.GetString(body);

    /// <summary>A chart. Infinite prices are sent as text, as Yahoo sends them.</summary>
    /// <param name="zone">The exchange's zone.</param>
    /// <param name="utcStamps">Each bar's time, such as "2020-01-02 05:00".</param>
    /// <param name="close">Each bar's close.</param>
    /// <param name="adjusted">Each bar's adjusted close; by default the close.</param>
    /// <param name="session">The start and end of the current trading day, in UTC.</param>
    public static string Chart(
        string zone,
        string[] utcStamps,
        double?[] close,
        double?[]? adjusted = null,
        (string Start, string End)? session = null
    )
    {
        var regular = session is var (start, end) ? new { start = Seconds(start), end = Seconds(end) } : null;
        var meta = new { exchangeTimezoneName = zone, currentTradingPeriod = new { regular } };
        var indicators = new
        {
            quote = new[] { new { close = close.Select(AsSent) } },
            adjclose = new[] { new { adjclose = (adjusted ?? close).Select(AsSent) } },
        };
        var result = new
        {
            meta,
            timestamp = utcStamps.Select(Seconds),
            indicators,
        };
        var chart = new { result = new[] { result }, error = (string?)null };
        return Response(200, JsonSerializer.Serialize(new { chart }));
    }

    /// <summary>Answers every request with other simulated random walks through 2020 and 2021.</summary>
    public static FakeYahoo OfRandomWalks() => new(RandomWalks);

    public void Dispose()
    {
        listener.Dispose();
        Array.ForEach([.. clients], client => client.Dispose());
    }

    private static string RandomWalks(string request, int number)
    {
        var random = new Random(number * 7919);
        string[] days = [.. Enumerable.Range(0, WalkDays).Select(day => $"{new DateOnly(2020, 1, 1).AddDays(day):O}")];
        if (!request.Contains(".zip ", StringComparison.Ordinal))
        {
            return Chart("UTC", Array.ConvertAll(days, day => $"{day} 12:00"), [.. Walk(random)]);
        }

        static string Text(double price) => price.ToString(CultureInfo.InvariantCulture);
        var series = FakeH10.PaperSeries.Select(name => FakeH10.Series(name, days.Zip(Walk(random).Select(Text))));
        return FakeH10.Release([.. series]);
    }

    private static IEnumerable<double> Walk(Random random)
    {
        double price = 100;
        for (int day = 0; day < WalkDays; day++)
        {
            price *= 0.99 + (0.02 * random.NextDouble());
            yield return price;
        }
    }

    private static object? AsSent(double? price) => price is double.PositiveInfinity ? "Infinity" : price;

    private static long Seconds(string utcStamp) =>
        DateTimeOffset.Parse(utcStamp + "Z", CultureInfo.InvariantCulture).ToUnixTimeSeconds();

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
                await client.GetStream().WriteAsync(Encoding.Latin1.GetBytes(response));
                client.Close();
            }
        }
    }
}
