using static Spillover.Support.FakeYahoo;
using static Spillover.Tests.DownloadBench;

namespace Spillover.Tests;

public sealed class YahooTests : IDisposable
{
    private const string Saved = "Date,Close\n2020-01-02,1.5\n";
    private const string Delisted = """{"chart":{"result":null,"error":{"description":"Symbol may be delisted"}}}""";
    private const string NoBars = """{"chart":{"result":[{"meta":{},"indicators":{"quote":[{}]}}],"error":null}}""";
    private const string InvalidCrumb = """{"finance":{"error":{"description":"Invalid Crumb"}}}""";
    private static readonly string Good = Chart("America/New_York", ["2020-01-02 05:00"], [1.5]);

    private readonly DownloadBench bench = new();

    public YahooTests() => bench.Options = bench.Options with { To = new(2020, 12, 31) };

    public void Dispose() => bench.Dispose();

    [Fact]
    public async Task The_request_is_escaped_has_a_browser_like_agent_and_reaches_past_the_last_day()
    {
        bench.Always(Good);
        await bench.FromYahoo("^GSPC", "GC=F");
        const string First = "GET /v8/finance/chart/%5EGSPC?period1=1577750400&period2=1609545600&interval=1d ";
        Assert.StartsWith(First, bench.Requests[0], StringComparison.Ordinal);
        Assert.Contains("chart/GC%3DF?", bench.Requests[1], StringComparison.Ordinal);
        Assert.Contains("User-Agent: Mozilla/5.0 (compatible; spillover/", bench.Requests[1], StringComparison.Ordinal);
        Assert.Equal(Saved, bench.Text("GC=F.csv"));
    }

    [Theory]
    [InlineData("Europe/London", "2020-07-01 23:00", "2020-07-02")]
    [InlineData("Europe/London", "2020-01-02 00:00", "2020-01-02")]
    [InlineData("America/New_York", "2020-01-03 02:00", "2020-01-02")]
    [InlineData("America/New_York", "2020-01-03 04:00", "2020-01-03")]
    [InlineData("UTC", "2020-01-02 22:00", "2020-01-03")]
    [InlineData("UTC", "2020-01-02 22:30", "2020-01-02")]
    public async Task A_bar_is_dated_in_its_exchanges_time_zone(string zone, string stamp, string date) =>
        Assert.Equal($"Date,Close\n{date},2\n", await Fetched(Chart(zone, [stamp], [2])));

    [Fact]
    public async Task Nulls_and_other_dates_are_dropped_and_the_later_row_of_a_day_counts()
    {
        string[] stamps = ["2019-12-31 12:00", "2020-12-30 12:00", "2020-12-31 00:00", "2020-12-31 15:10"];
        string chart = Chart("UTC", [.. stamps, "2021-01-01 00:00"], [1, null, 3, 4, 5]);
        Assert.Equal("Date,Close\n2020-12-31,4\n", await Fetched(chart));
    }

    [Fact]
    public async Task Infinity_is_a_missing_value_and_dropped_days_are_counted()
    {
        string[] stamps = ["2020-01-02 12:00", "2020-01-03 12:00", "2020-01-06 12:00"];
        Assert.Equal(Saved, await Fetched(Chart("UTC", stamps, [2, 3, null], [1.5, double.PositiveInfinity, null])));
        bench.AssertSaid("dropped 2 days without a price");
    }

    [Fact]
    public async Task The_adjusted_close_is_saved_where_it_differs() =>
        Assert.Equal(Saved, await Fetched(Chart("UTC", ["2020-01-02 12:00"], [2], [1.5])));

