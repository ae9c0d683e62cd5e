using System.Text.Json.Nodes;
using Spillover.Methods;

namespace Spillover.Tests;

public class PortfolioSectionTests
{
    private static readonly MarketData Prices = PriceFiles.Read(Places.Input("unwarned/clean.csv"));

    [Theory]
    [InlineData("simple")]
    [InlineData("log")]
    public void A_portfolio_earns_the_change_in_the_value_of_its_holdings(string transform)
    {
        var portfolio = PortfoliosJson($"--transform {transform}")["minimum_variance"]!;

        var close = Prices.Close;
        var weights = portfolio["weights"]![0]!.AsArray();
        double worth = weights.Select((weight, asset) => (double)weight! * close[101, asset] / close[100, asset]).Sum();
        Assert.Equal(100 * (worth - 1), (double)portfolio["returns"]!["values"]![0]!, 1e-10);
    }

    [Fact]
    public void Differences_are_refused_since_their_units_would_choose_the_weights() =>
        Refused(() => PortfoliosJson("--transform difference"), "own unit", "Transform.Simple");

    [Fact]
    public void Differences_that_a_notebook_passes_itself_get_a_warning()
    {
        var covariances = DatedCovariances.Rolling(Prices.Returns(Transform.Difference), window: 690);

        Mentions(Assert.Single(Portfolios.Of(covariances).Warnings), "own unit");
    }

    private static JsonNode PortfoliosJson(string flags)
    {
        var request = new AnalysisRequest(new(), FlagLine.Parse($"--lags 1 --to 2005-07-01 --portfolios {flags}"));
        using var stream = new MemoryStream();
        request.Report(request.Scenario.Run(Prices)).ToJson().WriteTo(stream);
        return JsonNode.Parse(stream.ToArray())!["portfolios"]!;
    }
}
