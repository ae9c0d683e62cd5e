namespace Spillover.Methods;

/// <summary>Engle's dynamic conditional correlations, DCC(1,1), over a GARCH(1,1) for each series.</summary>
public sealed record Dcc
{
    /// <summary>The determinant of a wider correlation matrix can be too small for a double.</summary>
    private const int MostSeries = 100;

    private static readonly Smoothing[] FirstGuesses = [new(0.05, 0.6), new(0.01, 0.97)];

    /// <summary>Reports as if every series had a shock of one before the first row, as R's rmgarch does.</summary>
    /// <remarks>That raises the first correlations. The fit itself assumes no such shock, there as here.</remarks>
    public bool StartFromOnes { get; init; }

    internal int MostSteps { get; init; } = SimplexSearch.DefaultSteps;

    /// <summary>Fits the variances and then the correlations, each by normal maximum likelihood.</summary>
    /// <param name="returns">Complete returns, in any unit.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>The parameters, and the covariance of each row's returns.</returns>
    /// <exception cref="SpilloverException">
    /// The series are too many, have a gap or too few rows, or one is a combination of the others.
    /// </exception>
    public DccFit Fit(Panel returns, RunControl? control = null)
    {
        control ??= RunControl.Default;
        ArgumentNullException.ThrowIfNull(returns);
        int series = returns.Assets.Count;
        if (series > MostSeries)
        {
            throw new SpilloverException(
                $"DCC takes at most {MostSeries} series, and the data have {series}. "
                    + $"Choose fewer with {Setting.Assets}."
            );
        }

        double[][] columns = Input.Columns(returns, "DCC", Garch.FewestRows + series, fewestSeries: 2);
        Input.RequireRoomForMatrices(returns);
        RequireIndependent(returns, Matrices.Covariance(columns));

        var garch = new Garch { Start = GarchStart.AtFirstRow }.Fit(returns, control);
        var recursion = RecursionOf(columns, garch);
        double Cost(double[] angles)
        {
            // The exponential keeps the cost above zero, near which a relative tolerance could never be met.
            double deviance = recursion.Deviance(Smoothing.FromAngles(angles[0], angles[1]), shockBeforeStart: 0);
            return Math.Exp(deviance / (series * returns.RowCount));
        }

        var search = new SimplexSearch(Cost, MostSteps, control.Cancellation);
        var found = search.From(FirstGuesses.Select(guess => guess.ToAngles()));
        var weights = Smoothing.FromAngles(found.Point[0], found.Point[1]);
        return new(returns, garch, recursion, weights, StartFromOnes ? 1 : 0, found.Converged);
    }

    private static DccRecursion RecursionOf(double[][] columns, GarchFit garch)
    {
        double Shock(int row, int i) => (columns[i][row] - garch.Mean[i]) / Math.Sqrt(garch.VariancePaths[i][row]);
        var shocks = Matrix<double>.Build.Dense(columns[0].Length, columns.Length, Shock);
        return new(shocks.ToRowArrays(), Matrices.Covariance(shocks.ToColumnArrays()));
    }

    private static void RequireIndependent(Panel returns, Matrix<double> covariance)
    {
        if (Matrices.FirstDependent(covariance) is int dependent)
        {
            throw new SpilloverException(
                $"'{returns.Assets[dependent]}' is a copy or a mix of the series before it, so DCC has no likelihood. "
                    + $"Leave it out with {Setting.Without}."
            );
        }
    }
}