    [Theory]
    [InlineData("2020-01-03 20:59", "2020-01-03 14:30", "2020-01-03 21:00", false)]
    [InlineData("2020-01-03 21:00", "2020-01-03 14:30", "2020-01-03 21:00", true)]
    [InlineData("2020-01-03 23:30", "2020-01-03 23:00", "2020-01-04 22:00", true)]
    [InlineData("2020-01-04 04:59", "2020-01-03 05:00", "2020-01-04 05:00", false)]
    [InlineData("2020-01-06 12:00", "2020-01-06 14:30", "2020-01-06 21:00", true)]
    [InlineData("2020-01-03 23:30", null, null, false)]
    [InlineData("2020-01-04 12:00", null, null, true)]
    public async Task A_bar_is_saved_only_once_its_trading_day_has_ended(
        string now,
        string? start,
        string? end,
        bool kept
    )
    {
        bench.Options = bench.Options with
        {
            Now = () => DateTimeOffset.Parse(now + "Z", CultureInfo.InvariantCulture),
        };
        var session = start is null ? default((string, string)?) : (start, end!);
        string chart = Chart("America/New_York", ["2020-01-02 14:30", "2020-01-03 14:30"], [1.5, 2], session: session);
        Assert.Equal(kept ? Saved + "2020-01-03,2\n" : Saved, await Fetched(chart));
        Assert.Equal(
            !kept,
            bench.Said[0].Contains("2020-01-03, whose trading has not ended", StringComparison.Ordinal)
        );
    }

