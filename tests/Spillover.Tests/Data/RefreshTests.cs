using static Spillover.Tests.DownloadBench;

namespace Spillover.Tests;

/// <summary>A download onto a saved file. The period asked for is 2020, and the saved rows are from 2019.</summary>
public sealed class RefreshTests : IDisposable
{
    private const string Saved = "Date,Close\n2019-04-01,8\n2019-05-01,9\n";
    private static readonly string[] Stamps = ["2019-04-01 12:00", "2019-05-01 12:00", "2020-01-02 12:00"];

    private readonly DownloadBench bench = new();

    public void Dispose() => bench.Dispose();

    [Fact]
    public async Task Prices_that_agree_are_joined_after_one_request()
    {
        await Refresh(Saved, null, 9, 3);
        Assert.Equal(Saved + "2020-01-02,3\n", bench.Text("X.csv"));
        Assert.Single(bench.Requests);
        Assert.Single(Directory.GetFiles(bench.Files.Root));
    }

    [Theory]
    [InlineData(1 + 0.9e-6, 1)]
    [InlineData(1 - 0.9e-6, 1)]
    [InlineData(1 + 1.1e-6, 2)]
    [InlineData(1 - 1.1e-6, 2)]
    public async Task Prices_agree_to_one_part_in_a_million(double factor, int requests)
    {
        await Refresh(Saved, 8 * factor, 9 * factor, 3);
        Assert.Equal(requests, bench.Requests.Length);
    }

    [Fact]
    public async Task A_row_of_zeros_that_was_saved_as_a_price_goes()
    {
        bench.Options = bench.Options with { From = new(2019, 1, 1) };
        await Refresh("Date,Close\n2019-04-01,8\n2019-05-01,0\n", 8, 0, 3);
        Assert.Equal("Date,Close\n2019-04-01,8\n2020-01-02,3\n", bench.Text("X.csv"));
    }

    [Fact]
    public async Task After_a_dividend_the_whole_span_is_fetched_again_and_the_old_prices_are_kept_aside()
    {
        await Refresh(Saved, 4, 4.5, 3);
        Assert.Equal("Date,Close\n2019-04-01,4\n2019-05-01,4.5\n2020-01-02,3\n", bench.Text("X.csv"));
        Assert.Equal(Saved, bench.Text("X.csv.old1"));
        Assert.Contains("period1=1553990400&", bench.Requests[1], StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_live_price_saved_as_a_close_is_corrected_and_the_history_stays()
    {
        await Refresh(Saved, 8, 9.25, 3);
        Assert.Equal("Date,Close\n2019-04-01,8\n2019-05-01,9.25\n2020-01-02,3\n", bench.Text("X.csv"));
        Assert.Single(Directory.GetFiles(bench.Files.Root));
    }

    [Theory]
    [InlineData(Saved, "lacks 1 saved date (2019-04-01)")]
    [InlineData("Date,Open,Close\n2019-04-01,7.5,8\n2019-05-01,8.5,9\n", "kept as it was")]
    [InlineData(Saved + "2019-05-02,oops\n2019-05-03,7\n", "cannot be read")]
    public async Task A_refresh_never_shortens_a_file(string saved, string message)
    {
        await FailureOf(Refresh(saved, null, 4.5, 3), message, "kept as it was");
        Assert.Equal(saved, File.ReadAllText(Assert.Single(Directory.GetFiles(bench.Files.Root))));
    }

    [Fact]
    public async Task A_file_saved_by_hand_is_extended_and_its_other_columns_are_kept_aside()
    {
        const string ByHand = "Date;Close;Volume\n01.04.2019;8,0;500\n30.04.2019;8,5;700\n01.05.2019;9,0;600\n";
        await Refresh(ByHand, 8, 9, 3);
        Assert.Equal("Date,Close\n2019-04-01,8\n2019-04-30,8.5\n2019-05-01,9\n2020-01-02,3\n", bench.Text("X.csv"));
        Assert.Equal(ByHand, bench.Text("X.csv.old1"));
    }

    [Fact]
    public async Task Stopping_at_the_papers_last_date_is_said_unless_it_was_chosen()
    {
        const string Notice = "stops at 2026-04-30, the paper's last date";
        bench.Options = bench.Options with { Now = () => new(2026, 6, 1, 0, 0, 0, TimeSpan.Zero), Progress = null };
        var byDefault = await Refresh(Saved, 8, 9, 3);
        Assert.Contains(Notice, byDefault.ToString(), StringComparison.Ordinal);
        bench.Options = bench.Options with { To = Paper.LastDate };
        var chosen = await Refresh(Saved, 8, 9, 3);
        Assert.DoesNotContain(Notice, chosen.ToString(), StringComparison.Ordinal);
    }

    private Task<MarketData> Refresh(string saved, params double?[] served)
    {
        bench.Files.Write("X.csv", saved);
        bench.Always(FakeYahoo.Chart("UTC", Stamps, served));
        return bench.FromYahoo("X");
    }
}
