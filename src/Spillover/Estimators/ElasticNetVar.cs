using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>A penalised VAR on standardised series, for systems too wide for least squares.</summary>
/// <remarks>Each equation minimises (mean squared residual) / 2 + λ (α ‖b‖₁ + (1 − α) ‖b‖² / 2), by coordinate descent (Friedman, Hastie and Tibshirani 2010).</remarks>
public sealed record ElasticNetVar : Estimator
{
    private const double TrainingShare = 0.75;
    private const double PathStep = 0.7;
    private const int PathLength = 30;
    private const int Patience = 3;

    /// <summary>α: 0 is ridge, 1 is lasso.</summary>
    public double Mix
    {
        get;
        init => field = Require.Fraction(value, "The elastic net's mix", zero: true, one: true);
    } = 0.5;

    /// <summary>λ. Null chooses it anew for each fit: the value that, fitted to the first three quarters of the rows, best forecasts the last quarter.</summary>
    public double? Penalty
    {
        get;
        init =>
            field = value is null or (>= 0 and < double.PositiveInfinity)
                ? value
                : throw new SpilloverException(
                    Invariant($"The penalty is {value}. Choose zero or more, or leave it out to have it chosen.")
                );
    }

    /// <summary>The penalty shrinks the coefficients only. Each squared chance correlation of the shocks is about 1 / T.</summary>
    internal override string[] Thinness(int series, int lags, int rows, string subject, string remedy) =>
        rows - lags < 3 * series
            ?
            [
                Invariant(
                    $"{subject} has {rows - lags} equations for {series} series, so chance correlation alone gives a generalized TCI of about {100.0 * (series - 1) / (series - 1 + rows - lags):F0}. {remedy}, or compare only results of this size."
                ),
            ]
            : [];

    /// <inheritdoc/>
    public override int FewestRows(int series, int lags) => Penalty == 0 ? base.FewestRows(series, lags) : lags + 12;

    private protected override string LeanerMethod => "";

    /// <inheritdoc/>
    public override string Describe(int lags) => Invariant($"Elastic-net VAR({lags}), mix {Mix}");

    /// <inheritdoc/>
    public override Estimator ForResampling(VarModel fitted) => this with { Penalty = fitted.Penalty };

    /// <inheritdoc/>
    public override VarModel Fit(Panel returns, int lags)
    {
        var (lagged, current) = Columns(returns, lags);
        double penalty = Penalty ?? Validate(lagged, current);
        var problem = new Problem(lagged, current, current[0].Length);
        problem.Descend(penalty, Mix, tolerance: 1e-12);
        var (intercepts, slopes) = problem.InDataUnits();
        return WithResiduals(returns, lags, intercepts, slopes, centred: false, penalty);
    }

    internal override double RelativeCost(int series) => 10;

    private double Validate(double[][] lagged, double[][] current)
    {
        var problem = new Problem(lagged, current, (int)(TrainingShare * current[0].Length));

        // The path starts where the lasso part keeps every coefficient at zero.
        double penalty = problem.LargestCorrelation / Math.Max(Mix, 0.01),
            best = penalty,
            lowest = double.PositiveInfinity;
        for (int step = 0, worse = 0; step < PathLength && worse < Patience; step++, penalty *= PathStep)
        {
            problem.Descend(penalty, Mix, tolerance: 1e-4);
            double error = problem.HeldOutError();
            (best, lowest, worse) = error < lowest ? (penalty, error, 0) : (best, lowest, worse + 1);
        }

        return best;
    }

    /// <summary>All equations on the first rows, standardised by those rows alone.</summary>
    private sealed class Problem
    {
        private const int MostSweeps = 100_000;

        private readonly double[][] columns;
        private readonly double[] means,
            scales,
            gram,
            gradients,
            slopes;
        private readonly int rows,
            k,
            n;

        public Problem(double[][] lagged, double[][] current, int rows)
        {
            (this.rows, k, n) = (rows, lagged.Length, current.Length);
            double[][] raw = [.. lagged, .. current],
                training = Array.ConvertAll(raw, column => column[..rows]);
            means = Array.ConvertAll(training, Regression.Centre);
            scales = Array.ConvertAll(training, column =>
                Math.Sqrt(Dense.Dot(column, column) / rows) is > 0 and var scale ? scale : double.MaxValue
            );
            columns =
            [
                .. raw.Select((column, j) => Dense.Fill(column.Length, t => (column[t] - means[j]) / scales[j])),
            ];
            gram = Dense.Fill(k, k, Correlation);
            gradients = Dense.Fill(n, k, (i, j) => Correlation(k + i, j));
            slopes = new double[n * k];
            LargestCorrelation = gradients.Max(Math.Abs);
        }

        public double LargestCorrelation { get; }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Descend(double penalty, double mix, double tolerance)
        {
            for (int i = 0; i < n; i++)
            {
                Span<double> b = slopes.Row(i, k),
                    gradient = gradients.Row(i, k);
                double largestMove = double.PositiveInfinity;
                for (int sweep = 0; largestMove > tolerance; sweep++)
                {
                    if (sweep == MostSweeps)
                    {
                        throw new SpilloverException(
                            "The elastic net did not converge: the series are nearly collinear. Choose a larger penalty or a lower mix."
                        );
                    }

                    largestMove = 0;
                    for (int j = 0; j < k; j++)
                    {
                        double free = gradient[j] + b[j],
                            excess = Math.Abs(free) - (penalty * mix);
                        double move =
                            (excess > 0 ? Math.CopySign(excess, free) / (1 + (penalty * (1 - mix))) : 0) - b[j];
                        if (move != 0)
                        {
                            b[j] += move;
                            Dense.AddScaled(gradient, -move, gram.Row(j, k));
                            largestMove = Math.Max(largestMove, Math.Abs(move));
                        }
                    }
                }
            }
        }

        public double HeldOutError() =>
            Enumerable
                .Range(0, n)
                .Sum(i =>
                {
                    double[] errors = columns[k + i][rows..];
                    for (int j = 0; j < k; j++)
                    {
                        if (slopes[(i * k) + j] != 0)
                        {
                            Dense.AddScaled(errors, -slopes[(i * k) + j], columns[j].AsSpan(rows));
                        }
                    }

                    return Dense.Dot(errors, errors);
                });

        public (double[] Intercepts, double[] Slopes) InDataUnits()
        {
            double[] raw = Dense.Fill(n, k, (i, j) => slopes[(i * k) + j] * scales[k + i] / scales[j]);
            return (Dense.Fill(n, i => means[k + i] - Dense.Dot(raw.Row(i, k), means)), raw);
        }

        private double Correlation(int first, int second) =>
            Dense.Dot(columns[first].AsSpan(0, rows), columns[second]) / rows;
    }
}
