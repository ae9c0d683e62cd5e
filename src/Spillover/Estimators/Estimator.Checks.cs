namespace Spillover;

// What is refused before a fit, and what is only warned of.
public abstract partial record Estimator
{
    /// <summary>With fewer rows than this for each unknown of an equation, a sample counts as thin.</summary>
    private protected const int RowsPerUnknown = 3;

    /// <summary>A short memory is warned of when chance alone gives a TCI of this many percent.</summary>
    private const double LargestChanceTci = 15;

    /// <summary>What else to try when there are too few rows, to follow "fewer lags or fewer series".</summary>
    private protected virtual string LeanerMethod => FitsVar ? ", or the elastic net" : "";

    /// <summary>How to make an estimator that forgets old rows remember more.</summary>
    private protected virtual string LongerMemory => "Give it a longer memory";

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

    /// <summary>A warning if a sample has few equations for its coefficients, or the estimator remembers few.</summary>
    internal virtual string[] Thinness(int series, int lags, int rows, string subject, string remedy)
    {
        if (Math.Min(EffectiveRows(rows), EffectiveRowsOfSlopes(rows)) < rows)
        {
            return ShortMemory(series, lags, rows);
        }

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
        if (AfterLeastSquares() is null)
        {
            returns.RequireRows($"The {Describe(lags)}");
        }

        int n = returns.Width;
        if (n > Require.MaxSeries)
        {
            throw new SpilloverException(
                $"The data have {n} series, and the limit is {Require.MaxSeries}. Choose fewer with {Setting.Assets}."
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

    /// <summary>The rows that the coefficients rest on, where they fade at another rate than the covariance.</summary>
    private protected virtual double EffectiveRowsOfSlopes(int rows) => EffectiveRows(rows);

    private string[] ShortMemory(int series, int lags, int rows)
    {
        double remembered = EffectiveRows(rows);
        double chanceTci = ChanceTci(series, remembered);
        if (chanceTci >= LargestChanceTci)
        {
            string ofCovariance =
                Invariant($"The {Describe(lags)} remembers about {remembered:F0} rows for {series} series, ")
                + Invariant($"so chance correlation alone gives a generalized TCI of about {chanceTci:F0} or more. ")
                + $"{LongerMemory}, or use fewer series.";
            return [ofCovariance];
        }

        double rowsOfSlopes = EffectiveRowsOfSlopes(rows);
        int coefficients = (series * lags) + 1;
        if (rowsOfSlopes - lags < RowsPerUnknown * coefficients)
        {
            string ofSlopes =
                Invariant($"The {Describe(lags)} remembers about {rowsOfSlopes:F0} rows for {coefficients} ")
                + "coefficients in each equation, so chance inflates its connectedness. "
                + $"{LongerMemory}, or use fewer lags.";
            return [ofSlopes];
        }

        return [];
    }
}
