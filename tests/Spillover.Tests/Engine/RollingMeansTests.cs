namespace Spillover.Tests;

public class RollingMeansTests
{
    [Fact]
    public void The_papers_windows_give_NumPys_answers()
    {
        var rolling = Paper.Baseline.Run(Paper.Prices(Places.Reference("prices"))).Rolling;
        var means = rolling.MeansWithErrors();
        string gold = rolling.Assets[4];

        Assert.Equal(30.4409, means.Value.Tci, 5e-5);
        Assert.Equal(1.0209, means.StandardError.Tci, 5e-5);
        Close([2.3677, 1.7171, 2.0170, 2.2622, 5.8589, 1.7062], means.StandardError.Net, 5e-5);
        Close([.0073, .0126, .0109, .0124, .0153, .0143], means.StandardError.OutFlow, 5e-5);
        Close([.0630, .0580, .0699, .0508, .1112, .0749], means.StandardError.ViralCentrality, 5e-5);
        Close([4.727, 5.860], [means.Top(Measure.Net).T, means.Top(Measure.OutFlow).T], 5e-4);
        Close([0.448, 4.705], [means.Bottom(Measure.Net).T, means.Bottom(Measure.ViralCentrality).T], 5e-4);
        Assert.Equal(0.744, means.Top(Measure.ViralCentrality).T, 5e-4);
        Assert.Equal([gold, gold, null], Measures.Headline.Select(means.Highest));
        Assert.Equal([null, null, gold], Measures.Headline.Select(means.Lowest));
        Assert.Empty(means.Warnings);
    }

    [Fact]
    public void Twelve_dates_make_two_runs_of_two_and_eight_of_one()
    {
        // A gives B 1, 2, ... 12 and takes nothing, so the runs' means of its NET are 1.5, 3.5, 5, 6, ... 12.
        var means = OneWay([.. Enumerable.Range(1, 12).Select(share => (double)share)]).MeansWithErrors();
        double error = Math.Sqrt((634.5 - (10 * 7.3 * 7.3)) / 9 / 10);

        Close([6.5, -6.5], means.Value.Net);
        Close([error, error], means.StandardError.Net);
        Close([6.5 - (2.262157 * error), -6.5 - (2.262157 * error)], means.Lower.Net, 1e-6);
        Close([6.5 + (2.262157 * error), -6.5 + (2.262157 * error)], means.Upper.Net, 1e-6);
        Assert.Equal(error / 2, means.StandardError.Tci, 1e-10);
        Assert.Equal(7.3 / error, means.TStatistic(Measure.Net, "A", "B"), 1e-10);
        Assert.Equal(("A", "B"), (means.Highest(Measure.Net), means.Lowest(Measure.Net)));
    }

    [Fact]
    public void A_lead_that_rests_on_one_run_is_not_established()
    {
        var means = OneWay([50, 0, 0, 0, 0, 0, 0, 0, 0, 0]).MeansWithErrors();

        Assert.Equal(1, means.TStatistic(Measure.Net, "A", "B"), 1e-10);
        Assert.Null(means.Highest(Measure.Net));
    }

    [Fact]
    public void Assets_that_always_tie_and_too_few_dates_establish_nothing()
    {
        var tied = OneWay(new double[20]).MeansWithErrors();
        var few = OneWay([1, 2, 3]).MeansWithErrors();

        Assert.All(Measures.All, measure => Assert.Null(tied.Highest(measure)));
        Assert.Null(few.Highest(Measure.Net));
        Mentions(few, "needs 10 dates, and there are 3");
    }

    [Theory]
    [InlineData(329, 0)]
    [InlineData(328, 1)]
    public void Runs_shorter_than_a_window_are_warned_of(int rows, int warnings)
    {
        var rolling = ConnectednessSeries.Rolling(Samples.Returns(3, rows), window: 30, lags: 1);

        Assert.Equal(warnings, rolling.MeansWithErrors().Warnings.Count);
        Assert.Equal(warnings, rolling.Grouped(new AssetGroup("G", "S0", "S1")).MeansWithErrors().Warnings.Count);
    }

    private static ConnectednessSeries OneWay(double[] shares)
    {
        ConnectednessTable Table(double share) =>
            ConnectednessTable.FromPercent(["A", "B"], Samples.Rows([100, 0], [share, 100 - share]));
        var first = new DateOnly(2020, 1, 1);
        return ConnectednessSeries.FromTables(shares.Select((share, day) => (first.AddDays(day), Table(share))));
    }
}
