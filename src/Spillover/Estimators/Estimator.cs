namespace Spillover;

/// <summary>A way to estimate a VAR. Everything after the model is the same for all of them.</summary>
/// <remarks>
/// Derive from it and override <see cref="Fit"/> to use a method of your own wherever the built-in ones work.
/// Windows and draws are fitted on several threads at once, so an estimator must keep no state between calls.
/// </remarks>
public abstract record Estimator
{
    /// <summary>True when it gives a model for each date and none for the sample, as a TVP-VAR does.</summary>
    public virtual bool VariesInTime => false;

    /// <summary>True when its model for a date also depends on later rows.</summary>
    public virtual bool LooksAhead => false;

    /// <summary>True when it gives a VAR; false when it gives only a table.</summary>
    public virtual bool FitsVar => true;

    /// <summary>True when the data can be rebuilt from one fit and its residuals.</summary>
    public virtual bool CanBootstrap => FitsVar && !VariesInTime;

    /// <summary>The lowest order that it takes: 1 for a VAR, or 0 for a table that needs no past.</summary>
    public virtual int FewestLags => 1;

    /// <summary>True when it is plain least squares, which the vector lanes can stand in for.</summary>
    internal virtual bool RunsInLanes => false;

    /// <summary>What else to try when there are too few rows, to follow "fewer lags or fewer series".</summary>
    private protected virtual string LeanerMethod => FitsVar ? ", or the elastic net" : "";

    /// <summary>Fits complete data of at least <see cref="FewestRows"/> rows.</summary>
    /// <remarks>This is the method to override. To fit, call <see cref="VarModel.Fit"/>, which checks the data.</remarks>
    /// <param name="returns">The sample, or one window of it.</param>
    /// <param name="lags">The order of the VAR, from 1.</param>
    /// <exception cref="SpilloverException">These rows cannot be fitted. A rolling run marks the window missing.</exception>
    public abstract VarModel Fit(Panel returns, int lags);

    /// <summary>The table of complete data, with whatever else the fit found.</summary>
    /// <param name="returns">The sample, or one window of it.</param>
    /// <param name="lags">The order of the VAR, from 1.</param>
    /// <param name="horizon">The number of terms in the decomposition, from 1.</param>
    /// <param name="identification">How shocks are told apart.</param>
    public virtual Estimate Estimate(Panel returns, int lags, int horizon, Identification identification)
    {
        var model = Fit(returns, lags).Describing(returns, lags, Describe(lags));
        return new(model.Connectedness(horizon, identification)) { Model = model };
    }

    /// <summary>Its name and settings, for titles, such as "Quantile VAR(2) at 0.05".</summary>
    /// <param name="lags">The order of the VAR.</param>
    public virtual string Describe(int lags) => $"{GetType().Name}({lags})";

    /// <summary>The fewest rows that it can fit. By default, those that leave two degrees of freedom.</summary>
    /// <param name="series">The number of series.</param>
    /// <param name="lags">The order of the VAR.</param>
    public virtual int FewestRows(int series, int lags) => (series * lags) + lags + 3;

    /// <summary>How many rows one estimate really rests on: fewer than it is given, if it forgets old ones.</summary>
    /// <param name="rows">The rows of the sample or window.</param>
    public virtual double EffectiveRows(int rows) => rows;

    /// <summary>The leading rows for which <see cref="Path"/> gives no model.</summary>
    /// <param name="window">The rows in a window or training sample.</param>
    public virtual int RowsBeforePath(int window) => window - 1;

    /// <summary>The model at each date. By default, a fit to the window that ends there.</summary>
    /// <param name="returns">The whole sample, complete and at least a window long.</param>
    /// <param name="lags">The order of the VAR.</param>
    /// <param name="window">The rows in a window or training sample.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>
    /// A function, safe on several threads, from a position to its model. Position 0 is the row after
    /// <see cref="RowsBeforePath"/>.
    /// </returns>
    public virtual Func<int, VarModel> Path(Panel returns, int lags, int window, RunControl control) =>
        start => Fit(returns.Slice(start, window), lags);

    /// <summary>The estimator for resampled data, with any setting that the first fit chose held fixed.</summary>
    /// <param name="fitted">The fit to the real data.</param>
    public virtual Estimator ForResampling(VarModel fitted) => this;

    /// <summary>The two sides of the regression, one row an equation, without a column for the intercept.</summary>
    /// <param name="returns">The data.</param>
    /// <param name="lags">The order of the VAR.</param>
    /// <returns>Every series at lag 1, then at lag 2 and so on; and the series that those explain.</returns>
    protected static (Matrix<double> Lagged, Matrix<double> Current) Design(Panel returns, int lags)
    {
        var (lagged, current) = Columns(returns, lags);
        return (Matrix<double>.Build.DenseOfColumnArrays(lagged), Matrix<double>.Build.DenseOfColumnArrays(current));
    }

