namespace Spillover;

// What is refused before a fit, and what is only warned of.
public abstract partial record Estimator
{
    /// <summary>With fewer rows than this for each unknown of an equation, a sample counts as thin.</summary>
    private protected const int RowsPerUnknown = 3;

    /// <summary>What else to try when there are too few rows, to follow "fewer lags or fewer series".</summary>
    private protected virtual string LeanerMethod => FitsVar ? ", or the elastic net" : "";

    internal VarModel FitChecked(Panel returns, int lags)
    {
        RequireEstimable(returns, lags, returns.RowCount, "the data have", "Use a longer period");
        return Fit(returns, lags).Describing(returns, lags, Describe(lags));
    }

    internal Estimate EstimateChecked(Panel returns, int lags, int horizon, Identification identification)
    {
        RequireEstimable(returns, lags, returns.RowCount, "the data have", "Use a longer period");
        return Estimate(returns, lags, horizon, identification).Describing(returns, Describe(lags));
    }

    internal string[] Thinness(Panel sample, int lags) =>
        Thinness(sample.Width, lags, sample.RowCount, "The sample", "Use a longer period");

    /// <summary>A warning if a sample has few equations for its coefficients.</summary>
    internal virtual string[] Thinness(int series, int lags, int rows, string subject, string remedy)
    {
        int equations = rows - lags;
        int coefficients = (series * lags) + 1;
        if (equations >= RowsPerUnknown * coefficients)
        {
            return [];
        }

        string warning =
            $"{subject} has {equations} equations for {coefficients} coefficients each, "
            + $"so chance inflates its connectedness. {remedy} or the elastic net.";
        return [warning];
    }

    internal void RequireEstimable(Panel returns, int lags, int rows, string subject, string remedy)
    {
        Require.InRange(lags, FewestLags, Require.MaxLags, "The number of lags");
        int n = returns.Width;
        if (n > Require.MaxSeries)
        {
            throw new SpilloverException(
                $"The data have {n} series, and the limit is {Require.MaxSeries}. Choose fewer with Scenario.Assets."
            );
        }

        int needed = FewestRows(n, lags);
        if (rows < needed)
        {
            throw new SpilloverException(
                $"A VAR({lags}) of {n} series ({Wording.List(returns.Assets, 4)}) needs at least {needed} rows, "
                    + $"and {subject} {rows}. {remedy}, fewer lags or fewer series{LeanerMethod}."
            );
        }

        double columns = n * (lags + 1.0);
        double numbers = 2 * columns * (rows + columns);
        Require.Memory(numbers, $"A VAR({lags}) of {n} series on {rows} rows", "Use fewer series, lags or rows.");
        returns.RequireComplete();
    }

    /// <summary>The generalized TCI that the chance correlations of independent shocks give.</summary>
    private protected static double ChanceTci(int series, double rows) => 100.0 * (series - 1) / (series - 1 + rows);
}
