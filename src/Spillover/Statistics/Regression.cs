namespace Spillover;

/// <summary>Least squares with an intercept, by modified Gram-Schmidt on the centred columns.</summary>
/// <remarks>
/// Written out because it runs for every bootstrap draw and refitted window, and because it can say which column is
/// collinear. Applied to regressors and responses together, it is as stable as Householder QR (Björck 1967).
/// </remarks>
internal sealed class Regression
{
    /// <summary>A column counts as collinear when less than this share of its length is its own, as in R.</summary>
    private const double Collinear = 1e-7;

    /// <summary>A regressor is part of a collinear column when it adds at least this share of its length.</summary>
    private const double SmallestPart = 1e-4;

    private const double OperationsWorthProgress = 5e7;

    private readonly int regressorCount;

    /// <summary>The number of columns: the regressors, then the responses.</summary>
    private readonly int width;

    /// <summary>Row j holds each later column's loading on the part of regressor j that is its own.</summary>
    private readonly double[] loadings;

    /// <summary>Each column's sum of squares, once the regressors before it are removed from it.</summary>
    private readonly double[] ownSquares;

    /// <summary>Fits as below, for a caller whose error names no partners.</summary>
    public Regression(double[][] regressors, double[][] responses, Func<int, Exception> dependent)
        : this(regressors, responses, (column, _) => dependent(column)) { }

    /// <summary>Fits every response, and overwrites the columns.</summary>
    /// <param name="regressors">The explanatory columns.</param>
    /// <param name="responses">The columns to explain.</param>
    /// <param name="dependent">
    /// Makes the error for a column, counted through regressors and then responses, that the regressors before it
    /// explain exactly. It is also given the regressors that take part in that. Null passes over the column.
    /// </param>
    public Regression(double[][] regressors, double[][] responses, Func<int, int[], Exception?> dependent)
    {
        double[][] columns = [.. regressors, .. responses];
        regressorCount = regressors.Length;
        width = columns.Length;
        loadings = new double[regressorCount * width];
        ownSquares = new double[width];

        double[] means = Array.ConvertAll(columns, Centre);
        Orthogonalise(columns, dependent);

        Residuals = responses;
        Slopes = new double[responses.Length * regressorCount];
        Intercepts = new double[responses.Length];
        for (int response = 0; response < responses.Length; response++)
        {
            int column = regressorCount + response;
            var slopes = Slopes.Row(response, regressorCount);
            SubstituteBack(column, slopes);
            Intercepts[response] = means[column] - Dense.Dot(slopes, means);
        }
    }

    /// <summary>One row for each response.</summary>
    public double[] Slopes { get; }

    public double[] Intercepts { get; }

    public double[][] Residuals { get; }

    /// <summary>The sum of squares of the last regressor after the others are removed from it.</summary>
    public double LastRegressorSquares => ownSquares[regressorCount - 1];

    /// <summary>The residual cross products that the first regressors alone would leave.</summary>
    /// <remarks>So one fit serves a whole sequence of nested models.</remarks>
    public double[] CrossProducts(int regressors)
    {
        int n = Residuals.Length;
        double[] products = Dense.Fill(n, n, (a, b) => Dense.Dot(Residuals[a], Residuals[b]));
        for (int leftOut = regressors; leftOut < regressorCount; leftOut++)
        {
            var onResponses = loadings.Row(leftOut, width)[regressorCount..];
            for (int response = 0; response < n; response++)
            {
                Dense.AddScaled(products.Row(response, n), ownSquares[leftOut] * onResponses[response], onResponses);
            }
        }

        return products;
    }

    /// <summary>Subtracts the mean and returns it. A second pass removes the rounding of a large mean.</summary>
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

    /// <summary>Removes each regressor from all later columns, which leaves the residuals in the responses.</summary>
    private void Orthogonalise(double[][] columns, Func<int, int[], Exception?> dependent)
    {
        var control = RunControl.Default;
        bool isLong = (double)columns[0].Length * width * width > OperationsWorthProgress;
        double[] squares = Array.ConvertAll(columns, column => Dense.Dot(column, column));
        for (int j = 0; j < width; j++)
        {
            control.Cancellation.ThrowIfCancellationRequested();
            ownSquares[j] = Dense.Dot(columns[j], columns[j]);
            bool hasOwnPart = ownSquares[j] > Collinear * Collinear * squares[j];
            if (!hasOwnPart && dependent(j, Partners(j, squares)) is { } error)
            {
                throw error;
            }

            if (hasOwnPart && j < regressorCount)
            {
                RemoveFromLater(columns, j);
            }

            if (isLong)
            {
                double columnsLeft = (width - 1.0 - j) / width;
                control.Progress?.Invoke("Least squares", 1 - (columnsLeft * columnsLeft));
            }
        }
    }

    private int[] Partners(int column, double[] squares)
    {
        var slopes = new double[Math.Min(column, regressorCount)];
        SubstituteBack(column, slopes);
        double smallest = SmallestPart * Math.Sqrt(squares[column]);
        bool TakesPart(int j) => Math.Abs(slopes[j]) * Math.Sqrt(squares[j]) > smallest;

        return [.. Enumerable.Range(0, slopes.Length).Where(TakesPart)];
    }

    private void RemoveFromLater(double[][] columns, int regressor)
    {
        for (int later = regressor + 1; later < width; later++)
        {
            double loading = Dense.Dot(columns[regressor], columns[later]) / ownSquares[regressor];
            loadings[(regressor * width) + later] = loading;
            Dense.AddScaled(columns[later], -loading, columns[regressor]);
        }
    }

    private void SubstituteBack(int column, Span<double> slopes)
    {
        for (int j = slopes.Length - 1; j >= 0; j--)
        {
            var row = loadings.Row(j, width);
            double throughLater = Dense.Dot(slopes[(j + 1)..], row[(j + 1)..]);
            slopes[j] = row[column] - throughLater;
        }
    }
}