    [Fact]
    public async Task Retries_are_spaced_honour_Retry_After_and_return_the_cookie()
    {
        string[] responses =
        [
            Response(429, "Too Many Requests", "Retry-After: 7\r\nSet-Cookie: A3=x; Path=/\r\n"),
            Response(200, "<html>Will be right back</html>"),
            Response(503, "", $"Retry-After: {DateTimeOffset.UtcNow.AddSeconds(100):R}\r\n"),
            Good,
        ];
        bench.Answer = (_, number) => responses[number - 1];
        await bench.FromYahoo("X");
        Assert.Equal([7, 2], bench.Waits[..2]);
        Assert.InRange(bench.Waits[2], 30, 100);
        Assert.Contains("Cookie: A3=x", bench.Requests[^1], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(429, "Too Many Requests", "", "limiting requests")]
    [InlineData(429, "Too Many Requests", "Retry-After: 3600\r\n", "60 minutes")]
    [InlineData(200, "<html>Will be right back</html>", "", "maintenance")]
    [InlineData(200, "not gzip", "Content-Encoding: gzip\r\n", "connection to 127.0.0.1 failed")]
    [InlineData(403, "Forbidden", "", "refused the request (403")]
    [InlineData(404, Delisted, "", "may be delisted")]
    [InlineData(200, NoBars, "", "no prices from 2020-01-01")]
    [InlineData(200, """{"chart":{"resu""", "", "incomplete")]
    public Task A_failure_says_what_happened_and_keeps_the_saved_file(
        int status,
        string body,
        string headers,
        string message
    ) => AssertFails(Response(status, body, headers), message);

    [Fact]
    public Task Fewer_prices_than_stamps_are_refused() =>
        AssertFails(Chart("UTC", ["2020-01-02 12:00", "2020-01-03 12:00"], [1]), "incomplete");

    [Fact]
    public Task A_connection_that_breaks_off_keeps_the_saved_file() =>
        AssertFails(Good[..^20], "connection to 127.0.0.1 failed");

    [Fact]
    public Task A_server_that_never_answers_times_out()
    {
        bench.Options = bench.Options with { Timeout = TimeSpan.FromSeconds(0.2) };
        return AssertFails(null, "did not answer within");
    }

    [Fact]
    public async Task One_unknown_ticker_does_not_stop_the_others()
    {
        bench.Answer = (_, number) => number == 1 ? Response(404, "Not Found") : Good;
        string message = await FailureOf(bench.FromYahoo("BAD", "X"), "Downloaded 1 of 2 tickers.\nBAD: ");
        Assert.DoesNotContain("yfinance", message, StringComparison.Ordinal);
        Assert.Equal(Saved, bench.Text("X.csv"));
    }

    [Fact]
    public async Task A_row_of_zeros_is_no_price_but_a_yield_that_closed_at_zero_is()
    {
        const string Answer = """
            {"chart":{"result":[{"meta":{"exchangeTimezoneName":"UTC"},
              "timestamp":[1577966400,1578052800,1578139200,1578225600],
              "indicators":{"quote":[{"close":[-1,0,0,0],"open":[1,0,null,0],"high":[1,0,null,0.01]}]}}]}}
            """;
        Assert.Equal("Date,Close\n2020-01-02,-1\n2020-01-05,0\n", await Fetched(Response(200, Answer)));
        bench.AssertSaid("dropped 2 days without a price");
    }

    [Theory]
    [InlineData("https://query2.finance.yahoo.com", "https://fc.yahoo.com/")]
    [InlineData("http://127.0.0.1:1/mirror", "http://127.0.0.1:1/mirror/")]
    public void Only_Yahoos_own_service_has_its_cookie_from_another_host(string server, string page) =>
        Assert.Equal(
            page,
            new DownloadOptions { Server = new(server) }
                .CookiePage
                .AbsoluteUri
        );

    [Fact]
    public async Task A_refusal_is_met_with_a_cookie_and_a_crumb_that_later_tickers_keep()
    {
        using var cookieHost = new FakeYahoo((_, _) => Response(404, "", "Set-Cookie: A3=x; Path=/\r\n"));
        bench.Options = bench.Options with { CookiePage = cookieHost.Address };
        bench.Answer = (request, _) =>
        {
            bool Has(string text) => request.Contains(text, StringComparison.Ordinal);
            if (Has("Cookie: A3=x") && Has("/v1/test/getcrumb"))
            {
                return Response(200, "a/b");
            }

            return Has("Cookie: A3=x") && Has("&crumb=a%2Fb ") ? Good : Response(401, InvalidCrumb);
        };
        await bench.FromYahoo("X", "Y");
        Assert.Equal(Saved, bench.Text("Y.csv"));
        Assert.Equal(4, bench.Requests.Length);
        Assert.Single(cookieHost.Requests);
    }

    [Theory]
    [InlineData(401, 4)]
    [InlineData(302, 4)]
    [InlineData(429, 7)]
    public async Task A_lasting_refusal_stops_the_run_blames_no_ticker_and_offers_yfinance(int status, int requests)
    {
        using var elsewhere = new FakeYahoo((_, _) => Good);
        bench.Files.Write("X.csv", "Date,Close\n2019-05-01,9\n");
        bench.Always(Response(status, InvalidCrumb, $"Location: {elsewhere.Address}consent\r\n"));
        string message = await FailureOf(
            bench.FromYahoo("X", "CON.DE"),
            "turns this client away",
            "history(start='2019-05-01', end='2021-01-01')",
            "[('X', 'X.csv'), ('CON.DE', '_CON.DE.csv')]",
            @"spillover t\U000000ebst"
        );
        Assert.DoesNotContain("Check the ticker", message, StringComparison.Ordinal);
        Assert.Equal(requests, bench.Requests.Length);
        Assert.Empty(elsewhere.Requests);
    }

    [Theory]
    [InlineData("../X")]
    [InlineData("/tmp/X")]
    [InlineData(@"A\B")]
    [InlineData("C:X")]
    [InlineData("..")]
    [InlineData("X?a=b")]
    [InlineData("X\n")]
    public async Task A_ticker_cannot_steer_the_path(string ticker)
    {
        bench.Always(Good);
        await FailureOf(bench.FromYahoo(ticker), "not a ticker");
        Assert.Empty(bench.Requests);
    }

    private async Task AssertFails(string? response, string message)
    {
        bench.Files.Write("X.csv", Saved);
        await FailureOf(Fetched(response), message, "saved by hand");
        Assert.Equal(Saved, File.ReadAllText(Assert.Single(Directory.GetFiles(bench.Files.Root))));
    }

    private async Task<string> Fetched(string? response)
    {
        bench.Always(response);
        await bench.FromYahoo("X");
        return bench.Text("X.csv");
    }
}
