namespace Spillover;

/// <summary>Least squares with an intercept, by QR factorisation (modified Gram-Schmidt) of the centred columns.</summary>
/// <remarks>
/// Written out because it runs for every bootstrap draw and refitted window, and because it can say which column is
/// collinear. Applied to regressors and responses together, it is as stable as Householder QR (Björck 1967).
/// </remarks>
internal sealed class Regression
{
    /// <summary>A column counts as collinear when less than this share of its length is its own, as in R's lm.</summary>
    private const double Collinear = 1e-7;

    private readonly double[] upper,
        ownSquares;

    /// <summary>Fits every response, and overwrites the columns.</summary>
    /// <param name="regressors">The explanatory columns.</param>
    /// <param name="responses">The columns to explain.</param>
    /// <param name="dependent">Makes the error for a column, counted through regressors then responses, that the regressors before it explain exactly.</param>
    public Regression(double[][] regressors, double[][] responses, Func<int, Exception> dependent)
    {
        double[][] columns = [.. regressors, .. responses];
        int k = regressors.Length,
            width = columns.Length;
        double[] means = Array.ConvertAll(columns, Centre),
            squares = Array.ConvertAll(columns, column => Dense.Dot(column, column));
        (upper, ownSquares) = (new double[k * width], new double[width]);
        for (int j = 0; j < width; j++)
        {
            double own = ownSquares[j] = Dense.Dot(columns[j], columns[j]);
            if (!(own > Collinear * Collinear * squares[j]))
            {
                throw dependent(j);
            }

            for (int later = j + 1; j < k && later < width; later++)
            {
                upper[(j * width) + later] = Dense.Dot(columns[j], columns[later]) / own;
                Dense.AddScaled(columns[later], -upper[(j * width) + later], columns[j]);
            }
        }

        Residuals = responses;
        Slopes = new double[responses.Length * k];
        Intercepts = new double[responses.Length];
        for (int response = 0; response < responses.Length; response++)
        {
            var slopes = Slopes.Row(response, k);
            for (int j = k - 1; j >= 0; j--)
            {
                slopes[j] =
                    upper[(j * width) + k + response] - Dense.Dot(slopes[(j + 1)..], upper.AsSpan((j * width) + j + 1));
            }

            Intercepts[response] = means[k + response] - Dense.Dot(slopes, means);
        }
    }

    /// <summary>One row for each response.</summary>
    public double[] Slopes { get; }

    public double[] Intercepts { get; }

    public double[][] Residuals { get; }

    /// <summary>The sum of squares of the last regressor after the others are removed from it.</summary>
    public double LastRegressorSquares => ownSquares[^(Residuals.Length + 1)];

    /// <summary>The residual cross products that the first regressors alone would leave. So one fit serves a whole sequence of nested models.</summary>
    public double[] CrossProducts(int regressors)
    {
        int n = Residuals.Length,
            k = ownSquares.Length - n;
        double[] products = Dense.Fill(n, n, (a, b) => Dense.Dot(Residuals[a], Residuals[b]));
        for (int j = regressors; j < k; j++)
        {
            var loadings = upper.Row(j, k + n)[k..];
            for (int response = 0; response < n; response++)
            {
                Dense.AddScaled(products.Row(response, n), ownSquares[j] * loadings[response], loadings);
            }
        }

        return products;
    }

    /// <summary>Subtracts the mean and returns it. The second pass removes the rounding error of a large mean.</summary>
    public static double Centre(double[] column)
    {
        double total = 0;
        for (int pass = 0; pass < 2; pass++)
        {
            double mean = Dense.Sum(column) / column.Length;
            foreach (ref double value in column.AsSpan())
            {
                value -= mean;
            }

            total += mean;
        }

        return total;
    }
}
