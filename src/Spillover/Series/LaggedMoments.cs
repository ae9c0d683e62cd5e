namespace Spillover;

/// <summary>ZᵀZ, where a row of Z is (1, yₜ₋₁ … yₜ₋ₚ, yₜ). Least squares needs no more of a sample.</summary>
/// <param name="CrossProducts">ZᵀZ, row by row.</param>
/// <param name="Means">What was taken off each series first, so that a large level costs no digits.</param>
/// <param name="Lags">The order p.</param>
internal sealed record LaggedMoments(double[] CrossProducts, double[] Means, int Lags)
{
    /// <summary>The number of columns of Z.</summary>
    public int Size => SizeOf(Means.Length, Lags);

    /// <summary>The number of rows of Z.</summary>
    public double RowCount => CrossProducts[0];

    public double this[int row, int column] => CrossProducts[(row * Size) + column];

    public static int SizeOf(int series, int lags) => 1 + (series * (lags + 1));

    /// <param name="returns">Complete data.</param>
    /// <param name="lags">The order, from 0.</param>
    /// <param name="heldBack">The first rows, which serve as lags only; at least the order.</param>
    public static LaggedMoments Of(Panel returns, int lags, int heldBack)
    {
        double[] means = returns.Mean().Values;
        int equations = returns.RowCount - heldBack;
        List<double[]> columns = [Dense.Fill(equations, _ => 1)];
        foreach (int lag in LagsInOrder(lags))
        {
            for (int series = 0; series < returns.Width; series++)
            {
                columns.Add(Dense.Fill(equations, row => returns[heldBack + row - lag, series] - means[series]));
            }
        }

        double[] crossProducts = Dense.Fill(columns.Count, columns.Count, (i, j) => Dense.Dot(columns[i], columns[j]));
        return new(crossProducts, means, lags);
    }

    /// <summary>The moments of some of the series and their first lags, on the same rows.</summary>
    public LaggedMoments Subset(int[] series, int lags)
    {
        List<int> kept = [0];
        foreach (int lag in LagsInOrder(lags))
        {
            kept.AddRange(series.Select(one => Column(one, lag)));
        }

        double[] crossProducts = Dense.Fill(kept.Count, kept.Count, (i, j) => this[kept[i], kept[j]]);
        return new(crossProducts, Array.ConvertAll(series, one => Means[one]), lags);
    }

    /// <summary>The correlation of each series at a lag, by row, with each series today, by column.</summary>
    public double[] Correlations(int lag) =>
        Dense.Fill(Means.Length, Means.Length, (i, j) => Correlation(Column(i, lag), Column(j, lag: 0)));

    /// <summary>Today, which is lag 0, comes last.</summary>
    private static IEnumerable<int> LagsInOrder(int lags) => Enumerable.Range(1, lags).Append(0);

    private int Column(int series, int lag)
    {
        int block = lag == 0 ? Lags : lag - 1;
        return 1 + (block * Means.Length) + series;
    }

    private double Correlation(int i, int j) => Centred(i, j) / Math.Sqrt(Centred(i, i) * Centred(j, j));

    private double Centred(int i, int j) => this[i, j] - (this[0, i] * this[0, j] / RowCount);
}
