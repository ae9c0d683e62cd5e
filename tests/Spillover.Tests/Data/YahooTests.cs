namespace Spillover.Tests;

public sealed class YahooTests : IDisposable
{
    private const string Saved = "Date,Close\n2020-01-02,1.5\n";
    private static readonly string Good = FakeYahoo.Chart("America/New_York", ["2020-01-02 05:00"], [1.5]);

    private readonly Scratch scratch = new();
    private readonly List<double> waits = [];

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task The_request_is_escaped_has_a_browser_like_agent_and_reaches_past_the_last_day()
    {
        using var server = new FakeYahoo((_, _) => Good);
        await Download(server, "^GSPC", "GC=F");
        Assert.StartsWith(
            "GET /v8/finance/chart/%5EGSPC?period1=1577750400&period2=1609545600&interval=1d ",
            server.Requests.First(),
            StringComparison.Ordinal
        );
        Assert.Contains("chart/GC%3DF?", server.Requests.Last(), StringComparison.Ordinal);
        Assert.Contains(
            "User-Agent: Mozilla/5.0 (compatible; spillover/",
            server.Requests.Last(),
            StringComparison.Ordinal
        );
        Assert.Equal(Saved, File.ReadAllText(scratch["GC=F.csv"]));
    }

    [Theory]
    [InlineData("Europe/London", "2020-07-01 23:00", "2020-07-02")]
    [InlineData("Europe/London", "2020-01-02 00:00", "2020-01-02")]
    [InlineData("America/New_York", "2020-01-03 02:00", "2020-01-02")]
    [InlineData("America/New_York", "2020-01-03 04:00", "2020-01-03")]
    [InlineData("UTC", "2020-01-02 22:00", "2020-01-03")]
    [InlineData("UTC", "2020-01-02 22:30", "2020-01-02")]
    public async Task A_bar_is_dated_in_its_exchanges_time_zone(string zone, string stamp, string date) =>
        Assert.Equal($"Date,Close\n{date},2\n", await Fetched(FakeYahoo.Chart(zone, [stamp], [2])));

    [Fact]
    public async Task Nulls_and_other_dates_are_dropped_and_the_later_row_of_a_day_counts() =>
        Assert.Equal(
            "Date,Close\n2020-12-31,4\n",
            await Fetched(
                FakeYahoo.Chart(
                    "UTC",
                    [
                        "2019-12-31 12:00",
                        "2020-12-30 12:00",
                        "2020-12-31 00:00",
                        "2020-12-31 15:10",
                        "2021-01-01 00:00",
                    ],
                    [1, null, 3, 4, 5]
                )
            )
        );

    [Fact]
    public async Task The_adjusted_close_is_saved_where_it_differs() =>
        Assert.Equal(Saved, await Fetched(FakeYahoo.Chart("UTC", ["2020-01-02 12:00"], [2], [1.5])));

