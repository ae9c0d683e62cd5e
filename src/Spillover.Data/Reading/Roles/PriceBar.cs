using MathNet.Numerics.Statistics;

namespace Spillover.Data;

/// <summary>The columns of a price bar, known by their values and so in any language.</summary>
/// <param name="Close">The close; null where the values do not tell it from the open.</param>
/// <param name="High">The high.</param>
/// <param name="Low">The low.</param>
/// <param name="Inside">The prices that lie between the two.</param>
internal sealed record PriceBar(Column? Close, Column High, Column Low, Column[] Inside)
{
    /// <summary>The search is cubic, and a table with more columns than this is one of assets.</summary>
    public const int MostColumns = 40;

    /// <summary>Vendors' highs and lows are now and then beaten by their own close.</summary>
    private const double NearlyAlways = 0.95;

    /// <summary>Without an open, a bar is told from three close-lying assets only in a table this narrow.</summary>
    private const int MostColumnsWithoutOpen = 5;

    /// <summary>True where, as on a small exchange, many days have one price and so no range.</summary>
    public bool IsThin { get; private init; }

    /// <summary>The bar among some columns, or null.</summary>
    /// <param name="values">Each column's numbers in some consecutive rows, oldest first, with NaN for a gap.</param>
    public static PriceBar? Find(Dictionary<Column, double[]> values)
    {
        var columns = values.Keys;
        var under = columns.ToDictionary(
            high => high,
            high => columns.Where(other => other != high && IsNeverBelow(values[high], values[other])).ToHashSet()
        );
        List<PriceBar> bars = [];
        foreach (var high in columns)
        {
            foreach (var low in under[high].Where(low => IsDailyRange(values[high], values[low])))
            {
                Column[] inside =
                [
                    .. columns.Where(price => under[high].Contains(price) && under[price].Contains(low)),
                ];
                bool isThin = inside.Length > 0 && IsOftenFlat(values[high], values[low]);
                Column[] moving = Array.FindAll(inside, price =>
                    isThin || Roams(values[price], values[high], values[low])
                );
                var close = moving.Length == 1 ? moving[0] : CloseByOpen(moving, values);
                bool isConfirmed = isThin || (moving.Length > 1 && close is not null);
                if (isConfirmed || (moving.Length > 0 && values.Count <= moving.Length + MostColumnsWithoutOpen - 1))
                {
                    bars.Add(new(close, high, low, inside) { IsThin = isThin });
                }
            }
        }

        // Bands and limits enclose a bar too, so the narrowest pair is its own.
        double Range(PriceBar bar) => Distance(values[bar.High], values[bar.Low]);

        return bars.OrderByDescending(bar => bar.Inside.Length > 1 && bar.Close is not null)
            .ThenByDescending(bar => bar.IsThin ? bar.Inside.Length : 0)
            .ThenBy(Range)
            .FirstOrDefault();
    }

    /// <summary>The column whose last value another column, the open, starts from; null if none plainly does.</summary>
    public static Column? CloseByOpen(Column[] prices, Dictionary<Column, double[]> values)
    {
        double Gap(Column open, Column close) => Distance([.. values[open].Skip(1)], values[close]);

        var pairs =
            from open in prices
            from close in prices
            let gap = Gap(open, close)
            where open != close && gap < Gap(close, close)
            where gap < 0.75 * Gap(close, open) || IsPlainOnActiveDays(values[open], values[close])
            orderby gap / Gap(close, close)
            select close;
        return pairs.FirstOrDefault();
    }

    /// <summary>
    /// Days with a single price say nothing of the order of two columns, so only the others are asked.
    /// </summary>
    private static bool IsPlainOnActiveDays(double[] open, double[] close)
    {
        const double StandardErrors = 3;
        int[] active = [.. Enumerable.Range(1, Math.Max(0, open.Length - 2)).Where(day => open[day] != close[day])];
        double Lead(int day) =>
            Math.Abs(close[day] - open[day - 1])
            + Math.Abs(close[day + 1] - open[day])
            - Math.Abs(open[day] - close[day - 1])
            - Math.Abs(open[day + 1] - close[day]);

        double[] leads = Finite(active.Select(Lead));
        bool areFew = 3 * active.Length < 2 * open.Length && leads.Length >= MajorityVote.EnoughRows;
        return areFew && leads.Mean() > StandardErrors * leads.StandardDeviation() / Math.Sqrt(leads.Length);
    }

    /// <summary>Different assets seldom have the very same price, unless it is a rate that stays put.</summary>
    private static bool IsOftenFlat(double[] high, double[] low)
    {
        double[] flat = [.. high.Where((price, day) => price == low[day])];
        return 2 * flat.Length > high.Length && flat.Distinct().Count() >= MajorityVote.EnoughRows;
    }

    private static bool IsNeverBelow(double[] upper, double[] lower)
    {
        double[] margins = Finite(upper.Zip(lower, (high, low) => high - low));

        // Where most days have one price, the others must show the order by themselves.
        var telling = margins.Most(margin => margin == 0) ? margins.Where(margin => margin != 0) : margins;
        return margins.Length >= MajorityVote.EnoughRows
            && MajorityVote.ShareOf(telling, margin => margin >= 0) >= NearlyAlways
            && margins.Any(margin => margin > 0);
    }

    /// <summary>
    /// A day's range is of the size of a day's move, and changes daily. A spread between assets persists.
    /// </summary>
    private static bool IsDailyRange(double[] high, double[] low)
    {
        double[] ranges = Finite(high.Zip(low, (top, bottom) => top - bottom));
        double range = ranges.Average();
        double level = Finite(low).Average();
        bool isOfPrices = range < 0.3 * level;
        return isOfPrices && range < 8 * Move(high) && Move(ranges) > 0.1 * range;
    }

    /// <summary>
    /// A close is near the high one day and near the low the next. The middle of three yields stays put.
    /// </summary>
    private static bool Roams(double[] price, double[] high, double[] low)
    {
        double[] places = Finite(price.Select((value, row) => (value - low[row]) / (high[row] - low[row])));
        return Move(places) > 0.15;
    }

    private static double Move(double[] values) => Finite(values.Steps()).DefaultIfEmpty().Average(Math.Abs);

    /// <summary>The mean gap between two columns; infinite where too few rows have both to tell.</summary>
    private static double Distance(double[] first, double[] second)
    {
        double[] gaps = Finite(first.Zip(second, (one, other) => one - other));
        return gaps.Length + 1 < MajorityVote.EnoughRows ? double.PositiveInfinity : gaps.Average(Math.Abs);
    }

    private static double[] Finite(IEnumerable<double> values) => [.. values.Where(double.IsFinite)];
}
