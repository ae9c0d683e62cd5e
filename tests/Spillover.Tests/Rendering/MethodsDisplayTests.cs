using Spillover.Methods;
using Spillover.Rendering;

namespace Spillover.Tests;

public class MethodsDisplayTests
{
    private static readonly Panel Returns = Samples.Returns(n: 3, rows: 300);

    [Fact]
    public void Regimes_show_a_table_and_a_network_each_and_the_chance_of_the_turbulent_one()
    {
        var mixed = Returns.Change((row, _, value) => row / 50 % 2 == 0 ? value : 4 * value);
        var fit = new MarkovSwitchingVar { Starts = 2 }.FitRegimes(mixed, lags: 1);
        string html = ResultHtml.Offline.Of(fit);

        Assert.Equal(2, GraphTests.ImagesIn(html).Length);
        Assert.Equal(2, html.Split("<table class=\"sp-matrix").Length - 1);
        var area = Assert.Single(ReportTests.Charts(html))["data"]![0]!;
        Assert.InRange((double)area["y"]![25]!, 0, 0.5);
        Assert.InRange((double)area["y"]![75]!, 0.5, 1);
    }

    [Fact]
    public void Portfolios_show_their_returns_in_one_chart_and_then_the_weights_of_each()
    {
        var portfolios = Portfolios.Of(DatedCovariances.Rolling(Returns, window: 100));
        var charts = ReportTests.Charts(ResultHtml.Offline.Of(portfolios));

        Assert.Equal(1 + portfolios.All.Count, charts.Length);
        var lines = charts[0]["data"]!.AsArray().Select(line => (string?)line!["name"]);
        Assert.Equal(portfolios.CumulativeReturns.Assets, lines);
        Assert.Null(charts[0]["layout"]!["xaxis2"]);
    }

    [Fact]
    public void Each_GARCH_variance_has_its_own_scale()
    {
        var chart = Assert.Single(ReportTests.Charts(ResultHtml.Offline.Of(new Garch().Fit(Returns))));
        Assert.Null(chart["layout"]!["yaxis3"]!["matches"]);
    }
}