    [Fact]
    public async Task Retries_are_spaced_honour_Retry_After_and_return_the_cookie()
    {
        using var server = new FakeYahoo(
            (_, number) =>
                number switch
                {
                    1 => FakeYahoo.Response(429, "Too Many Requests", "Retry-After: 7\r\nSet-Cookie: A3=x; Path=/\r\n"),
                    2 => FakeYahoo.Response(200, "<html>Will be right back</html>"),
                    3 => FakeYahoo.Response(503, "", $"Retry-After: {DateTimeOffset.UtcNow.AddSeconds(100):R}\r\n"),
                    _ => Good,
                }
        );
        await Download(server, "X");
        Assert.Equal([7, 2], waits[..2]);
        Assert.InRange(waits[2], 30, 100);
        Assert.Contains("Cookie: A3=x", server.Requests.Last(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(429, "Too Many Requests", "", "limiting requests")]
    [InlineData(429, "Too Many Requests", "Retry-After: 3600\r\n", "60 minutes")]
    [InlineData(200, "<html>Will be right back</html>", "", "maintenance")]
    [InlineData(403, "Forbidden", "", "refused the request (403")]
    [InlineData(
        404,
        """{"chart":{"result":null,"error":{"description":"No data found, symbol may be delisted"}}}""",
        "",
        "may be delisted"
    )]
    [InlineData(
        200,
        """{"chart":{"result":[{"meta":{},"indicators":{"quote":[{}]}}],"error":null}}""",
        "",
        "no prices from 2020-01-01"
    )]
    [InlineData(
        200,
        """{"chart":{"result":[{"meta":{"exchangeTimezoneName":"UTC"},"timestamp":[1,2],"indicators":{"quote":[{"close":[1]}]}}]}}""",
        "",
        "incomplete"
    )]
    [InlineData(200, """{"chart":{"resu""", "", "incomplete")]
    public Task A_failure_says_what_happened_and_keeps_the_saved_file(
        int status,
        string body,
        string headers,
        string message
    ) => AssertFails(FakeYahoo.Response(status, body, headers), message);

    [Fact]
    public Task A_connection_that_breaks_off_keeps_the_saved_file() =>
        AssertFails(Good[..^20], "connection to 127.0.0.1 failed");

    [Fact]
    public Task A_server_that_never_answers_times_out() => AssertFails(null, "did not answer within");

    [Fact]
    public async Task One_unknown_ticker_does_not_stop_the_others()
    {
        using var server = new FakeYahoo((_, number) => number == 1 ? FakeYahoo.Response(404, "Not Found") : Good);
        Assert.StartsWith(
            "Downloaded 1 of 2 tickers.\nBAD: ",
            (await Assert.ThrowsAsync<SpilloverException>(() => Download(server, "BAD", "X"))).Message,
            StringComparison.Ordinal
        );
        Assert.Equal(Saved, File.ReadAllText(scratch["X.csv"]));
    }

    [Fact]
    public async Task A_shorter_download_loses_no_saved_price()
    {
        scratch.Write("X.csv", "Date,Close\n2019-05-01,9\n2020-01-02,1.5\n");
        string merged = await Fetched(Good);
        Assert.Equal("Date,Close\n2019-05-01,9\n2020-01-02,1.5\n", merged);
        Assert.Equal("Date,Close\n2020-01-02,3\n", await Fetched(FakeYahoo.Chart("UTC", ["2020-01-02 12:00"], [3])));
        Assert.Equal(merged, File.ReadAllText(scratch["X.csv.old1"]));
    }

    [Theory]
    [InlineData(9, "Date,Close\n2019-04-01,8\n2019-05-01,9\n2020-01-02,3\n")]
    [InlineData(6, "Date,Close\n2019-05-01,6\n2020-01-02,3\n")]
    public async Task A_later_download_is_joined_only_on_the_same_basis(double shared, string expected)
    {
        scratch.Write("X.csv", "Date,Close\n2019-04-01,8\n2019-05-01,9\n");
        Assert.Equal(
            expected,
            await Fetched(FakeYahoo.Chart("UTC", ["2019-05-01 12:00", "2020-01-02 12:00"], [shared, 3]))
        );
        Assert.Equal(shared != 9, File.Exists(scratch["X.csv.old1"]));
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
        using var server = new FakeYahoo((_, _) => Good);
        Assert.Contains(
            "not a ticker",
            (await Assert.ThrowsAsync<SpilloverException>(() => Download(server, ticker))).Message,
            StringComparison.Ordinal
        );
        Assert.Empty(server.Requests);
    }

    private async Task AssertFails(string? response, string message)
    {
        scratch.Write("X.csv", Saved);
        var error = await Assert.ThrowsAsync<SpilloverException>(() => Fetched(response));
        Assert.All(new[] { message, "saved by hand" }, phrase =>
            Assert.Contains(phrase, error.Message, StringComparison.Ordinal)
        );
        Assert.Equal(Saved, File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Root))));
    }

    private async Task<string> Fetched(string? response)
    {
        using var server = new FakeYahoo((_, _) => response);
        await Yahoo.DownloadAsync(
            ["X"],
            Options(server) with
            {
                Timeout = TimeSpan.FromSeconds(response is null ? 0.2 : 60),
            },
            TestContext.Current.CancellationToken
        );
        return File.ReadAllText(scratch["X.csv"]);
    }

    private Task<MarketData> Download(FakeYahoo server, params string[] tickers) =>
        Yahoo.DownloadAsync(tickers, Options(server), TestContext.Current.CancellationToken);

    private DownloadOptions Options(FakeYahoo server) =>
        new()
        {
            Server = server.Address,
            Folder = scratch.Root,
            From = new(2020, 1, 1),
            To = new(2020, 12, 31),
            Wait = (wait, _) => Task.Run(() => waits.Add(wait.TotalSeconds), CancellationToken.None),
        };
}
