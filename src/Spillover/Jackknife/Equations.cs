namespace Spillover;

/// <summary>Least squares on a choice of equations. An equation is one row together with its lags.</summary>
internal static class Equations
{
    /// <summary>Fits the VAR by QR.</summary>
    /// <param name="returns">The data.</param>
    /// <param name="lags">The order of the VAR.</param>
    /// <param name="chosen">Equations counted from 0, in any order and with any repeats.</param>
    public static VarModel Fit(Panel returns, int lags, int[] chosen)
    {
        int n = returns.Width;
        double[] values = returns.Values;
        var columns = new double[n * (lags + 1)][];
        for (int index = 0; index < columns.Length; index++)
        {
            int lag = index / n;
            int offset = ((lags - lag) * n) + (index % n);
            var column = new double[chosen.Length];
            for (int row = 0; row < column.Length; row++)
            {
                column[row] = values[(chosen[row] * n) + offset];
            }

            columns[index] = column;
        }

        var fit = new Regression(columns[n..], columns[..n], column => Dependent(returns.Assets[column % n]));
        return new(returns.Labels, fit.Intercepts, fit.Slopes, VarModel.CrossProducts(fit.Residuals), fit.Residuals);
    }

    private static SpilloverException Dependent(string name) =>
        new($"'{name}' is then constant, or collinear with other series. Leave it out, or use more rows.");
}
