namespace Spillover;

/// <summary>A change from one row of prices to the next that dwarfs a series' usual ones.</summary>
/// <param name="Row">The row of prices that it leads to; for a stray first row, that row.</param>
/// <param name="Series">The column in which it is largest.</param>
/// <param name="Size">How many times that series' mean absolute change it is.</param>
/// <param name="IsStray">True when leaving the row out removes it, as for a bad quote that the next row undoes.</param>
internal sealed record ExtremeMove(int Row, int Series, double Size, bool IsStray)
{
    /// <summary>Six standard deviations, under a normal distribution.</summary>
    private const double SmallestSize = 7.5;

    /// <summary>Finds them, largest first. A stray row and its return to normal count as one.</summary>
    /// <param name="changes">Row r is the change from row r of the prices to row r + 1.</param>
    public static List<ExtremeMove> Among(Panel changes)
    {
        double[] usual = Dense.Fill(changes.Width, series => MeanAbsolute(changes.Column(series)));
        double Sized(int row, int series) => usual[series] > 0 ? changes[row, series] / usual[series] : 0;

        List<ExtremeMove> found = [];
        int last = changes.RowCount - 1;
        for (int row = 0; row <= last; row++)
        {
            int series = LargestInRow(changes, row, usual);
            double move = Sized(row, series);
            if (Math.Abs(move) < SmallestSize)
            {
                continue;
            }

            bool Undoes(int other) => Math.Abs(move + Sized(other, series)) < Math.Abs(move) / 2;
            if (row < last && Undoes(row + 1))
            {
                found.Add(new(row + 1, series, Math.Abs(move), IsStray: true));
                row++;
            }
            else if (row == 0 || Undoes(row - 1))
            {
                found.Add(new(row, series, Math.Abs(move), IsStray: true));
            }
            else
            {
                found.Add(new(row + 1, series, Math.Abs(move), IsStray: row == last));
            }
        }

        return [.. found.OrderByDescending(move => move.Size).DistinctBy(move => move.Row)];
    }

    private static double MeanAbsolute(double[] values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += Math.Abs(value);
        }

        return sum / values.Length;
    }

    private static int LargestInRow(Panel changes, int row, double[] usual)
    {
        var values = changes.Values.Row(row, changes.Width);
        int largest = 0;
        double largestSize = 0;
        for (int series = 0; series < values.Length; series++)
        {
            double size = Math.Abs(values[series]) / usual[series];
            if (size > largestSize)
            {
                largest = series;
                largestSize = size;
            }
        }

        return largest;
    }
}
