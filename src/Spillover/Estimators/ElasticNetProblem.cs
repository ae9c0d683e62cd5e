using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>All equations of an elastic net on the first rows of the data, standardised by those rows alone.</summary>
internal sealed class ElasticNetProblem
{
    private const int MostSweeps = 100_000;

    private readonly CancellationToken cancellation = RunControl.Default.Cancellation;
    private readonly int rows;
    private readonly int regressors;
    private readonly int equations;

    /// <summary>The regressors and then the responses, standardised, held-out rows included.</summary>
    private readonly double[][] columns;
    private readonly double[] means;
    private readonly double[] scales;

    /// <summary>The correlations among the regressors.</summary>
    private readonly double[] gram;

    /// <summary>For each equation, the mean product of its residuals with each regressor.</summary>
    private readonly double[] gradients;
    private readonly double[] slopes;

    public ElasticNetProblem(double[][] lagged, double[][] current, int rows)
    {
        this.rows = rows;
        regressors = lagged.Length;
        equations = current.Length;

        double[][] raw = [.. lagged, .. current];
        double[][] training = Array.ConvertAll(raw, column => column[..rows]);
        means = Array.ConvertAll(training, Regression.Centre);
        scales = Array.ConvertAll(training, Scale);
        columns = [.. raw.Select(Standardised)];

        gram = Dense.Fill(regressors, regressors, Correlation);
        gradients = Dense.Fill(equations, regressors, (i, j) => Correlation(regressors + i, j));
        slopes = new double[equations * regressors];
        LargestCorrelation = gradients.Max(Math.Abs);
    }

    /// <summary>The largest absolute correlation of a response with a regressor.</summary>
    public double LargestCorrelation { get; }

    /// <summary>Goes on from the present slopes, until none moves by more than the tolerance.</summary>
    public void Descend(double penalty, double mix, double tolerance)
    {
        double threshold = penalty * mix;
        double shrinkage = 1 + (penalty * (1 - mix));
        for (int equation = 0; equation < equations; equation++)
        {
            int sweeps = 1;
            while (Sweep(equation, threshold, shrinkage) > tolerance)
            {
                if (sweeps == MostSweeps)
                {
                    throw new SpilloverException(
                        "The elastic net did not converge: the series are nearly collinear. "
                            + "Choose a larger penalty or a lower mix."
                    );
                }

                sweeps++;
            }
        }
    }

    /// <summary>The sum of squared forecast errors in the rows that the fit has not seen.</summary>
    public double HeldOutError()
    {
        double total = 0;
        for (int equation = 0; equation < equations; equation++)
        {
            double[] errors = columns[regressors + equation][rows..];
            var own = slopes.Row(equation, regressors);
            for (int j = 0; j < regressors; j++)
            {
                if (own[j] != 0)
                {
                    Dense.AddScaled(errors, -own[j], columns[j].AsSpan(rows));
                }
            }

            total += Dense.Dot(errors, errors);
        }

        return total;
    }

    public (double[] Intercepts, double[] Slopes) InDataUnits()
    {
        double[] rawSlopes = Dense.Fill(equations, regressors, (i, j) =>
            slopes[(i * regressors) + j] * scales[regressors + i] / scales[j]
        );
        double[] intercepts = Dense.Fill(equations, i =>
            means[regressors + i] - Dense.Dot(rawSlopes.Row(i, regressors), means)
        );
        return (intercepts, rawSlopes);
    }

    /// <summary>The standard deviation. A column that is constant in these rows gets a scale that hides it.</summary>
    private static double Scale(double[] centred)
    {
        double deviation = Math.Sqrt(Dense.Dot(centred, centred) / centred.Length);
        return deviation > 0 ? deviation : double.MaxValue;
    }

    /// <summary>Sets each slope of an equation to its best value given the others. Returns the largest move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Sweep(int equation, double threshold, double shrinkage)
    {
        cancellation.ThrowIfCancellationRequested();
        var own = slopes.Row(equation, regressors);
        var gradient = gradients.Row(equation, regressors);
        double largestMove = 0;
        for (int j = 0; j < own.Length; j++)
        {
            double unpenalised = gradient[j] + own[j];
            double excess = Math.Abs(unpenalised) - threshold;
            double best = excess > 0 ? Math.CopySign(excess, unpenalised) / shrinkage : 0;
            double move = best - own[j];
            if (move != 0)
            {
                own[j] += move;
                Dense.AddScaled(gradient, -move, gram.Row(j, regressors));
                largestMove = Math.Max(largestMove, Math.Abs(move));
            }
        }

        return largestMove;
    }

    private double[] Standardised(double[] column, int j) =>
        Array.ConvertAll(column, value => (value - means[j]) / scales[j]);

    private double Correlation(int first, int second)
    {
        cancellation.ThrowIfCancellationRequested();
        return Dense.Dot(columns[first].AsSpan(0, rows), columns[second]) / rows;
    }
}
