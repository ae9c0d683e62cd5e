namespace Spillover.Data;

/// <summary>Rolling tables as bytes that compress well.</summary>
/// <remarks>
/// A cell off the diagonal becomes a whole number of its last decimal, less the same cell of a base run, if any. Only
/// its change from date to date is stored, as four signed digits of base 256. All first digits come first, then all
/// second digits, and so on: the later ones are nearly all zero.
/// </remarks>
/// <param name="Series">The number of series.</param>
/// <param name="Dates">The number of tables.</param>
/// <param name="Decimals">The decimals of a percent that are kept; up to 7.</param>
internal sealed record PackedTables(int Series, int Dates, int Decimals)
{
    public const int MostDecimals = 7;

    private const int Digits = 4;
    private const int Radix = 256;

    public long ByteCount => (long)Digits * Series * (Series - 1) * Dates;

    private int Count => Series * (Series - 1) * Dates;

    private double Scale => Math.Pow(10, Decimals);

    /// <summary>Each cell's values through time, as whole numbers. A missing window counts as zeros.</summary>
    public long[] Rounded(double[] percent)
    {
        var whole = new long[Count];
        foreach (var (position, cell) in OffDiagonal().Index())
        {
            for (int date = 0; date < Dates; date++)
            {
                double value = percent[(date * Series * Series) + cell];
                whole[(position * Dates) + date] = double.IsNaN(value) ? 0 : (long)Math.Round(value * Scale);
            }
        }

        return whole;
    }

    /// <summary>The tables one after another. The diagonal is what the rest of its row leaves of 100.</summary>
    public double[] Percent(long[] whole)
    {
        double scale = Scale;
        var percent = new double[Dates * Series * Series];
        for (int date = 0; date < Dates; date++)
        {
            int position = 0;
            for (int row = 0; row < Series; row++)
            {
                var cells = percent.Row((date * Series) + row, Series);
                for (int column = 0; column < Series; column++)
                {
                    cells[column] = column == row ? 0 : whole[(position++ * Dates) + date] / scale;
                }

                cells[row] = 100 - Dense.Sum(cells);
            }
        }

        return percent;
    }

    public byte[] Pack(long[] whole, long[]? baseRun)
    {
        long OverBase(int i) => whole[i] - (baseRun?[i] ?? 0);

        var bytes = new byte[ByteCount];
        for (int i = 0; i < whole.Length; i++)
        {
            long rest = OverBase(i) - (i % Dates == 0 ? 0 : OverBase(i - 1));
            for (int place = 0; place < Digits; place++)
            {
                sbyte digit = unchecked((sbyte)rest);
                bytes[(place * whole.Length) + i] = unchecked((byte)digit);
                rest = (rest - digit) / Radix;
            }
        }

        return bytes;
    }

    public long[] Unpack(byte[] bytes, long[]? baseRun)
    {
        var whole = new long[Count];
        long overBase = 0;
        for (int i = 0; i < whole.Length; i++)
        {
            long change = 0;
            for (int place = Digits - 1; place >= 0; place--)
            {
                change = (change * Radix) + unchecked((sbyte)bytes[(place * whole.Length) + i]);
            }

            overBase = i % Dates == 0 ? change : overBase + change;
            whole[i] = overBase + (baseRun?[i] ?? 0);
        }

        return whole;
    }

    /// <summary>The positions in a table, row by row.</summary>
    private IEnumerable<int> OffDiagonal() =>
        Enumerable.Range(0, Series * Series).Where(cell => cell / Series != cell % Series);
}
