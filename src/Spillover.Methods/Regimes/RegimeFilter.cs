namespace Spillover.Methods;

/// <summary>The chance that each of two regimes lasts another row.</summary>
internal readonly record struct Persistence(double First, double Second)
{
    /// <summary>No move is ever quite impossible, so that the filter never divides by zero.</summary>
    private const double LeastChance = 1e-12;

    /// <summary>From the expected numbers of rows in which each regime stayed and left.</summary>
    public static Persistence FromCounts(double firstStays, double firstLeaves, double secondStays, double secondLeaves)
    {
        static double Share(double stays, double leaves) =>
            Math.Clamp(stays / (stays + leaves), LeastChance, 1 - LeastChance);

        return new(Share(firstStays, firstLeaves), Share(secondStays, secondLeaves));
    }
}

/// <summary>
/// Hamilton's filter and Kim's smoother for two regimes. Each array pair holds the first and the second.
/// </summary>
internal sealed class RegimeFilter(int rows)
{
    /// <summary>The input: each row's log-density under each regime.</summary>
    public double[][] LogDensities { get; } = [new double[rows], new double[rows]];

    /// <summary>The chance of each regime, given the rows up to and including that one.</summary>
    public double[][] Filtered { get; } = [new double[rows], new double[rows]];

    /// <summary>The chance of each regime, given all rows.</summary>
    public double[][] Smoothed { get; } = [new double[rows], new double[rows]];

    /// <summary>Fills <see cref="Filtered"/>, and returns the log-likelihood.</summary>
    public double Filter(Persistence stay, double chanceOfFirstAtStart = 0.5)
    {
        var (first, second) = (chanceOfFirstAtStart, 1 - chanceOfFirstAtStart);
        double logLikelihood = 0;
        for (int row = 0; row < rows; row++)
        {
            // The larger density is factored out, since on an extreme day both can be too small for a double.
            double gap = LogDensities[0][row] - LogDensities[1][row];
            if (gap > 0)
            {
                second *= Math.Exp(-gap);
            }
            else
            {
                first *= Math.Exp(gap);
            }

            double total = first + second;
            logLikelihood += Math.Max(LogDensities[0][row], LogDensities[1][row]) + Math.Log(total);
            Filtered[0][row] = first / total;
            Filtered[1][row] = second / total;
            (first, second) = Predict(stay, row);
        }

        return logLikelihood;
    }

    /// <summary>Fills <see cref="Smoothed"/> after the filter, and returns the persistence that it implies.</summary>
    public Persistence Smooth(Persistence stay)
    {
        Smoothed[0][^1] = Filtered[0][^1];
        Smoothed[1][^1] = Filtered[1][^1];
        var (firstStays, firstLeaves, secondStays, secondLeaves) = (0.0, 0.0, 0.0, 0.0);
        for (int row = rows - 2; row >= 0; row--)
        {
            var predicted = Predict(stay, row);
            double firstRevision = Smoothed[0][row + 1] / predicted.First;
            double secondRevision = Smoothed[1][row + 1] / predicted.Second;

            double firstToFirst = Filtered[0][row] * stay.First * firstRevision;
            double firstToSecond = Filtered[0][row] * (1 - stay.First) * secondRevision;
            double secondToSecond = Filtered[1][row] * stay.Second * secondRevision;
            double secondToFirst = Filtered[1][row] * (1 - stay.Second) * firstRevision;
            Smoothed[0][row] = firstToFirst + firstToSecond;
            Smoothed[1][row] = secondToSecond + secondToFirst;

            firstStays += firstToFirst;
            firstLeaves += firstToSecond;
            secondStays += secondToSecond;
            secondLeaves += secondToFirst;
        }

        return Persistence.FromCounts(firstStays, firstLeaves, secondStays, secondLeaves);
    }

    /// <summary>The chance of each regime in the next row.</summary>
    private (double First, double Second) Predict(Persistence stay, int row)
    {
        var (first, second) = (Filtered[0][row], Filtered[1][row]);
        return (
            (first * stay.First) + (second * (1 - stay.Second)),
            (second * stay.Second) + (first * (1 - stay.First))
        );
    }
}