    /// <summary>The VAR with given slopes. Its intercepts make the residuals average zero.</summary>
    /// <param name="returns">The data that were fitted.</param>
    /// <param name="slopes">B in Current ≈ Lagged × B, for the matrices of <see cref="Design"/>.</param>
    protected static VarModel FromSlopes(Panel returns, Matrix<double> slopes)
    {
        int series = returns.Width;
        if (slopes.ColumnCount != series || slopes.RowCount % series != 0)
        {
            throw new SpilloverException(
                $"The slopes have {slopes.RowCount} rows and {slopes.ColumnCount} columns for {series} series. "
                    + "Give one column for each series, and one row for each series at each lag."
            );
        }

        int lags = slopes.RowCount / series;
        var (lagged, current) = Design(returns, lags);
        var unexplained = current - (lagged * slopes);
        double[] intercepts = (unexplained.ColumnSums() / unexplained.RowCount).ToArray();
        return WithResiduals(returns, lags, intercepts, slopes.ToColumnMajorArray(), centred: false);
    }

    /// <summary>Roughly how many least-squares fits one fit, or one path, costs. Infinite where unknown.</summary>
    internal virtual double RelativeCost(int series) => double.PositiveInfinity;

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

    /// <summary>A warning if a sample has under three equations for each coefficient.</summary>
    internal virtual string[] Thinness(int series, int lags, int rows, string subject, string remedy) =>
        rows - lags < 3 * ((series * lags) + 1)
            ?
            [
                $"{subject} has {rows - lags} equations for {(series * lags) + 1} coefficients each, so chance inflates its connectedness. {remedy} or the elastic net.",
            ]
            : [];

    internal void RequireEstimable(Panel returns, int lags, int rows, string subject, string remedy)
    {
        int n = returns.Width,
            needed = FewestRows(n, Require.InRange(lags, FewestLags, Require.MaxLags, "The number of lags"));
        if (n > Require.MaxSeries)
        {
            throw new SpilloverException(
                $"The data have {n} series, and the limit is {Require.MaxSeries}. Choose fewer with Scenario.Assets."
            );
        }

        if (rows < needed)
        {
            throw new SpilloverException(
                $"A VAR({lags}) of {n} series ({Wording.List(returns.Assets, 4)}) needs at least {needed} rows, and {subject} {rows}. "
                    + $"{remedy}, fewer lags or fewer series{LeanerMethod}."
            );
        }

        double columns = n * (lags + 1.0);
        Require.Memory(
            2 * columns * (rows + columns),
            $"A VAR({lags}) of {n} series on {rows} rows",
            "Use fewer series, lags or rows."
        );
        returns.RequireComplete();
    }

    /// <summary>The lagged series in the order of [A₁ … Aₚ], and the series that they explain.</summary>
    private protected static (double[][] Lagged, double[][] Current) Columns(Panel returns, int lags)
    {
        int n = returns.Width,
            rows = returns.RowCount;
        var columns = new double[n * (lags + 1)][];
        for (int i = 0; i < n; i++)
        {
            double[] series = returns.Column(i);
            for (int lag = 0; lag <= lags; lag++)
            {
                double[] column = columns[(lag * n) + i] = series[(lags - lag)..(rows - lag)];
                if (!column.AsSpan().ContainsAnyExcept(column[0]))
                {
                    throw new SpilloverException(
                        $"'{returns.Assets[i]}' is constant from {returns.Timeline.Span(lags - lag, rows - lag - 1)}, so it has no shocks to trace. Leave the series out, or choose a period in which it moves."
                    );
                }
            }
        }

        return (columns[n..], columns[..n]);
    }

    /// <summary>The model with given coefficients, and the residuals that they leave.</summary>
    private protected static VarModel WithResiduals(
        Panel returns,
        int lags,
        double[] intercepts,
        double[] slopes,
        bool centred,
        double? penalty = null
    )
    {
        var (lagged, errors) = Columns(returns, lags);
        for (int i = 0; i < errors.Length; i++)
        {
            errors[i] = Array.ConvertAll(errors[i], value => value - intercepts[i]);
            for (int j = 0; j < lagged.Length; j++)
            {
                Dense.AddScaled(errors[i], -slopes[(i * lagged.Length) + j], lagged[j]);
            }

            if (centred)
            {
                Regression.Centre(errors[i]);
            }
        }

        return new(returns.Labels, intercepts, slopes, VarModel.CrossProducts(errors), errors) { Penalty = penalty };
    }
}
