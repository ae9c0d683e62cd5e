namespace Spillover.Rendering;

/// <summary>Chooses how each kind of result shows. A kind that is not listed shows as its tables.</summary>
/// <param name="chart">Turns a chart into HTML.</param>
internal sealed class ResultHtml(Func<GenericChart, string> chart)
{
    private const int MostLines = 12;

    public static readonly ResultHtml Offline = new(ChartHtml.Of);

    public string Of(IResult result) =>
        result switch
        {
            MarkedTable marked => TableHtml.Of(marked),
            LabelledMatrix matrix => HeatTable.Of(matrix),
            VarModel model => string.Concat(Enumerable.Range(1, model.Lags).Select(lag => Of(model.Coefficients(lag))))
                + Of(model.Covariance)
                + TableHtml.Of(result.ToTables()[^1]),
            NetNetwork network => Figure(GraphPictures.Of(network)),
            WeightedGraph graph => Figure(GraphPictures.Of(graph)),
            Panel { IsMeasure: true } panel => chart(
                panel.IsBand || panel.Width == 1 || (panel.RowCount <= 60 && panel.Width <= MostLines)
                    ? Plot.Lines(panel)
                    : Plot.Panels(panel)
            ) + Notes(panel.Notes),
            ConnectednessSeries series => chart(Plot.Lines(series.Tci)) + TableHtml.Of(series.MeansTable()),
            RollingBands bands => Of(bands.Tci),
            Analysis analysis => Of(analysis),
            Comparison comparison => Tables(result)
                + (comparison.IsSweep ? chart(Plot.Across(comparison, Measure.Net)) : "")
                + (comparison.HasRolling ? chart(Plot.Lines(comparison.RollingTci())) : ""),
            BootstrapResult => string.Concat(result.ToTables().Take(1 + Measures.Headline.Length).Select(TableHtml.Of)),
            _ => Tables(result),
        };

    public static string Figure(GraphPicture picture) =>
        $"<div class=\"sp-graph\">{picture.Svg}</div>{Notes(picture.Notes)}";

    private static string Tables(IResult result) => string.Concat(result.ToTables().Select(TableHtml.Of));

    private string Of(Analysis analysis) =>
        Notes([analysis.Summary])
        + Warnings(analysis.Warnings)
        + Of(analysis.Table)
        + Of(analysis.Network)
        + Of(analysis.Roles)
        + string.Concat(analysis.Bands.Append(analysis.Groups).OfType<IResult>().Select(Of))
        + (analysis.Groups is { } groups ? Of(groups.NetNetwork()) : "")
        + Of(analysis.Totals())
        + (analysis.HasRolling ? Of(analysis.Rolling) : "");
}
