using System.Net;

namespace Spillover.Data;

/// <summary>Requests charts from the configured server. A refusal is met once with a cookie and a crumb.</summary>
internal sealed class YahooClient(DownloadOptions options) : IDisposable
{
    private const int LongestCrumb = 100;

    private readonly string server = options.Server.AbsoluteUri.TrimEnd('/');
    private readonly RetryingHttpClient http = new("Yahoo", options);

    /// <summary>Null until one has been asked for, and empty if none came.</summary>
    private string? crumb;

    /// <summary>True once Yahoo has turned this client away, whatever the ticker.</summary>
    public bool IsRefused { get; private set; }

    public async Task<Closes> GetAsync(string ticker, DateSpan period, CancellationToken cancellation)
    {
        var answer = await ChartAsync(ticker, period, cancellation);
        if (IsRefusal(answer) && crumb is null && answer.RetryAfter <= RetryingHttpClient.LongestWait)
        {
            options.Progress?.Invoke($"{Refusal(answer)}; trying once with a cookie and a crumb");
            crumb = await CrumbAsync(cancellation);

            // A limit has had its spaced tries already.
            var (again, _) = await http.GetOnceAsync(ChartAddress(ticker, period), cancellation);
            answer = again ?? answer;
        }

        if (IsRefusal(answer))
        {
            IsRefused = true;
            string remedy =
                answer.RetryAfter > RetryingHttpClient.LongestWait
                    ? Invariant($"It asks for a wait of {answer.RetryAfter.TotalMinutes:N0} minutes.")
                    : "A cookie and a crumb did not help. Try later, or from another network.";
            throw new SourceFailure($"{Refusal(answer)}. It turns this client away, whatever is asked for. {remedy}");
        }

        if (!IsJson(answer))
        {
            string remedy = answer.Code is 400 or 404 ? "Check the ticker, or try again later." : "Try again later.";
            throw new SpilloverException($"Yahoo sent no chart ({answer.Code} {answer.Status}). {remedy}");
        }

        return YahooChart.Parse(answer.Text, period, options.Now());
    }

    public void Dispose() => http.Dispose();

    private static bool IsJson(HttpAnswer answer) => answer.Text.AsSpan().TrimStart() is ['{', ..];

    private static bool IsRefusal(HttpAnswer answer) => answer.Code is 401 or 403 or 429 or (>= 300 and < 400);

    private static string Refusal(HttpAnswer answer) =>
        answer.Code switch
        {
            429 => "Yahoo refused the request, and keeps limiting requests (429 Too Many Requests)",
            < 400 => $"Yahoo refused the request with a redirect ({answer.Code}), as it does to ask for consent",
            _ => $"Yahoo refused the request ({answer.Code} {answer.Status})",
        };

    private static long UnixSeconds(DateOnly date, int daysLater) =>
        86_400L * (date.DayNumber + daysLater - DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber);

    private async Task<HttpAnswer> ChartAsync(string ticker, DateSpan period, CancellationToken cancellation)
    {
        try
        {
            return await http.GetAsync(ChartAddress(ticker, period), IsJson, cancellation);
        }
        catch (SourceFailure failure) when (failure.Last is { Status: HttpStatusCode.TooManyRequests } limit)
        {
            return limit;
        }
    }

    /// <summary>A bar can be stamped on the UTC day before or after its own date, so this asks for more.</summary>
    private Uri ChartAddress(string ticker, DateSpan period)
    {
        string dates = Invariant($"period1={UnixSeconds(period.From, -1)}&period2={UnixSeconds(period.To, 2)}");
        string proof = string.IsNullOrEmpty(crumb) ? "" : $"&crumb={Uri.EscapeDataString(crumb)}";
        return new($"{server}/v8/finance/chart/{Uri.EscapeDataString(ticker)}?{dates}&interval=1d{proof}");
    }

    private async Task<string> CrumbAsync(CancellationToken cancellation)
    {
        // Only the cookie that comes with this answer matters, even if it is an error page.
        await http.GetOnceAsync(options.CookiePage, cancellation);
        var (answer, _) = await http.GetOnceAsync(new($"{server}/v1/test/getcrumb"), cancellation);
        string text = answer is { Status: HttpStatusCode.OK } ? answer.Text.Trim() : "";
        bool isCrumb = text.Length <= LongestCrumb && !text.AsSpan().ContainsAny("<{ \n");
        return isCrumb ? text : "";
    }
}
