using static Spillover.Support.FakeH10;
using static Spillover.Tests.DownloadBench;

namespace Spillover.Tests;

public sealed class H10Tests : IDisposable
{
    private const string EuroSeries = "RXI$US_N.B.EU";
    private const string Saved = "Date,Close\n2020-01-02,1.25\n";
    private static readonly string Euro = Series(EuroSeries, [("2020-01-02", "1.25")]);

    private readonly DownloadBench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public async Task Daily_rates_are_saved_in_dollars_per_unit_without_holidays()
    {
        string yen = Series("RXI_N.B.JA", [("2019-12-31", "50"), ("2020-01-01", "-9999"), ("2020-01-02", "125")]);
        string monthly = Series(EuroSeries, [("2020-01-31", "9")], frequency: 129);
        bench.Always(Release(yen, Euro, monthly));
        var data = await bench.FromH10("jpy", "EUR");
        Assert.Equal("Date,Close\n2020-01-02,0.008\n", bench.Text("JPY.csv"));
        Assert.Equal(Saved, bench.Text("EUR.csv"));
        Assert.Equal(["JPY", "EUR"], data.Close.Assets);
        Assert.Contains("User-Agent: Mozilla/5.0", Assert.Single(bench.Requests), StringComparison.Ordinal);
        bench.AssertSaid("dropped 1 day without a price");
    }

    [Fact]
    public async Task An_empty_body_and_a_server_error_are_tried_again()
    {
        string[] responses = [FakeYahoo.Response(200, ""), FakeYahoo.Response(503, ""), Release(Euro)];
        bench.Answer = (_, number) => responses[number - 1];
        await bench.FromH10("EUR");
        Assert.Equal([1, 2], bench.Waits);
        Assert.Equal(Saved, bench.Text("EUR.csv"));
    }

    [Fact]
    public async Task A_currency_that_the_release_lacks_does_not_stop_the_others()
    {
        bench.Always(Release(Euro));
        await FailureOf(bench.FromH10("CHF", "EUR"), "1 of 2 currencies", "CHF: ", "RXI_N.B.SZ");
        Assert.Equal(Saved, bench.Text("EUR.csv"));
    }

    [Fact]
    public async Task An_unknown_currency_is_refused_before_any_request()
    {
        await FailureOf(bench.FromH10("../EUR"), "'../EUR'", "CHF, CNY");
        Assert.Empty(bench.Requests);
    }

    [Theory]
    [InlineData("2020-01-03", "1,25", "the rate '1,25' on 2020-01-03")]
    [InlineData("2020-01-03", "0", "the rate '0'")]
    [InlineData("03/01/2020", "1.25", "the date '03/01/2020'")]
    [InlineData("2020-01-02", "1.5", "two rates on 2020-01-02")]
    public Task An_observation_that_cannot_be_trusted_is_named(string day, string value, string message) =>
        AssertFails(Release(Euro, Series(EuroSeries, [(day, value)])), message);

    [Theory]
    [InlineData("H10_data.xml", "<Message><Series", "damaged")]
    [InlineData("H10_data.xml", """<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>""", "DTD")]
    [InlineData("other.xml", "<Message/>", "holds no H10_data.xml")]
    public Task A_zip_with_other_content_is_refused(string member, string text, string message) =>
        AssertFails(FakeYahoo.Response(200, Zip(member, writer => writer.Write(text))), message);

    [Theory]
    [InlineData(200, "PK, and then it breaks off", "damaged")]
    [InlineData(200, "<html>Sorry</html>", "other than the data")]
    [InlineData(404, "Not Found", "SPILLOVER_H10_URL")]
    public Task An_answer_that_is_no_zip_is_refused(int status, string body, string message) =>
        AssertFails(FakeYahoo.Response(status, body), message);

    [Fact]
    public Task A_zip_that_would_unpack_past_the_limit_is_not_unpacked()
    {
        static void Flood(TextWriter writer)
        {
            string megabyte = new(' ', 1 << 20);
            for (int written = 0; written < 201; written++)
            {
                writer.Write(megabyte);
            }
        }

        return AssertFails(FakeYahoo.Response(200, Zip("H10_data.xml", Flood)), "201 MB, and the limit is 200 MB");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task When_one_source_fails_the_others_files_still_arrive(bool yahooFails)
    {
        using var working = FakeYahoo.OfRandomWalks();
        bench.Always(FakeYahoo.Response(403, "Forbidden"));
        var options = yahooFails
            ? bench.Options with
            {
                H10Zip = working.ZipAddress,
            }
            : bench.Options with
            {
                Server = working.Address,
            };
        var (yahoo, h10) = await PaperDownload.RunAsync(options, TestContext.Current.CancellationToken);
        Assert.Equal((yahooFails, !yahooFails), (yahoo is not null, h10 is not null));
        Assert.Equal(yahooFails, Paper.HasNoonRates(bench.Files.Root));
        Assert.Equal(!yahooFails, File.Exists(bench.Files["GC=F.csv"]));
    }

    [Fact]
    public async Task Noon_prices_take_the_currencies_from_H10_and_the_rest_from_Yahoo()
    {
        using var server = FakeYahoo.OfRandomWalks();
        string folder = bench.Files.Root;
        Refused(() => Paper.NoonPrices(folder), "JPY, GBP, EUR, CNY", "fetch --source h10");
        var options = bench.Options with { Server = server.Address, H10Zip = server.ZipAddress };
        await PaperDownload.RunAsync(options, TestContext.Current.CancellationToken);
        var noon = Paper.NoonPrices(folder);
        Assert.Equal(Paper.Baseline.Assets, noon.Assets);
        Close(PriceFiles.Read(bench.Files["h10/JPY.csv"]).Close.Values, noon["JPY/USD"], 0);
        Close(Paper.Prices(folder)[Paper.Gold], noon[Paper.Gold], 0);
    }

    [Fact]
    public void With_the_real_noon_rates_gold_no_longer_leads()
    {
        string folder = Places.Reference("prices");
        var noon = Paper.NoonPrices(folder);
        var atNoon = Paper.Baseline.Run(noon);
        var asRecorded = Paper.Baseline.Run(Paper.Prices(folder).OnDatesOf(noon));
        Assert.Equal(2801, atNoon.Returns.RowCount);
        Close([-2.16, -0.05, 9.93, -4.58, -2.25, -0.89], atNoon.Table.Net, 0.005);
        Close([-13.40, -4.38, -0.68, -8.24, 25.85, 0.86], asRecorded.Table.Net, 0.005);
    }

    private async Task AssertFails(string response, string message)
    {
        bench.Files.Write("EUR.csv", Saved);
        bench.Always(response);
        await FailureOf(bench.FromH10("EUR", "JPY"), message, "Not downloaded: EUR, JPY");
        Assert.Equal(Saved, File.ReadAllText(Assert.Single(Directory.GetFiles(bench.Files.Root))));
    }
}
