namespace Spillover;

/// <summary>Breaks the links between series, and keeps each one's tails, memory and clusters of volatility.</summary>
internal static class Rotation
{
    /// <summary>Moves each series by its own random number of rows. What falls off one end joins the other.</summary>
    public static Panel Of(Panel returns, int lags, Random random)
    {
        int n = returns.Width;
        int rows = returns.RowCount;
        int[] offsets = Offsets(n, rows, lags, random);
        double[] source = returns.Values;
        var rotated = new double[source.Length];
        for (int series = 0; series < n; series++)
        {
            int from = (offsets[series] * n) + series;
            for (int to = series; to < rotated.Length; to += n)
            {
                rotated[to] = source[from < source.Length ? from : from - source.Length];
                from += n;
            }
        }

        return returns.Like(returns.Labels, returns.Timeline, rotated);
    }

    /// <summary>Points on a circle of rows. Any two lie further apart than the VAR can see, if there is room.</summary>
    public static int[] Offsets(int series, int rows, int lags, Random random)
    {
        int gap = Math.Min(lags + 1, rows / series);
        int slack = rows - (series * gap);
        var offsets = new int[series];
        for (int i = 1; i < series; i++)
        {
            offsets[i] = (int)(random.NextDouble() * (slack + 1));
        }

        Array.Sort(offsets);
        int turn = (int)(random.NextDouble() * rows);
        for (int i = 0; i < series; i++)
        {
            offsets[i] = (offsets[i] + (i * gap) + turn) % rows;
        }

        random.Shuffle(offsets);
        return offsets;
    }
}
