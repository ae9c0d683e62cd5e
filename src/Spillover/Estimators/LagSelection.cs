namespace Spillover;

/// <summary>An information criterion: ln det Σ plus a charge for each of the k = pN² + N coefficients.</summary>
public enum Criterion
{
    /// <summary>Schwarz's criterion, k ln(n) / n. R's vars calls it SC.</summary>
    Bic,

    /// <summary>Akaike's criterion, 2k / n.</summary>
    Aic,

    /// <summary>Hannan and Quinn's criterion, 2k ln(ln n) / n.</summary>
    HannanQuinn,
}

/// <summary>Information criteria of VARs of growing order, all fitted to the same rows.</summary>
public sealed class LagSelection : IResult
{
    private const int UsualMost = 10;

    /// <summary>The automatic search stays below this many regressors an equation, which keeps it quick.</summary>
    private const int MostRegressors = 500;

    private readonly Labels labels;
    private readonly double[] logDeterminants;
    private readonly int equations;

    private LagSelection(Labels labels, double[] logDeterminants, int equations)
    {
        this.labels = labels;
        this.logDeterminants = logDeterminants;
        this.equations = equations;
    }

    /// <summary>Gets the highest order compared.</summary>
    public int MaxLags => logDeterminants.Length;

    /// <summary>Gets the value of a criterion at one order. Lower is better.</summary>
    /// <param name="lags">The order, from 1 to <see cref="MaxLags"/>.</param>
    /// <param name="criterion">BIC unless given.</param>
    /// <exception cref="SpilloverException">The order was not compared.</exception>
    public double this[int lags, Criterion criterion = Criterion.Bic]
    {
        get
        {
            Require.InRange(lags, 1, MaxLags, "The number of lags");
            double coefficients = ((lags * labels.Count) + 1.0) * labels.Count;
            return logDeterminants[lags - 1] + (coefficients / equations * Charge(criterion));
        }
    }

    /// <summary>Compares the orders 1 to <paramref name="maxLags"/>.</summary>
    /// <param name="returns">The data.</param>
    /// <param name="maxLags">The highest order, from 1 to 250.</param>
    /// <param name="heldBack">
    /// The first rows, which serve as lags only. Null holds back <paramref name="maxLags"/>, as R's vars does; the
    /// paper holds back 20.
    /// </param>
    /// <returns>The criteria of each order.</returns>
    /// <exception cref="SpilloverException">The data have a gap, or too few rows for the highest order.</exception>
    public static LagSelection Compare(Panel returns, int maxLags = UsualMost, int? heldBack = null)
    {
        Require.Lags(maxLags);
        int held = Require.InRange(heldBack ?? maxLags, maxLags, Require.MaxRows, "The number of rows held back");
        int n = returns.Width;
        int needed = held + (n * (maxLags + 1)) + 1;
        if (returns.RowCount < needed)
        {
            throw new SpilloverException(
                $"Comparing up to {Wording.Count(maxLags, "lag")} of {n} series needs {needed} rows, "
                    + $"and the data have {returns.RowCount}. Compare fewer lags, or use a longer period."
            );
        }

        new LeastSquares().RequireEstimable(returns, maxLags, returns.RowCount, "the data have", "Use a longer period");
        int equations = returns.RowCount - held;
        var residualCrossProducts = ResidualCrossProducts(returns, maxLags, held);

        var cancellation = RunControl.Default.Cancellation;
        var logDeterminants = new double[maxLags];
        for (int lags = 1; lags <= maxLags; lags++)
        {
            cancellation.ThrowIfCancellationRequested();
            logDeterminants[lags - 1] = LogDeterminant(residualCrossProducts(lags), n, equations);
        }

        return new(returns.Labels, logDeterminants, equations);
    }

    /// <summary>Selects the order with the lowest criterion.</summary>
    /// <param name="criterion">BIC unless given.</param>
    /// <returns>The number of lags, from 1 to <see cref="MaxLags"/>.</returns>
    public int Best(Criterion criterion = Criterion.Bic) =>
        Enumerable.Range(1, MaxLags).MinBy(lags => this[lags, criterion]);

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        object?[] Row(int lags) => [lags, this[lags], this[lags, Criterion.Aic], this[lags, Criterion.HannanQuinn]];

        object?[][] rows = [.. Enumerable.Range(1, MaxLags).Select(Row)];
        string lowest =
            $"Lowest at {Best()} for BIC, {Best(Criterion.Aic)} for AIC and {Best(Criterion.HannanQuinn)} for HQ.";
        var table = new ResultTable(labels.Caption("Lag selection"), ["Lags", "BIC", "AIC", "HQ"], rows)
        {
            Decimals = _ => 3,
            Notes = [lowest],
        };
        return [table];
    }

    /// <summary>Formats the criteria as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    /// <summary>Compares up to ten orders: those that leave two rows for each coefficient.</summary>
    /// <returns>Null where the first order is the only one.</returns>
    internal static LagSelection? OfUsualOrders(Panel returns)
    {
        int n = returns.Width;
        int mostForRows = (returns.RowCount - n - 2) / ((2 * n) + 1);
        int most = Math.Min(UsualMost, Math.Min(mostForRows, MostRegressors / n));
        if (most < 2)
        {
            return null;
        }

        // The first order names a constant or collinear series more plainly than the comparison would.
        new LeastSquares().FitChecked(returns, 1);

        // A record that lacks the highest order must refuse, and not choose among fewer.
        returns.Withheld?.MomentsOf(returns.Labels, most, heldBack: most);
        for (int maxLags = most; maxLags > 1; maxLags--)
        {
            try
            {
                return Compare(returns, maxLags);
            }
            catch (SpilloverException)
            {
                // An order that cannot be estimated is no candidate.
            }
        }

        return null;
    }

    /// <summary>Gives E′E of each order, on the rows after those held back.</summary>
    private static Func<int, double[]> ResidualCrossProducts(Panel returns, int maxLags, int heldBack)
    {
        if (returns.Withheld is { } record)
        {
            return lags =>
                new MomentRegression(record.MomentsOf(returns.Labels, lags, heldBack)).ResidualCrossProducts();
        }

        var rows = returns.Slice(heldBack - maxLags, returns.RowCount - heldBack + maxLags);
        var fit = LeastSquares.Regress(rows, maxLags);
        return lags => fit.CrossProducts(returns.Width * lags);
    }

    /// <summary>ln det Σ, for Σ = E′E / equations, from the diagonal of the Cholesky factor of E′E.</summary>
    private static double LogDeterminant(double[] crossProducts, int n, int equations)
    {
        double[] factor = VarModel.CholeskyFactor(crossProducts, n, fitted: true);
        double sum = 0;
        for (int i = 0; i < n; i++)
        {
            double pivot = factor[(i * n) + i];
            sum += Math.Log(pivot * pivot / equations);
        }

        return sum;
    }

    private double Charge(Criterion criterion) =>
        criterion switch
        {
            Criterion.Aic => 2,
            Criterion.HannanQuinn => 2 * Math.Log(Math.Log(equations)),
            _ => Math.Log(equations),
        };
}
