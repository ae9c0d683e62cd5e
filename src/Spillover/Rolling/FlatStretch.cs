namespace Spillover;

/// <summary>Rows in which one series does not move, for so long that whole windows are lost.</summary>
internal sealed record FlatStretch(int Column, int First, int Last)
{
    /// <summary>The cause and the remedies, if a flat stretch is what spoils a window; else null.</summary>
    /// <param name="returns">The whole sample.</param>
    /// <param name="start">The first row of the first window that failed.</param>
    /// <param name="window">The rows in a window.</param>
    /// <param name="lags">The order of the VAR.</param>
    public static string? Explain(Panel returns, int start, int window, int lags)
    {
        // One constant column of the regression is enough, and a column has this many rows.
        int equations = window - lags;
        List<FlatStretch> all = [.. Find(returns, equations)];
        var culprit = all.Find(flat => flat.RowsWithin(start, start + window - 1) >= equations);
        if (culprit is null || culprit.RowsWithin(0, returns.RowCount - 1) == returns.RowCount)
        {
            return null;
        }

        string[] names = [.. all.Select(flat => returns.Assets[flat.Column]).Distinct()];
        string period = returns.Timeline.Span(culprit.First, culprit.Last);
        string cause =
            $"'{returns.Assets[culprit.Column]}' is constant from {period}, "
            + "and every other series loses those windows with it.";
        if (names.Length > 1)
        {
            cause += $" The series with such a stretch are {Wording.List(names)}.";
        }

        string them = names.Length == 1 ? "it" : "them";
        string leaveOut = $"Leave {them} out with {Setting.Without.At(string.Join(',', names))}";
        return $"{cause} {leaveOut}, or {OtherPeriod(returns.Timeline, all, window)}.";
    }

    private static IEnumerable<FlatStretch> Find(Panel returns, int fewestRows)
    {
        for (int column = 0; column < returns.Width; column++)
        {
            int first = 0;
            for (int row = 1; row <= returns.RowCount; row++)
            {
                bool goesOn = row < returns.RowCount && returns[row, column] == returns[first, column];
                if (goesOn)
                {
                    continue;
                }

                if (row - first >= fewestRows)
                {
                    yield return new(column, first, row - 1);
                }

                first = row;
            }
        }
    }

    /// <summary>The longer of the periods before and after all the stretches, if it holds a window.</summary>
    private static string OtherPeriod(Timeline timeline, List<FlatStretch> all, int window)
    {
        int rowsBefore = all.Min(flat => flat.First);
        int lastFlat = all.Max(flat => flat.Last);
        int rowsAfter = timeline.Count - 1 - lastFlat;
        if (!timeline.IsDated || Math.Max(rowsBefore, rowsAfter) < window)
        {
            return "choose a period in which every series moves";
        }

        return rowsBefore >= rowsAfter
            ? $"end the data with {Setting.To.At(timeline.Label(rowsBefore - 1))}"
            : $"start the data with {Setting.From.At(timeline.Label(lastFlat))}";
    }

    private int RowsWithin(int first, int last) => Math.Min(Last, last) - Math.Max(First, first) + 1;
}
