namespace Spillover.Data;

/// <summary>Computes any of the paper's printed figures from prices: exactly, or with the shortcuts that the authors seem to have taken.</summary>
internal sealed class Reproduction
{
    private const int AdfLags = 14;
    private const int HeldBack = 20;
    private static readonly int[] Windows = [52, 100, 150],
        Horizons = [5, 10, 15];

    private readonly Panel returns;
    private readonly Dictionary<string, AssetSet> sets;

    public Reproduction(Panel prices)
    {
        returns = prices.Returns();
        sets = new()
        {
            ["baseline"] = new(Paper.Baseline.Run(prices)),
            ["auxiliary"] = new(Paper.Auxiliary.Run(prices)),
        };
    }

    public static double OfTable(ConnectednessTable table, PrintedFigure figure) =>
        (figure.Measure, figure.Row.Split('|')) switch
        {
            ("gfevd", [var row, var column]) => table[row, column],
            ("pairwise_net", [var row, var column]) => table.NetNetwork().Pairwise[row, column],
            _ => table.Roles()[MeasureOf(figure)][figure.Row],
        };

    public double Exact(PrintedFigure figure) =>
        figure.Measure switch
        {
            "mean" => Moments(figure).Mean,
            "sd" => Moments(figure).StandardDeviation,
            "skewness" => Moments(figure).Skewness,
            "kurtosis" => Moments(figure).Kurtosis,
            "jb" => Moments(figure).JarqueBera,
            "adf" => UnitRoot.DickeyFuller(returns[figure.Row], Deterministic.InterceptAndTrend, AdfLags).Statistic,
            "pp" => UnitRoot.PhillipsPerron(returns[figure.Row], Deterministic.InterceptAndTrend).Statistic,
            "max_eds_frequency" => sets.Values.SelectMany(set => set.GridStates).Max(states => states.Eds.Mean().Max()),
            "max_lds_frequency" => sets.Values.SelectMany(set => set.GridStates).Max(states => states.Lds.Mean().Max()),
            _ => OfSet(sets[figure.AssetSet], figure),
        };

    /// <summary>The figure under the shortcut that could have touched it, if any could.</summary>
    public (double Value, string Shortcut)? AsAuthors(PrintedFigure figure) =>
        figure.Measure switch
        {
            "jb" when Moments(figure) is var moments => (
                (
                    moments with
                    {
                        Skewness = Math.Round(moments.Skewness, 3),
                        Kurtosis = Math.Round(moments.Kurtosis, 3),
                    }
                ).JarqueBera,
                "skewness and kurtosis rounded first"
            ),
            "pairwise_net" when sets[figure.AssetSet].Analysis.Table is var table => (
                OfTable(new(table.Labels, Array.ConvertAll(table.Percent, cell => Math.Round(cell, 2)), ""), figure),
                "differences of the rounded table"
            ),
            "rolling_mean_fout" or "max_eds_score" => (
                OfRolling(sets[figure.AssetSet].Iterated, figure),
                "power iteration on periodic chains"
            ),
            _ => null,
        };

    private static Measure MeasureOf(PrintedFigure figure) =>
        Measures.All.Single(measure => measure.Key() == figure.Measure.Split('_')[^1]);

    private static double OfSet(AssetSet set, PrintedFigure figure) =>
        figure.Measure switch
        {
            "bic" => set.LagSelection[int.Parse(figure.Row, CultureInfo.InvariantCulture)],
            "spearman_min" => set.Spearman.Min(),
            "spearman_mean" => set.Spearman.Average(),
            "spearman_median" => MathNet.Numerics.Statistics.Statistics.Median(set.Spearman),
            "spearman_max" => set.Spearman.Max(),
            "gfevd" or "pairwise_net" or "net" or "fout" or "vc" => OfTable(set.Analysis.Table, figure),
            _ => OfRolling(set.Analysis.Rolling, figure),
        };

    private static double OfRolling(ConnectednessSeries rolling, PrintedFigure figure) =>
        figure.Measure switch
        {
            "rolling_tci_mean" => rolling.Tci.Mean()[0],
            "rolling_tci_min" => rolling.Tci.Min()[0],
            "rolling_tci_max" => rolling.Tci.Max()[0],
            "rolling_tci_std" => rolling.Tci.StandardDeviation()[0],
            "max_eds_score" => rolling.States().Score.Max()[figure.Row],
            _ => rolling[MeasureOf(figure)].Mean()[figure.Row],
        };

    private Moments Moments(PrintedFigure figure) => Spillover.Moments.Of(returns[figure.Row]);

    private sealed class AssetSet(Analysis analysis)
    {
        public Analysis Analysis { get; } = analysis;

        public LagSelection LagSelection => field ??= LagSelection.Compare(Analysis.Returns, heldBack: HeldBack);

        public ConnectednessSeries Iterated =>
            field ??= Analysis.Rolling.WithKernel(new() { Solver = StationarySolver.PowerIteration });

        public double[] Spearman =>
            field ??= [
                .. Grid.Cells.Select(cell => cell.Rolling.OutFlow.Mean().Spearman(cell.Rolling.PageRankOutFlow.Mean())),
            ];

        public DiffusionStates[] GridStates => field ??= [.. Grid.Cells.Select(cell => cell.Rolling.States())];

        private SensitivityGrid Grid =>
            field ??= SensitivityGrid.Run(Analysis.Returns, Windows, Horizons, Analysis.Lags);
    }
}
