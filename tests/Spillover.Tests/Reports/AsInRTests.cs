namespace Spillover.Tests;

/// <summary>Each line of flags gives the arguments of the R call whose output is expected.</summary>
public class AsInRTests
{
    [Fact]
    public void The_window_is_read_as_R_s_window_size() =>
        Peers.AssertSeries("dy2012_rolling_w200", Run("dy2012", "--lags 4 --window 204").Rolling);

    [Fact]
    public void A_TVP_VAR_takes_R_s_prior_and_defaults() =>
        Assert.Equal(27.2679, Run("gg2018", "--model tvp --window 200").Table.Tci, tolerance: 5e-5);

    [Fact]
    public void A_setting_that_is_given_stays() =>
        Assert.Equal(
            52.0637,
            Run("acg2020", "--model tvp --window 200 --horizon 12 --kappa2 0.96").Table.Tci,
            tolerance: 5e-5
        );

    [Fact]
    public void The_horizon_of_bands_is_read_as_R_s_nfore()
    {
        var bands = Run("dy2012", "--lags 4 --bands 5,20 --horizon 100 --no-rolling").Bands;
        Close(Peers.Expected("dy2012_frequency_short"), bands[0].ToMatrix());
    }

    [Theory]
    [InlineData("--lags 2 --no-rolling", "")]
    [InlineData(
        "--window 60 --summary --portfolios --weights free",
        "--lags 1, --window 59, --raw-squares, --earn-same-row"
    )]
    [InlineData("--lags 1 --model tvp", "--prior connectedness-approach-bayes, --kappa2 0.99, --window 200")]
    [InlineData(
        "--lags 1 --model tvp --prior connectedness-approach-minnesota",
        "--kappa2 0.99, --prior-variance 0.01"
    )]
    public void It_lists_the_flags_that_would_do_the_same(string flags, string changes)
    {
        var report = Report(Samples.Returns(rows: 200), $"{flags} --as-in-r");
        var listed = (ResultTable)report.Sections[0].Shown.Single();
        Assert.Equal(changes, string.Join(", ", Enumerable.Range(0, listed.RowCount).Select(row => listed[row, 0])));

        var spelledOut = Report(
            Samples.Returns(rows: 200),
            $"{flags} {changes.Replace(",", "", StringComparison.Ordinal)}"
        );
        Assert.Equal(spelledOut.Analysis.Scenario, report.Analysis.Scenario);
        Assert.EndsWith(
            spelledOut.ToString()[spelledOut.Analysis.Summary.Length..],
            report.ToString(),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_criterion_for_the_lags_is_refused() =>
        Assert.Throws<SpilloverException>(() => new AnalysisRequest(new(), FlagLine.Parse("--as-in-r --lags aic")));

    private static Analysis Run(string data, string flags) => Report(Peers.Data(data), $"{flags} --as-in-r").Analysis;

    private static Rendering.AnalysisReport Report(Panel data, string flags)
    {
        var request = new AnalysisRequest(new() { Transform = Transform.None }, FlagLine.Parse(flags));
        return request.Report(request.Scenario.Run(data));
    }
}
