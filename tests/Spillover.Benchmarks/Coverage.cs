using MathNet.Numerics.LinearAlgebra;
using Spillover.Methods;

namespace Spillover.Benchmarks;

/// <summary>How often each kind of 95% interval holds the truth, on simulated data.</summary>
internal static class Coverage
{
    private const int Series = 6;
    private const int Draws = 200;

    private static readonly int[] Lengths = [100, 500, Simulated.PaperRows];
    private static readonly Measure[] Direct = [Measure.To, Measure.From, Measure.Net];
    private static readonly Measure[] Traced = [.. Enum.GetValues<Measure>().Except(Direct)];

    private static readonly Shocks[] Usual = [Shocks.Normal, Shocks.Student5, Shocks.Garch];

    private static readonly Method[] Methods =
    [
        new("jackknife", 1000, Jackknife),
        new("whole equations", 200, Bootstrap(new() { WholeEquations = true })),
        new("residuals", 200, Bootstrap(new())),
        new("weak network", 200, Bootstrap(new())) { Market = Simulated.Market(Series, strength: 0.1) },
        new("elastic net", 100, Bootstrap(new())) { Estimator = new ElasticNetVar() },
        new("blocks", 200, Bootstrap(new() { BlockLength = 20 })),
        new("median", 100, Bootstrap(new())) { Estimator = new QuantileVar(0.5) },
        new("uncorrelated jackknife", 1000, Jackknife)
        {
            Estimator = new UncorrelatedShocks(),
            Truth = WithUncorrelatedShocks,
        },
        new("persistence 0.7", 1000, Jackknife) { Market = Persistent(0.7), Shocks = [Shocks.Normal] },
        new("persistence 0.8", 1000, Jackknife) { Market = Persistent(0.8), Shocks = [Shocks.Normal] },
        new("persistence 0.9", 1000, Jackknife) { Market = Persistent(0.9), Shocks = [Shocks.Normal] },
        new("persistence 0.98", 1000, Jackknife) { Market = Persistent(0.98), Shocks = [Shocks.Normal] },
        new("drifting jackknife", 1000, Jackknife) { Shocks = [Shocks.Drifting] },
        new("drifting blocks", 200, LongBlocks) { Shocks = [Shocks.Drifting] },
    ];

    /// <summary>For each kind of value, the share of a sample's intervals that hold the truth.</summary>
    private delegate Hit[] Trial(Analysis analysis, ConnectednessTable truth, int sample);

    /// <summary>Prints the rows of the named methods, or of all.</summary>
    public static void Print(string[] names)
    {
        Console.WriteLine($"Simulated VAR(1) of {Series} series; {Draws} draws for each bootstrap");
        foreach (var method in Methods.Where(method => names.Length == 0 || names.Contains(method.Name)))
        {
            var cells = Lengths.SelectMany(rows => method.Shocks.Select(shocks => (rows, shocks))).ToArray();
            var headings = cells.Select(cell => $"{cell.rows} {cell.shocks}");
            Console.WriteLine($"| {method.Name}, {method.Samples} samples | {string.Join(" | ", headings)} |");
            var columns = Array.ConvertAll(cells, cell => Study(method, cell.rows, cell.shocks));
            foreach (string group in columns[0].Keys)
            {
                var percents = columns.Select(column => $"{100 * column[group]:F0}");
                Console.WriteLine($"| {group} | {string.Join(" | ", percents)} |");
            }
        }
    }

    /// <summary>For each group of measures, the coverage of the worst of them.</summary>
    private static Dictionary<string, double> Study(Method method, int rows, Shocks shocks)
    {
        var truth = method.Truth(method.Market);
        var scenario = new Scenario
        {
            Transform = Transform.None,
            Lags = 1,
            Window = null,
            Estimator = method.Estimator,
        };

        // The longest samples take most of the time, so there are half as many.
        var hits = new Hit[rows == Lengths[^1] ? method.Samples / 2 : method.Samples][];
        RunControl.Default.For("Samples", hits.Length, sample =>
        {
            var returns = Simulated.Returns(method.Market, rows, shocks, seed: sample + 1);
            hits[sample] = method.Trial(scenario.Run(returns), truth, sample);
        });

        double Worst(IEnumerable<Hit> group) =>
            group.GroupBy(hit => hit.Measure).Min(measure => measure.Average(hit => hit.Share));
        return hits.SelectMany(sample => sample).GroupBy(hit => hit.Group).ToDictionary(group => group.Key, Worst);
    }

