using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>Notices links that drift, under which intervals that take the rows as independent are too narrow.</summary>
/// <remarks>
/// It compares the standard error of TCI with the one from sums over runs of √m equations (batch means). They agree
/// unless neighbouring equations pull TCI the same way.
/// </remarks>
internal static class Drift
{
    private const int FewestRuns = 5;

    public static int RunLength(int equations) => (int)Math.Sqrt(equations);

    /// <summary>A warning, if the runs' error is larger by over three of its own standard errors.</summary>
    /// <param name="pulls">For each equation in order, the change in TCI when it is left out.</param>
    public static string[] Warn(double[] pulls)
    {
        int length = RunLength(pulls.Length);
        int runs = pulls.Length / length;
        double[] sums = Dense.Fill(runs, run => Dense.Sum(pulls.Row(run, length)));
        double ratio = Math.Sqrt(sums.Variance() / (length * pulls.Variance()));
        double noise = 1 / Math.Sqrt(2.0 * runs);
        bool drifts = runs >= FewestRuns && ratio > 1 + (3 * noise);
        if (!drifts)
        {
            return [];
        }

        return
        [
            Invariant(
                $"The links drift within the sample: in runs of {length} rows, TCI's standard error is {ratio:F1} "
            )
                + "times as large as row by row, so the intervals are too narrow. "
                + $"A bootstrap in blocks of {length} rows or more (BootstrapOptions.BlockLength) holds better.",
        ];
    }
}
