using MathNet.Numerics;
using MathNet.Numerics.Statistics;

namespace Spillover.Methods;

/// <summary>One series' GARCH(1,1): h[t] = ω + α e[t−1]² + β h[t−1], where e is the return less its mean.</summary>
internal sealed record GarchModel(double Mean, double Omega, Smoothing Weights, GarchStart Start)
{
    /// <summary>In units of the sample variance. It keeps the likelihood finite where a price stands still.</summary>
    private const double LeastOmega = 1e-10;

    /// <summary>From quick to slow, since a series with outliers can have a maximum near each.</summary>
    private static readonly Smoothing[] FirstGuesses = [new(0.2, 0.4), new(0.1, 0.85), new(0.02, 0.975)];

    public bool Converged { get; private init; }

    /// <summary>Maximises the normal likelihood.</summary>
    public static GarchModel Fit(double[] returns, Garch settings, CancellationToken cancellation)
    {
        var (scores, mean, deviation) = Vectors.Standardised(returns);
        double variance = ArrayStatistics.PopulationVariance(scores);
        GarchModel At(double[] point) =>
            new(point[0], LeastOmega + (point[1] * point[1]), Smoothing.FromAngles(point[2], point[3]), settings.Start);
        double Cost(double[] point)
        {
            var model = At(point);
            double meanSquare = variance + (model.Mean * model.Mean);
            return -model.LogLikelihood(scores, meanSquare) / scores.Length;
        }

        var starts = FirstGuesses.Select(
            double[] (guess) => [0, Math.Sqrt(1 - guess.Persistence), .. guess.ToAngles()]
        );
        var found = new SimplexSearch(Cost, settings.MostSteps, cancellation).From(starts);
        var standardised = At(found.Point);
        return standardised with
        {
            Mean = mean + (deviation * standardised.Mean),
            Omega = deviation * deviation * standardised.Omega,
            Converged = found.Converged,
        };
    }

    /// <summary>The variance of each row, and then the forecast for the row after the last.</summary>
    public double[] Variances(double[] returns)
    {
        var variances = new double[returns.Length + 1];
        variances[0] = FirstVariance(MeanSquare(returns));
        for (int row = 0; row < returns.Length; row++)
        {
            double error = returns[row] - Mean;
            variances[row + 1] = Omega + (Weights.Shock * error * error) + (Weights.Memory * variances[row]);
        }

        return variances;
    }

    public double LogLikelihood(double[] returns) => LogLikelihood(returns, MeanSquare(returns));

    /// <summary>Works in logarithms throughout: the density of a devaluation can be too small for a double.</summary>
    private double LogLikelihood(double[] returns, double meanSquare)
    {
        var (alpha, beta) = Weights;
        double variance = FirstVariance(meanSquare);
        double sum = 0;

        // A logarithm costs more than all the rest of a step, so one is taken for many variances at once.
        double product = 1;
        foreach (double value in returns)
        {
            double square = (value - Mean) * (value - Mean);
            sum += square / variance;
            product *= variance;
            if (product is < 1e-100 or > 1e100)
            {
                sum += Math.Log(product);
                product = 1;
            }

            variance = Omega + (alpha * square) + (beta * variance);
        }

        return (-0.5 * (sum + Math.Log(product))) - (returns.Length * Constants.LogSqrt2Pi);
    }

    private double MeanSquare(double[] returns) => returns.Average(value => (value - Mean) * (value - Mean));

    private double FirstVariance(double meanSquare) =>
        Start == GarchStart.AtFirstRow ? meanSquare : Omega + (Weights.Persistence * meanSquare);
}