    /// <summary>The usual market's shocks, in series that each keep this share of their last value.</summary>
    private static VarModel Persistent(double ownLag)
    {
        var market = Simulated.Market(Series);
        var slopes = Matrix<double>.Build.DenseDiagonal(Series, ownLag);
        return VarModel.FromCoefficients(market.Assets, market.Covariance.ToMatrix().ToArray(), slopes.ToArray());
    }

    /// <summary>The market's shocks have variance 1.</summary>
    private static ConnectednessTable WithUncorrelatedShocks(VarModel market) =>
        market.WithImpact(Matrix<double>.Build.DenseIdentity(Series).ToArray()).Connectedness();

    private static Hit[] Jackknife(Analysis analysis, ConnectednessTable truth, int sample)
    {
        var result = analysis.Jackknife();
        var roles = truth.Roles();
        Hit Of(Measure measure) =>
            new("TO, FROM, NET", measure, Share(result.Lower[measure], roles[measure], result.Upper[measure]));
        double pairs = Share(
            Pairs(result.Lower.Pairwise),
            Pairs(truth.NetNetwork().Pairwise),
            Pairs(result.Upper.Pairwise)
        );
        return
        [
            new("TCI", null, Share([result.Lower.Tci], [truth.Tci], [result.Upper.Tci])),
            .. Direct.Select(Of),
            new("net pairwise", null, pairs),
            new("warned", null, result.Warnings.Count > 0 ? 1 : 0),
        ];
    }

    /// <summary>Blocks of √T rows, as the warning of drifting links advises.</summary>
    private static Hit[] LongBlocks(Analysis analysis, ConnectednessTable truth, int sample)
    {
        var trial = Bootstrap(new() { BlockLength = (int)Math.Sqrt(analysis.Returns.RowCount) });
        return trial(analysis, truth, sample);
    }

    private static Trial Bootstrap(BootstrapOptions options) =>
        (analysis, truth, sample) =>
        {
            var result = analysis.Bootstrap(options with { Draws = Draws, Seed = -sample });
            var roles = truth.Roles();
            Hit Of(string group, Measure measure) =>
                new(group, measure, Share(result.Lower[measure], roles[measure], result.Upper[measure]));
            return
            [
                new("TCI", null, Share([result.Lower.Tci], [truth.Tci], [result.Upper.Tci])),
                .. Direct.Select(measure => Of("TO, FROM, NET", measure)),
                .. Traced.Select(measure => Of("F_out, π, PR_out, VC", measure)),
                new("warned", null, result.Warnings.Count > 0 ? 1 : 0),
            ];
        };

    private static double[] Pairs(LabelledMatrix matrix) =>
        [
            .. Enumerable
                .Range(0, Series)
                .SelectMany(row => Enumerable.Range(0, row).Select(column => matrix[row, column])),
        ];

    /// <summary>A true value can lie exactly on a bound, as F_out does at zero, so rounding is allowed for.</summary>
    private static double Share(IReadOnlyList<double> lower, IReadOnlyList<double> truth, IReadOnlyList<double> upper)
    {
        const double Rounding = 1e-9;

        bool Holds(int i) => lower[i] - Rounding <= truth[i] && truth[i] <= upper[i] + Rounding;
        return Enumerable.Range(0, truth.Count).Count(Holds) / (double)truth.Count;
    }

    private sealed record Hit(string Group, Measure? Measure, double Share);

    private sealed record Method(string Name, int Samples, Trial Trial)
    {
        public VarModel Market { get; init; } = Simulated.Market(Series);

        public Estimator Estimator { get; init; } = new LeastSquares();

        public Func<VarModel, ConnectednessTable> Truth { get; init; } = market => market.Connectedness();

        public Shocks[] Shocks { get; init; } = Usual;
    }
}
