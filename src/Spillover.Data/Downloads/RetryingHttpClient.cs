using System.Net;
using System.Text;

namespace Spillover.Data;

/// <summary>A server's answer, read whole.</summary>
internal sealed record HttpAnswer(HttpStatusCode Status, byte[] Body, TimeSpan RetryAfter)
{
    public int Code => (int)Status;

    public string Text => Encoding.UTF8.GetString(Body);
}

/// <summary>A source that has failed as a whole, so that asking it for other series is pointless.</summary>
/// <param name="message">What happened, and the remedy.</param>
/// <param name="last">The last answer; null where none came.</param>
internal sealed class SourceFailure(string message, HttpAnswer? last = null) : Exception(message)
{
    public HttpAnswer? Last { get; } = last;
}

/// <summary>Requests with a timeout and a few spaced retries. It follows no redirect.</summary>
/// <param name="source">Who answers, as the subject of a sentence.</param>
/// <param name="options">The patience, and where to report.</param>
internal sealed class RetryingHttpClient(string source, DownloadOptions options) : IDisposable
{
    private const int Tries = 4;
    private const int MostMegabytes = 64;

    private readonly HttpClient http = Create(options.Timeout);

    public static TimeSpan LongestWait { get; } = TimeSpan.FromMinutes(2);

    /// <summary>Tries until an answer is final: neither a passing fault nor a page in place of the data.</summary>
    /// <param name="address">What to ask for.</param>
    /// <param name="isData">Tells the data from a maintenance page that comes with status 200.</param>
    /// <param name="cancellation">Stops the request or the wait.</param>
    public async Task<HttpAnswer> GetAsync(Uri address, Func<HttpAnswer, bool> isData, CancellationToken cancellation)
    {
        for (int attempt = 1; ; attempt++)
        {
            var (answer, silence) = await GetOnceAsync(address, cancellation);
            string? failure = answer is null ? silence : PassingFault(answer, isData);
            if (failure is null)
            {
                return answer!;
            }

            var wait = TimeSpan.FromSeconds(Math.Max(1 << (attempt - 1), answer?.RetryAfter.TotalSeconds ?? 0));
            if (wait > LongestWait)
            {
                string minutes = Invariant($"{wait.TotalMinutes:N0} minutes");
                throw new SourceFailure($"{failure}, and asks for a wait of {minutes}. Try again then.", answer);
            }

            if (attempt == Tries)
            {
                string remedy = answer is null ? "Check the connection, or try again later." : "Try again later.";
                throw new SourceFailure($"{failure}, in {Tries} tries. {remedy}", answer);
            }

            options.Progress?.Invoke(Invariant($"{failure}; trying again in {wait.TotalSeconds:N0} s"));
            await options.Wait(wait, cancellation);
        }
    }

    /// <summary>One request: its answer, or else why none came.</summary>
    public async Task<(HttpAnswer? Answer, string Silence)> GetOnceAsync(Uri address, CancellationToken cancellation)
    {
        try
        {
            using var response = await http.GetAsync(address, cancellation);
            byte[] body = await response.Content.ReadAsByteArrayAsync(cancellation);
            var header = response.Headers.RetryAfter;
            var retryAfter = header?.Delta ?? (header?.Date - DateTimeOffset.UtcNow) ?? TimeSpan.Zero;
            return (new(response.StatusCode, body, retryAfter), "");
        }
        catch (HttpRequestException error) when (error.HttpRequestError is HttpRequestError.ConfigurationLimitExceeded)
        {
            throw new SourceFailure($"{source} sent more than the limit of {MostMegabytes} MB. Check the address.");
        }
        catch (Exception error) when (error is HttpRequestException or InvalidDataException)
        {
            return (null, $"The connection to {address.Host} failed ({error.GetBaseException().Message.TrimEnd('.')})");
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return (null, Invariant($"{source} did not answer within {options.Timeout.TotalSeconds:0.#} s"));
        }
    }

    public void Dispose() => http.Dispose();

    /// <summary>The handler returns whatever cookie a service sets. Both sources want a browser-like agent.</summary>
    private static HttpClient Create(TimeSpan timeout)
    {
        var handler = new SocketsHttpHandler
        {
            AutomaticDecompression = DecompressionMethods.GZip | DecompressionMethods.Deflate,
            AllowAutoRedirect = false,
        };
        var client = new HttpClient(handler) { Timeout = timeout, MaxResponseContentBufferSize = MostMegabytes << 20 };
        string? version = typeof(RetryingHttpClient).Assembly.GetName().Version?.ToString(3);
        client.DefaultRequestHeaders.Add("User-Agent", $"Mozilla/5.0 (compatible; spillover/{version})");
        return client;
    }

    private string? PassingFault(HttpAnswer answer, Func<HttpAnswer, bool> isData) =>
        answer.Code switch
        {
            429 => $"{source} is limiting requests (429 Too Many Requests)",
            >= 500 => $"{source} has a server error ({answer.Code})",
            200 when !isData(answer) => $"{source} sent something other than the data, as happens during maintenance",
            _ => null,
        };
}
