using MathNet.Numerics.Statistics;

namespace Spillover.Data;

/// <summary>
/// Computes any of the paper's printed figures from prices or their record: exactly, or with the shortcuts that the authors seem to
/// have taken. Only what a figure needs is estimated, and only once.
/// </summary>
internal sealed class Reproduction(Panel prices)
{
    public const int AdfLags = 14;
    public const int HeldBack = 20;

    /// <summary>The open figures are off by 0.02% at most. A wider gap has another cause.</summary>
    private const double OpenGap = 1e-3;

    public static readonly int[] Windows = [52, 100, 150];
    public static readonly int[] Horizons = [5, 10, 15];
    private static readonly (string Measure, string Row)[] KnownToDiffer =
    [
        ("kurtosis", Paper.Gold),
        ("jb", Paper.Gold),
        ("sd", Paper.Bitcoin),
    ];

    private readonly Dictionary<string, AssetSet> sets = new()
    {
        ["baseline"] = new(Paper.Baseline, prices),
        ["auxiliary"] = new(Paper.Auxiliary, prices),
    };

    private Panel Returns => field ??= prices.Returns();

    private IEnumerable<DiffusionStates> GridStates => sets.Values.SelectMany(set => set.GridStates);

    public static double OfTable(ConnectednessTable table, PrintedFigure figure) =>
        (figure.Measure, figure.Row.Split('|')) switch
        {
            ("gfevd", [var row, var column]) => table[row, column],
            ("pairwise_net", [var row, var column]) => table.NetNetwork().Pairwise[row, column],
            _ => table.Roles()[MeasureOf(figure)][figure.Row],
        };

    /// <summary>The figure under the paper's own settings, and how that compares with print.</summary>
    public CheckedFigure Check(PrintedFigure figure)
    {
        if (figure.NeedsRows && !prices.HasRows)
        {
            return new(figure, Recorded(figure), FigureStatus.Recorded);
        }

        double computed = Exact(figure);
        if (figure.Matches(computed))
        {
            return new(figure, computed, FigureStatus.Match);
        }

        if (AsAuthors(figure) is var (value, shortcut) && figure.Matches(value))
        {
            return new(figure, computed, FigureStatus.Explained) { AsAuthors = value, Shortcut = shortcut };
        }

        bool near = Math.Abs(computed / figure.Value - 1) <= OpenGap;
        bool known = near && KnownToDiffer.Contains((figure.Measure, figure.Row));
        return new(figure, computed, known ? FigureStatus.Open : FigureStatus.Mismatch);
    }

    private static Measure MeasureOf(PrintedFigure figure)
    {
        string key = figure.Measure.Split('_')[^1];
        return Measures.All.Single(measure => measure.Key() == key);
    }

    private static double OfSet(AssetSet set, PrintedFigure figure) =>
        figure.Measure switch
        {
            "bic" => set.LagSelection[int.Parse(figure.Row, CultureInfo.InvariantCulture)],
            "spearman_min" => set.Spearman.Min(),
            "spearman_mean" => set.Spearman.Average(),
            "spearman_median" => set.Spearman.Median(),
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

    private static double JarqueBeraOfRounded(Moments moments)
    {
        var rounded = moments with
        {
            Skewness = Math.Round(moments.Skewness, 3),
            Kurtosis = Math.Round(moments.Kurtosis, 3),
        };
        return rounded.JarqueBera;
    }

    private static ConnectednessTable Rounded(ConnectednessTable table) =>
        new(table.Labels, Array.ConvertAll(table.Percent, cell => Math.Round(cell, 2)), "Rounded table");

    private double Recorded(PrintedFigure figure)
    {
        var statistics = Returns.Describe(Deterministic.InterceptAndTrend, AdfLags);
        return statistics.Number(figure.Row, PrintedPart.HeadingOf(figure));
    }

    private double Exact(PrintedFigure figure) =>
        figure.Measure switch
        {
            "mean" => MomentsOf(figure).Mean,
            "sd" => MomentsOf(figure).StandardDeviation,
            "skewness" => MomentsOf(figure).Skewness,
            "kurtosis" => MomentsOf(figure).Kurtosis,
            "jb" => MomentsOf(figure).JarqueBera,
            "adf" => UnitRoot.DickeyFuller(Returns[figure.Row], Deterministic.InterceptAndTrend, AdfLags).Statistic,
            "pp" => UnitRoot.PhillipsPerron(Returns[figure.Row], Deterministic.InterceptAndTrend).Statistic,
            "max_eds_frequency" => GridStates.Max(states => states.Eds.Mean().Max()),
            "max_lds_frequency" => GridStates.Max(states => states.Lds.Mean().Max()),
            _ => OfSet(sets[figure.AssetSet], figure),
        };

    /// <summary>The figure under the shortcut that could have touched it, if any could.</summary>
    private (double Value, string Shortcut)? AsAuthors(PrintedFigure figure)
    {
        switch (figure.Measure)
        {
            case "jb":
                return (JarqueBeraOfRounded(MomentsOf(figure)), "skewness and kurtosis rounded first");
            case "pairwise_net":
                var rounded = Rounded(sets[figure.AssetSet].Analysis.Table);
                return (OfTable(rounded, figure), "differences of the rounded table");
            case "rolling_mean_fout" or "max_eds_score":
                return (OfRolling(sets[figure.AssetSet].Iterated, figure), "power iteration on periodic chains");
            default:
                return null;
        }
    }

    private Moments MomentsOf(PrintedFigure figure) => Moments.Of(Returns[figure.Row]);

    /// <summary>The baseline or the auxiliary network.</summary>
    private sealed class AssetSet(Scenario scenario, Panel prices)
    {
        public Analysis Analysis => field ??= scenario.Run(prices);

        public LagSelection LagSelection => field ??= LagSelection.Compare(Analysis.Returns, heldBack: HeldBack);

        public ConnectednessSeries Iterated =>
            field ??= Analysis.Rolling.WithKernel(new() { Solver = StationarySolver.PowerIteration });

        public double[] Spearman => field ??= [.. Grid.Cells.Select(cell => RankAgreement(cell.Rolling))];

        public DiffusionStates[] GridStates => field ??= [.. Grid.Cells.Select(cell => cell.Rolling.States())];

        private SensitivityGrid Grid =>
            field ??= SensitivityGrid.Run(Analysis.Returns, Windows, Horizons, Analysis.Lags);

        private static double RankAgreement(ConnectednessSeries rolling) =>
            rolling.OutFlow.Mean().Spearman(rolling.PageRankOutFlow.Mean());
    }
}
