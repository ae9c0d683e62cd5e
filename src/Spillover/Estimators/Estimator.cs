namespace Spillover;

/// <summary>A way to estimate a VAR. Everything after the model is the same for all of them.</summary>
public abstract record Estimator
{
    private protected Estimator() { }

    /// <summary>Fits checked data, or throws a <see cref="SpilloverException"/> that says why it cannot.</summary>
    internal abstract VarModel Fit(Panel returns, int lags);

    /// <summary>The fewest rows that leave two degrees of freedom.</summary>
    internal virtual int FewestRows(int series, int lags) => (series * lags) + lags + 3;

    /// <summary>The model at each date, counted from the end of the first window. Safe to call from several threads.</summary>
    internal virtual Func<int, VarModel> Path(Panel returns, int lags, int window, RunControl control) =>
        start => Fit(returns.Slice(start, window), lags);

    /// <summary>The leading rows that the path gives no model for.</summary>
    internal virtual int RowsBeforePath(int window) => window - 1;

    internal VarModel FitChecked(Panel returns, int lags)
    {
        RequireEstimable(returns, lags, returns.RowCount, "the data have", "Use a longer period");
        return Fit(returns, lags);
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
            needed = FewestRows(n, Require.Lags(lags));
        if (n > Require.MaxSeries)
        {
            throw new SpilloverException(
                $"The data have {n} series, and the limit is {Require.MaxSeries}. Choose fewer with --columns."
            );
        }

        if (rows < needed)
        {
            throw new SpilloverException(
                $"A VAR({lags}) of {n} series ({Wording.List(returns.Assets, 4)}) needs at least {needed} rows, and {subject} {rows}. "
                    + $"{remedy}, fewer lags or fewer series{(this is ElasticNetVar ? "" : ", or the elastic net")}."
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
