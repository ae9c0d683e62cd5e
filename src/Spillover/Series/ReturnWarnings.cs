using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>Signs that aligned prices give returns that no market made, or too few of them.</summary>
internal static class ReturnWarnings
{
    private const double LargeFactor = 1.8,
        ManyUsualMoves = 30;
    private const int LongGapDays = 21,
        ManyUsualSteps = 8;

    public static IEnumerable<string> OfPrices(Panel aligned) =>
        aligned.RowCount < 3 ? [] : [.. DataWarnings.ForEach(aligned, Jump, "have such a jump"), .. Gap(aligned)];

    public static IEnumerable<string> OfAlignment(Panel unaligned, int kept)
    {
        int[] rows = [.. Enumerable.Range(0, unaligned.Width).Select(column => unaligned.Present(column).Length)];
        int shortest = Array.IndexOf(rows, rows.Min()),
            others = rows.Order().ElementAt(1);
        return 2 * kept >= others
            ? []
            :
            [
                Invariant(
                    $"Alignment keeps only {kept:N0} dates. '{unaligned.Assets[shortest]}' has {rows[shortest]:N0}, and every other series at least {others:N0}; leaving it out may give a longer sample."
                ),
            ];
    }

    private static string? Jump(Panel prices, int column)
    {
        double[] moves = Dense.Fill(prices.RowCount - 1, row =>
            Math.Abs(Math.Log(prices[row + 1, column] / prices[row, column]))
        );
        double usual = moves.Where(move => move > 0).Median();
        int before = Array.FindIndex(moves, move => move > Math.Log(LargeFactor) && move > ManyUsualMoves * usual);
        return before < 0
            ? null
            : Invariant(
                $"'{prices.Assets[column]}' jumps from {prices[before, column]:G6} to {prices[before + 1, column]:G6} at {prices.Timeline.Label(before + 1)}. If that is a bad quote or a split, correct it: one such move can dominate the fit."
            );
    }

    private static IEnumerable<string> Gap(Panel prices)
    {
        var dates = prices.Timeline.Dates;
        double[] steps = Dense.Fill(dates.Length - 1, row => dates[row + 1].DayNumber - dates[row].DayNumber);
        int before = Array.IndexOf(steps, steps.Max());
        return steps[before] < Math.Max(LongGapDays, ManyUsualSteps * steps.Median())
            ? []
            :
            [
                $"The series share no date between {prices.Timeline.Label(before)} and {prices.Timeline.Label(before + 1)}, so that whole move counts as one return. Fill the gap, or analyse one side of it.",
            ];
    }
}
