namespace Spillover;

// From data to a regression, and from its slopes to a model.
public abstract partial record Estimator
{
    /// <summary>
    /// Builds the two sides of the regression, one row an equation, without a column for the intercept.
    /// </summary>
    /// <param name="returns">The data.</param>
    /// <param name="lags">The order of the VAR.</param>
    /// <returns>Every series at lag 1, then at lag 2 and so on; and the series that those explain.</returns>
    /// <exception cref="SpilloverException">A series is constant.</exception>
    protected static (Matrix<double> Lagged, Matrix<double> Current) Design(Panel returns, int lags)
    {
        var (lagged, current) = Columns(returns, lags);
        return (Matrix<double>.Build.DenseOfColumnArrays(lagged), Matrix<double>.Build.DenseOfColumnArrays(current));
    }

    /// <summary>Makes the VAR that has given slopes.</summary>
    /// <param name="returns">The data that were fitted.</param>
    /// <param name="slopes">B in Current ≈ Lagged × B, for the matrices of <see cref="Design"/>.</param>
    /// <returns>A model with residuals, whose intercepts make them average zero.</returns>
    /// <exception cref="SpilloverException">
    /// The slopes lack a column for each series, or a row for each series at each lag.
    /// </exception>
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

    /// <summary>The lagged series in the order of [A₁ … Aₚ], and the series that they explain.</summary>
    private protected static (double[][] Lagged, double[][] Current) Columns(Panel returns, int lags)
    {
        int n = returns.Width;
        int equations = returns.RowCount - lags;
        var columns = new double[n * (lags + 1)][];
        for (int i = 0; i < n; i++)
        {
            double[] series = returns.Column(i);
            for (int lag = 0; lag <= lags; lag++)
            {
                int first = lags - lag;
                double[] column = series[first..(first + equations)];
                if (!column.AsSpan().ContainsAnyExcept(column[0]))
                {
                    string period = returns.Timeline.Span(first, first + equations - 1);
                    throw new SpilloverException(
                        $"'{returns.Assets[i]}' is constant from {period}, so it has no shocks to trace. "
                            + $"Leave the series out with {Setting.Without}, or choose a period in which it moves."
                    );
                }

                columns[(lag * n) + i] = column;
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
        var (lagged, current) = Columns(returns, lags);
        var residuals = new double[current.Length][];
        for (int i = 0; i < current.Length; i++)
        {
            residuals[i] = Array.ConvertAll(current[i], value => value - intercepts[i]);
            for (int j = 0; j < lagged.Length; j++)
            {
                Dense.AddScaled(residuals[i], -slopes[(i * lagged.Length) + j], lagged[j]);
            }

            if (centred)
            {
                Regression.Centre(residuals[i]);
            }
        }

        double[] sigma = VarModel.CrossProducts(residuals);
        return new(returns.Labels, intercepts, slopes, sigma, residuals) { Penalty = penalty };
    }
}
