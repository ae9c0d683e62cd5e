namespace Spillover;

/// <summary>A quantile VAR in every window, each started from the optimum of the window before.</summary>
/// <remarks>
/// Windows go in blocks of a fixed length that start afresh, so the number of threads changes no digit. A window whose
/// optimum is not unique, or not accurate, gets no model here: a fit of its own then settles it, or says why not.
/// </remarks>
internal sealed class QuantilePath
{
    private const int BlockLength = 128;
    private const double MostNumbers = 1e8;

    /// <summary>Residuals with less than this share of the block's variance may be an exact fit.</summary>
    private const double SmallestResiduals = 1e-6;

    private readonly QuantileVar estimator;
    private readonly Labels labels;
    private readonly int n;
    private readonly int equations;
    private readonly double[][] lagged;
    private readonly double[][] current;

    /// <summary>For each window; null where it needs a fit of its own.</summary>
    private readonly Solution?[] solutions;

    public QuantilePath(QuantileVar estimator, Panel returns, int lags, int window, RunControl control)
    {
        this.estimator = estimator;
        labels = returns.Labels;
        n = returns.Width;
        equations = window - lags;
        double[][] series = [.. Enumerable.Range(0, n).Select(returns.Column)];
        double[] Lagged(int lag, int asset) => series[asset][(lags - lag)..^lag];
        lagged = [.. Enumerable.Range(0, n * lags).Select(j => Lagged((j / n) + 1, j % n))];
        current = [.. Enumerable.Range(0, n).Select(asset => Lagged(0, asset))];
        solutions = new Solution?[returns.RowCount - window + 1];
        int blocks = ((solutions.Length - 1) / BlockLength) + 1;
        control.For("Quantile regressions", blocks, block => SolveBlock(block * BlockLength, control.Cancellation));
    }

    /// <summary>True when the coefficients of all windows are few enough to keep.</summary>
    public static bool Fits(Panel returns, int lags) =>
        (double)returns.RowCount * returns.Width * returns.Width * lags < MostNumbers;

    /// <summary>The model of one window, or null. Safe on several threads.</summary>
    public VarModel? ModelAt(int position)
    {
        if (solutions[position] is not { } solution)
        {
            return null;
        }

        var errors = new double[n][];
        for (int i = 0; i < n; i++)
        {
            errors[i] = Residuals(solution, i, position);
        }

        double[] sigma = VarModel.CrossProducts(errors);
        for (int i = 0; i < n; i++)
        {
            if (sigma[i * (n + 1)] <= SmallestResiduals * solution.BlockVariances[i])
            {
                return null;
            }
        }

        return new(labels, solution.Intercepts, solution.Slopes, sigma, errors);
    }

    /// <summary>The optimum, if it is the only one and has kept its digits.</summary>
    private static double[]? TrySolve(QuantileRegression regression, CancellationToken cancellation)
    {
        try
        {
            regression.Descend(cancellation);
        }
        catch (SpilloverException)
        {
            // The window's own fit will name the cause.
            return null;
        }

        double[] coefficients = regression.Coefficients();
        return regression.IsUnique && regression.IsAccurate(coefficients) ? coefficients : null;
    }

    private double[] Residuals(Solution solution, int series, int position)
    {
        var errors = new double[equations];
        Array.Fill(errors, -solution.Intercepts[series]);
        Dense.AddScaled(errors, 1, current[series].AsSpan(position, equations));
        for (int j = 0; j < lagged.Length; j++)
        {
            double slope = solution.Slopes[(series * lagged.Length) + j];
            Dense.AddScaled(errors, -slope, lagged[j].AsSpan(position, equations));
        }

        if (estimator.CentreResiduals)
        {
            Regression.Centre(errors);
        }

        return errors;
    }

    private void SolveBlock(int first, CancellationToken cancellation)
    {
        int windows = Math.Min(BlockLength, solutions.Length - first);
        var rows = first..(first + windows - 1 + equations);
        var design = new QuantileDesign(Array.ConvertAll(lagged, column => column[rows]));
        double[][] responses = Array.ConvertAll(current, column => column[rows]);
        double[] means = Array.ConvertAll(responses, Regression.Centre);
        double[] variances = Array.ConvertAll(responses, column => Dense.Dot(column, column) / column.Length);
        if (!design.IsUsable)
        {
            return;
        }

        var block = solutions.AsSpan(first, windows);
        foreach (ref var solution in block)
        {
            solution = new([.. means], new double[n * lagged.Length], variances);
        }

        for (int series = 0; series < n; series++)
        {
            SolveEquation(block, design, responses[series], series, cancellation);
        }
    }

    private void SolveEquation(
        Span<Solution?> block,
        QuantileDesign design,
        double[] response,
        int series,
        CancellationToken cancellation
    )
    {
        QuantileRegression? regression = null;
        for (int position = 0; position < block.Length; position++)
        {
            regression?.Slide();
            if (block[position] is not { } solution)
            {
                continue;
            }

            regression ??= new(design.Columns, response, estimator.Quantile, position, equations);
            if (TrySolve(regression, cancellation) is double[] coefficients)
            {
                design.AddTo(coefficients, ref solution.Intercepts[series], solution.Slopes.Row(series, lagged.Length));
            }
            else
            {
                block[position] = null;
                regression = null;
            }
        }
    }

    private sealed record Solution(double[] Intercepts, double[] Slopes, double[] BlockVariances);
}
