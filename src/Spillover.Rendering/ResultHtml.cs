namespace Spillover.Rendering;

/// <summary>Chooses how each kind of result shows. Any other shows as its tables and their charts.</summary>
/// <param name="chart">Turns a chart into HTML.</param>
internal sealed class ResultHtml(Func<GenericChart, string> chart)
{
    public static readonly ResultHtml Offline = new(ChartHtml.Of);

    /// <summary>Charts of more points than this would make a page too heavy to open.</summary>
    private const int MostPoints = 250_000;

    /// <summary>A table of a few dates reads better than its chart.</summary>
    private const int FewestChartedDates = 13;

    /// <summary>The layout of a graph for which none is chosen.</summary>
    public GraphLayout UsualLayout { get; init; }

    /// <summary>Turns a graph into HTML.</summary>
    public Func<GraphPicture, string> Graph { get; init; } = picture => picture.ToHtml();

    public string Of(IResult result) =>
        result switch
        {
            ResultTable table => TableHtml.Of(table),
            MarkedTable marked => TableHtml.Of(marked),
            ConnectednessTable table when EdgeWarnings.Of(table) is { } doubts => TableHtml.Of(doubts.Starred(table)),
            ClaimTable claims => TableHtml.Of(claims.Marked()),
            LabelledMatrix matrix => HeatTable.Of(matrix),
            VarModel model => Of(model),
            NetNetwork network => Graph(GraphPictures.Of(network, UsualLayout)),
            WeightedGraph graph => Graph(GraphPictures.Of(graph, UsualLayout)),
            Panel { IsMeasure: true } panel => Chart(Curves.Of(panel)) + Notes(panel.Notes),
            Panel data => TableHtml.Of(data.ToTable()),
            ConnectednessSeries series => chart(Plot.Lines(series.Tci)) + TableHtml.Of(series.MeansTable()),
            RollingBands bands => Of(bands.Tci),
            Analysis analysis => Of(new AnalysisReport(analysis)),
            IReport report => report.Brief(this),
            Comparison comparison => Of(comparison),
            VendorClock => AsLines(result.ToTables()[0]),
            BootstrapResult bootstrap => string.Concat(bootstrap.Shown(Measures.Headline).Select(TableHtml.Of)),
            JackknifeResult jackknife => Of(jackknife),
            RollingJackknife jackknife => Of(jackknife.Tci) + TableHtml.Of(jackknife.MeansTable()),
            DirectSeries series => Of(series.Tci),
            _ => new MethodsHtml(this).Of(result) ?? string.Concat(result.ToTables().Select(WithCharts)),
        };

    public GraphLayout Layout(GraphLayout chosen) => chosen == GraphLayout.Automatic ? UsualLayout : chosen;

    public string Chart(GenericChart drawn) => chart(drawn);

    public string Chart(Figure figure) => chart(figure.ToChart());

    /// <summary>The chart that suits the series, or a note if they are too many.</summary>
    public string Chart(Curves curves, bool sharedAxis = true)
    {
        if (IsLight(curves))
        {
            return Chart(CurveCharts.Fitting(curves, sharedAxis));
        }

        string size = Invariant($"{curves.Count:N0} series of {curves.Length:N0} points");
        return Notes([$"{curves.Title}: {size} are too many to chart here. Choose a few, or export them all."]);
    }

    public static bool IsLight(Curves curves) => (long)curves.Count * curves.Length <= MostPoints;

    /// <summary>False for columns that are plainly in different units, which one scale would flatten.</summary>
    private static bool ShareAScale(Curves curves)
    {
        const double MostRatio = 10;
        double Size(int series) => curves.Values(series).Where(double.IsFinite).Select(Math.Abs).DefaultIfEmpty().Max();
        double[] sizes = Dense.Fill(curves.Count, Size);
        return sizes.Max() <= MostRatio * sizes.Min();
    }

    /// <summary>The last table, of every edge, is long, so the graph and the starred table stand for it.</summary>
    private string Of(JackknifeResult jackknife)
    {
        string[] tables = [.. ((IResult)jackknife).ToTables().Select(TableHtml.Of)];
        string starred = TableHtml.Of(EdgeWarnings.Of(jackknife).Starred(jackknife.Table));
        return string.Concat(tables[..^1])
            + Show.Graph(jackknife).DrawnBy(this)
            + starred
            + Folded("Every edge", tables[^1]);
    }

    private static string Folded(string summary, string html) =>
        $"<details><summary>{summary}</summary>{html}</details>";

    private static string Of(VarModel model)
    {
        var matrices = Enumerable.Range(1, model.Lags).Select(model.Coefficients).Append(model.Covariance);
        return string.Concat(matrices.Select(HeatTable.Of)) + TableHtml.Of(((IResult)model).ToTables()[^1]);
    }

    private string Of(Comparison comparison)
    {
        string tables = string.Concat(((IResult)comparison).ToTables().Select(TableHtml.Of));
        string sweep = comparison.IsSweep ? chart(Plot.Across(comparison, Measure.Net)) : "";
        string overTime = comparison.HasRolling ? Chart(CurveCharts.RollingTci(comparison)) : "";
        return tables + sweep + overTime;
    }

    private string AsLines(ResultTable table) =>
        chart(Plot.Lines(table, yTitle: table.Columns[1])) + Notes(table.Notes);

    /// <summary>A dated table shows as charts, with its first and last rows folded under them.</summary>
    private string WithCharts(ResultTable table)
    {
        var found = DatedColumns.Find(table);
        if (found.Count == 0 || found[0].Length < FewestChartedDates || !IsLight(found[0]))
        {
            return TableHtml.Of(table);
        }

        var charts = found.Select(curves => Chart(curves, ShareAScale(curves)));
        var ends = new ResultTable(table.Title, table.Columns, table.RowCount, (row, column) => table[row, column])
        {
            Decimals = table.Decimals,
            IsSeries = true,
        };
        return string.Concat(charts) + Notes(table.Notes) + Folded("The numbers", TableHtml.Of(ends));
    }
}
