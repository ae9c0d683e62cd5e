using MathNet.Numerics.Statistics;

namespace Spillover;

/// <summary>Signs that aligned prices give returns that no market made, or too few of them.</summary>
internal static class ReturnWarnings
{
    private const double LargeFactor = 1.8;
    private const double ManyUsualMoves = 30;
    private const int LongGapDays = 21;
    private const int ManyUsualSteps = 8;
    private const double NotableShareOfDates = 0.1;

    public static IEnumerable<string> OfPrices(Panel aligned) =>
        aligned.RowCount < 3 ? [] : [.. DataWarnings.ForEach(aligned, Jump, "have such a jump"), .. OfGap(aligned)];

    public static IEnumerable<string> OfAlignment(Panel unaligned, int kept)
    {
        int[] rows = [.. Enumerable.Range(0, unaligned.Width).Select(column => unaligned.Present(column).Length)];
        int shortest = Array.IndexOf(rows, rows.Min());
        int others = rows.Order().ElementAt(1);
        if (2 * kept < others)
        {
            yield return Invariant($"Alignment keeps only {kept:N0} dates. ")
                + Invariant($"'{unaligned.Assets[shortest]}' has {rows[shortest]:N0}, ")
                + Invariant($"and every other series at least {others:N0}; leaving it out may give a longer sample.");
        }
    }

    /// <summary>A series that ends early, as when a firm is delisted, ends all the others with it.</summary>
    public static IEnumerable<string> OfEarlyEnd(Panel unaligned)
    {
        int LastRow(int column) => Array.FindLastIndex(unaligned.Column(column), double.IsFinite);
        int[] ends = [.. Enumerable.Range(0, unaligned.Width).Select(LastRow)];
        int earliest = ends.Min();
        int lost = ends.Where(end => end > earliest).DefaultIfEmpty(earliest).Min() - earliest;
        if (lost < NotableShareOfDates * unaligned.RowCount)
        {
            yield break;
        }

        string[] ended = [.. unaligned.Assets.Where((_, column) => ends[column] == earliest)];
        string last = unaligned.Timeline.Label(earliest);
        string acceptance = unaligned.Timeline.IsDated ? $", or end the data there with {Setting.To.At(last)}" : "";
        yield return $"The data of {Wording.List(ended)} end at {last}, and every other series loses at least "
            + $"{Wording.Count(lost, "row")} with them. Keep those rows with "
            + $"{Setting.Without.At(string.Join(',', ended))}{acceptance}.";
    }

    /// <summary>Holds for differences as well, which <see cref="OfPrices"/> does not.</summary>
    public static IEnumerable<string> OfGap(Panel aligned)
    {
        if (aligned.RowCount < 3)
        {
            yield break;
        }

        var timeline = aligned.Timeline;
        double[] gaps = timeline.Gaps();
        int before = Array.IndexOf(gaps, gaps.Max());
        if (gaps[before] >= Math.Max(LongGapDays, ManyUsualSteps * gaps.Median()))
        {
            yield return $"The series share no date between {timeline.Label(before)} and {timeline.Label(before + 1)}, "
                + "so that whole move counts as one return. Fill the gap, or analyse one side of it.";
        }
    }

    private static string? Jump(Panel series, int column)
    {
        double[] prices = series.Column(column);
        double[] moves = Dense.Fill(prices.Length - 1, row => Math.Abs(Math.Log(prices[row + 1] / prices[row])));
        double usual = moves.Where(move => move > 0).Median();
        int before = Array.FindIndex(moves, move => move > Math.Log(LargeFactor) && move > ManyUsualMoves * usual);
        if (before < 0)
        {
            return null;
        }

        return Invariant($"'{series.Assets[column]}' jumps from {prices[before]:G6} to {prices[before + 1]:G6} ")
            + $"at {series.Timeline.Label(before + 1)}. "
            + "If that is a bad quote or a split, correct it: one such move can dominate the fit.";
    }
}
