using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>A penalised VAR on standardised series, for systems too wide for least squares.</summary>
/// <remarks>
/// Each equation minimises (mean squared residual) / 2 + λ (α ‖b‖₁ + (1 − α) ‖b‖² / 2), by coordinate descent
/// (Friedman, Hastie and Tibshirani 2010).
/// </remarks>
public sealed record ElasticNetVar : Estimator
{
    private const double TrainingShare = 0.75;
    private const double PathStep = 0.7;
    private const int PathLength = 30;
    private const int Patience = 3;

    /// <summary>Gets the mix α, from 0 (ridge) to 1 (lasso); 0.5 by default.</summary>
    public double Mix
    {
        get;
        init => field = Require.Fraction(value, "The elastic net's mix", zero: true, one: true);
    } = 0.5;

    /// <summary>Gets the penalty λ, zero or more. Null, the default, chooses it anew for each fit.</summary>
    /// <remarks>The choice is the value that best forecasts the last quarter of the rows from the rest.</remarks>
    public double? Penalty
    {
        get;
        init
        {
            if (value is not (null or (>= 0 and < double.PositiveInfinity)))
            {
                throw new SpilloverException(
                    Invariant($"The penalty is {value}. Choose zero or more, or leave it out to have it chosen.")
                );
            }

            field = value;
        }
    }

    private protected override string LeanerMethod => "";

    /// <inheritdoc/>
    public override int FewestRows(int series, int lags) => Penalty == 0 ? base.FewestRows(series, lags) : lags + 12;

    /// <inheritdoc/>
    public override string Describe(int lags) => Invariant($"Elastic-net VAR({lags}), mix {Mix}");

    /// <inheritdoc/>
    public override Estimator ForResampling(VarModel fitted) => this with { Penalty = fitted.Penalty };

    /// <inheritdoc/>
    public override VarModel Fit(Panel returns, int lags)
    {
        var (lagged, current) = Columns(returns, lags);
        double penalty = Penalty ?? Validate(lagged, current);
        var problem = new ElasticNetProblem(lagged, current, current[0].Length);
        problem.Descend(penalty, Mix, tolerance: 1e-12);
        var (intercepts, slopes) = problem.InDataUnits();
        return WithResiduals(returns, lags, intercepts, slopes, centred: false, penalty);
    }

    internal override double RelativeCost(int series) => 10;

    /// <summary>The penalty shrinks only the slopes. Shocks keep squared chance correlations of 1 / T.</summary>
    internal override string[] Thinness(int series, int lags, int rows, string subject, string remedy)
    {
        int equations = rows - lags;
        if (equations >= RowsPerUnknown * series)
        {
            return [];
        }

        string warning =
            $"{subject} has {equations} equations for {series} series, so chance correlation alone gives "
            + Invariant($"a generalized TCI of about {ChanceTci(series, equations):F0}. ")
            + $"{remedy}, or compare only results of this size.";
        return [warning];
    }

    /// <summary>The columns by their first standardised value, which no change of order or unit affects.</summary>
    /// <remarks>The search for the penalty stops each descent early, so its choice depends on the order.</remarks>
    private static double[][] InOwnOrder(double[][] columns)
    {
        static double FirstStandardised(double[] column)
        {
            var (mean, deviation) = ArrayStatistics.MeanStandardDeviation(column);
            return (column[0] - mean) / deviation;
        }

        return [.. columns.OrderBy(FirstStandardised)];
    }

    /// <summary>Lowers the penalty step by step, until the forecasts of the held-out rows stop improving.</summary>
    private double Validate(double[][] lagged, double[][] current)
    {
        int trainingRows = (int)(TrainingShare * current[0].Length);
        var problem = new ElasticNetProblem(InOwnOrder(lagged), InOwnOrder(current), trainingRows);

        // The path starts where the lasso part keeps every coefficient at zero.
        double penalty = problem.LargestCorrelation / Math.Max(Mix, 0.01);
        double best = penalty;
        double lowestError = double.PositiveInfinity;
        int stepsSinceBest = 0;
        for (int step = 0; step < PathLength && stepsSinceBest < Patience; step++)
        {
            problem.Descend(penalty, Mix, tolerance: 1e-4);
            double error = problem.HeldOutError();
            if (error < lowestError)
            {
                best = penalty;
                lowestError = error;
                stepsSinceBest = 0;
            }
            else
            {
                stepsSinceBest++;
            }

            penalty *= PathStep;
        }

        return best;
    }
}
