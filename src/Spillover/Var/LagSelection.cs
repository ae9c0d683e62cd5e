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

    private readonly Labels labels;
    private readonly double[] logDeterminants;
    private readonly int equations;

    private LagSelection(Labels labels, double[] logDeterminants, int equations) =>
        (this.labels, this.logDeterminants, this.equations) = (labels, logDeterminants, equations);

    /// <summary>The highest order compared.</summary>
    public int MaxLags => logDeterminants.Length;

    /// <summary>A criterion at one order.</summary>
    public double this[int lags, Criterion criterion = Criterion.Bic] =>
        logDeterminants[Require.InRange(lags, 1, MaxLags, "The number of lags") - 1]
        + (
            (((lags * labels.Count) + 1.0) * labels.Count / equations)
            * criterion switch
            {
                Criterion.Aic => 2,
                Criterion.HannanQuinn => 2 * Math.Log(Math.Log(equations)),
                _ => Math.Log(equations),
            }
        );

    /// <summary>Compares the orders 1 to <paramref name="maxLags"/>.</summary>
    /// <param name="returns">The data.</param>
    /// <param name="maxLags">The highest order.</param>
    /// <param name="heldBack">The first rows, which serve as lags only. Null holds back <paramref name="maxLags"/>, as R's vars does; the paper holds back 20.</param>
    public static LagSelection Compare(Panel returns, int maxLags = UsualMost, int? heldBack = null)
    {
        int held = Require.InRange(
                heldBack ?? maxLags,
                Require.Lags(maxLags),
                Require.MaxRows,
                "The number of rows held back"
            ),
            n = returns.Width;
        int needed = held + (n * (maxLags + 1)) + 1;
        if (returns.RowCount < needed)
        {
            throw new SpilloverException(
                $"Comparing up to {Wording.Count(maxLags, "lag")} of {n} series needs {needed} rows, and the data have {returns.RowCount}. Compare fewer lags, or use a longer period."
            );
        }

        int equations = returns.RowCount - held;
        new LeastSquares().RequireEstimable(returns, maxLags, returns.RowCount, "the data have", "Use a longer period");
        var fit = LeastSquares.Regress(returns.Slice(held - maxLags, equations + maxLags), maxLags);
        return new(returns.Labels, Dense.Fill(maxLags, index =>
            {
                double[] factor = VarModel.CholeskyFactor(fit.CrossProducts(n * (index + 1)), n, fitted: true);
                return Enumerable.Range(0, n).Sum(i => Math.Log(Math.Pow(factor[i * (n + 1)], 2) / equations));
            }), equations);
    }

    /// <summary>The order with the lowest criterion.</summary>
    public int Best(Criterion criterion = Criterion.Bic) =>
        Enumerable.Range(1, MaxLags).MinBy(lags => this[lags, criterion]);

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [
            new(labels.Caption("Lag selection"), ["Lags", "BIC", "AIC", "HQ"], MaxLags, (row, column) =>
                column == 0 ? row + 1 : (object)this[row + 1, (Criterion)(column - 1)]
            )
            {
                Decimals = _ => 3,
                Notes =
                [
                    $"Lowest at {Best()} for BIC, {Best(Criterion.Aic)} for AIC and {Best(Criterion.HannanQuinn)} for HQ.",
                ],
            },
        ];

    /// <summary>The criteria as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    /// <summary>BIC's choice among up to ten orders: those that leave two rows for each coefficient of an equation, and keep the search quick.</summary>
    internal static int Choose(Panel returns)
    {
        const int MostRegressors = 500;
        int most = Math.Min(
            UsualMost,
            Math.Min((returns.RowCount - returns.Width - 2) / ((2 * returns.Width) + 1), MostRegressors / returns.Width)
        );
        if (most < 2)
        {
            return 1;
        }

        // The first order names a constant or collinear series more plainly than the comparison would.
        new LeastSquares().FitChecked(returns, 1);
        for (; most > 1; most--)
        {
            try
            {
                return Compare(returns, most).Best();
            }
            catch (SpilloverException)
            {
                // An order that cannot be estimated is no candidate.
            }
        }

        return 1;
    }
}
