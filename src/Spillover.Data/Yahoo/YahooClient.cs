using System.Net;

namespace Spillover.Data;

/// <summary>Requests one ticker's chart, with a timeout and a few spaced retries.</summary>
internal sealed class YahooClient(DownloadOptions options) : IDisposable
{
    private const int Tries = 4;
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(2);

    // The handler returns whatever cookie the service sets. Without a browser-like agent the service answers 429.
    private readonly HttpClient http = new(
        new SocketsHttpHandler { AutomaticDecompression = DecompressionMethods.All, AllowAutoRedirect = false }
    )
    {
        Timeout = options.Timeout,
        MaxResponseContentBufferSize = 64 << 20,
        DefaultRequestHeaders =
        {
            {
                "User-Agent",
                $"Mozilla/5.0 (compatible; spillover/{typeof(YahooClient).Assembly.GetName().Version?.ToString(3)})"
            },
        },
    };

    /// <summary>True once the service itself has failed, so that asking for other tickers is pointless.</summary>
    public bool IsUnavailable { get; private set; }

    public async Task<string> GetAsync(string ticker, DateOnly from, DateOnly to, CancellationToken cancellation)
    {
        // A bar can be stamped on the UTC day before or after its own date, so ask for more and cut by date.
        var address = new Uri(
            Invariant(
                $"{options.Server.AbsoluteUri.TrimEnd('/')}/v8/finance/chart/{Uri.EscapeDataString(ticker)}?period1={Unix(from, -1)}&period2={Unix(to, 2)}&interval=1d"
            )
        );
        for (int attempt = 1; ; attempt++)
        {
            var (body, failure, asked) = await TryAsync(address, cancellation);
            if (body is not null)
            {
                return body;
            }

            var wait = TimeSpan.FromSeconds(Math.Max(1 << (attempt - 1), asked.TotalSeconds));
            if (attempt == Tries || wait > LongestWait)
            {
                IsUnavailable = true;
                throw new SpilloverException(
                    wait > LongestWait
                        ? Invariant(
                            $"{failure}, and asks for a wait of {wait.TotalMinutes:N0} minutes. Try again then."
                        )
                        : $"{failure}, in {Tries} tries. Check the connection, or try again later."
                );
            }

            options.Progress?.Invoke(Invariant($"{ticker}: {failure}; trying again in {wait.TotalSeconds:N0} s"));
            await options.Wait(wait, cancellation);
        }
    }

    public void Dispose() => http.Dispose();

    private static long Unix(DateOnly date, int daysLater) =>
        86_400L * (date.DayNumber + daysLater - DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber);

    private async Task<(string? Body, string Failure, TimeSpan RetryAfter)> TryAsync(
        Uri address,
        CancellationToken cancellation
    )
    {
        try
        {
            using var response = await http.GetAsync(address, cancellation);
            string body = System.Text.Encoding.UTF8.GetString(
                await response.Content.ReadAsByteArrayAsync(cancellation)
            );
            int status = (int)response.StatusCode;
            var asked = response.Headers.RetryAfter is { } header
                ? header.Delta ?? header.Date - DateTimeOffset.UtcNow ?? default
                : default;
            return status == 429 ? (null, "Yahoo is limiting requests (429 Too Many Requests)", asked)
                : status >= 500 ? (null, $"Yahoo has a server error ({status})", asked)
                : body.TrimStart().StartsWith('{') ? (body, "", default)
                : status == 200 ? (null, "Yahoo sent a page that is not data, as it does during maintenance", asked)
                : throw new SpilloverException(
                    $"Yahoo refused the request ({status} {response.StatusCode}). Check the ticker, or try again later."
                );
        }
        catch (HttpRequestException error)
        {
            return (
                null,
                $"the connection to {address.Host} failed ({error.GetBaseException().Message.TrimEnd('.')})",
                default
            );
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return (null, Invariant($"Yahoo did not answer within {options.Timeout.TotalSeconds:0.#} s"), default);
        }
    }
}
