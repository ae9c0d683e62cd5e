using Spillover.Methods;

namespace Spillover.Rendering;

/// <summary>The results of the further methods that have more to show than their tables.</summary>
internal sealed class MethodsHtml(ResultHtml html)
{
    /// <summary>Null for any other result.</summary>
    public string? Of(IResult result) =>
        result switch
        {
            RegimeFit fit => Summaries(fit) + string.Concat(fit.Regimes.Select(Network)) + Turbulence(fit),
            Portfolios all => Summaries(all) + Returns(all) + Each(all.All.Select(portfolio => portfolio.Weights)),
            Portfolio portfolio => Summaries(portfolio) + html.Of(portfolio.Weights),
            GarchFit fit => Summaries(fit) + html.Chart(Curves.Of(fit.Variances), sharedAxis: false),
            DccFit fit => Summaries(fit) + html.Of(fit.Covariances.Correlations()),
            DatedCovariances dated => html.Of(dated.Correlations()) + Warnings(dated.Warnings),
            _ => null,
        };

    private static string Summaries(IResult result) =>
        string.Concat(result.ToTables().Where(table => !table.IsSeries).Select(TableHtml.Of));

    private string Network(Regime regime) =>
        html.Graph(
            GraphPictures.Of(
                regime.Table.NetNetwork(),
                html.UsualLayout,
                title: $"Net spillover network: {regime.Name}"
            )
        );

    private string Each(IEnumerable<IResult> results) => string.Concat(results.Select(html.Of));

    private string Returns(Portfolios portfolios) =>
        html.Chart(Curves.Of(portfolios.CumulativeReturns) with { Kind = SeriesKind.Variants });

    private string Turbulence(RegimeFit fit)
    {
        var turbulent = Curves.Of(fit.Probabilities.Select(fit.Regimes[^1].Name));
        var area = turbulent.Line(0) with
        {
            Colour = Palette.Transmitter,
            Width = 0.6,
            HasMarkers = false,
            FillsToZero = true,
        };
        return html.Chart(CurveCharts.Holding([area], turbulent, "Probability of the turbulent regime"));
    }
}
