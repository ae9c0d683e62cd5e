using MathNet.Numerics.Random;
using MathNet.Numerics.Statistics;

namespace Spillover.Methods;

/// <summary>First guesses at which equations lie in the second regime.</summary>
internal static class RegimeStarts
{
    private const double ShortestSpell = 5;

    /// <summary>The half of the equations that one VAR fits worst.</summary>
    public static bool[] ByResiduals(RegimeData data, RegimeRegression pooled)
    {
        var distances = new double[data.Equations];
        pooled.Distances(distances, new double[data.Equations]);
        double median = distances.Median();
        return Array.ConvertAll(distances, distance => distance > median);
    }

    /// <summary>Random spells, short in some guesses and long in others, to find both bursts and breaks.</summary>
    public static IEnumerable<bool[]> AtRandom(int equations, int seed, int count)
    {
        var random = new Xoshiro256StarStar(seed, threadSafe: false);
        double longestSpell = Math.Max(ShortestSpell, equations / 4.0);
        for (int guess = 0; guess < count; guess++)
        {
            double spell = ShortestSpell * Math.Pow(longestSpell / ShortestSpell, random.NextDouble());
            var inSecond = new bool[equations];
            for (int row = 1; row < equations; row++)
            {
                bool switches = random.NextDouble() < 1 / spell;
                inSecond[row] = inSecond[row - 1] != switches;
            }

            yield return inSecond;
        }
    }
}
