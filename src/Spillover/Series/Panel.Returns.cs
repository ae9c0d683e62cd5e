namespace Spillover;

// From prices to returns.
public sealed partial class Panel
{
    /// <summary>Replaces the named prices by their reciprocals: yen per dollar become dollars per yen.</summary>
    /// <param name="assets">The series to invert.</param>
    /// <returns>A copy with those series replaced.</returns>
    /// <exception cref="SpilloverException">A name is unknown, or one of those prices is not above zero.</exception>
    public Panel Invert(params IEnumerable<string> assets)
    {
        var inverted = assets.Select(Labels.IndexOf).ToHashSet();
        RequirePositive(inverted);
        double Price(int row, int column) => inverted.Contains(column) ? 1 / this[row, column] : this[row, column];
        return Like(Labels, Timeline, Dense.Fill(RowCount, Width, Price));
    }

    /// <summary>Computes the change from each row to the next.</summary>
    /// <remarks>Align the prices first.</remarks>
    /// <param name="transform">The kind of change; <see cref="Transform.None"/> leaves the values as they are.</param>
    /// <returns>Returns in percent, or differences in the series' own units, dated at the later row.</returns>
    /// <exception cref="SpilloverException">
    /// The panel has a gap or under two rows, a return meets a price that is not above zero, or the transform needs
    /// more than closes.
    /// </exception>
    public Panel Returns(Transform transform = Transform.Simple) =>
        transform switch
        {
            _ when Withheld is not null => Withheld.Returns(this, transform),
            Transform.None => this,
            Transform.Simple => PercentChanges("Returns", (before, after) => 100 * ((after - before) / before)),
            Transform.Log => PercentChanges("Log returns", (before, after) => 100 * Math.Log(after / before)),
            Transform.Difference => Differences(),
            _ => throw NeedsMoreThanCloses(transform),
        };

    internal void RequirePositive(IEnumerable<int> columns, Func<string, DateOnly, string>? locate = null)
    {
        int[] faulty = [.. columns.Where(column => Array.Exists(Column(column), price => price <= 0))];
        if (faulty.Length > 0)
        {
            throw NonPositivePrices.Error(this, faulty, locate);
        }
    }

    private static SpilloverException NeedsMoreThanCloses(Transform transform) =>
        new(
            transform switch
            {
                Transform.Parkinson => "Parkinson's variance needs highs and lows, and a panel holds one price a day. "
                    + "Call Returns on MarketData that has both.",
                Transform.Realized => "Realized variance needs intraday prices, and a panel holds one price a day. "
                    + "Read rows that have a time of day, or choose another transform.",
                _ => $"{transform} is not a transform. Choose from: {Wording.List(Enum.GetNames<Transform>())}.",
            }
        );

    private Panel PercentChanges(string title, Func<double, double, double> change)
    {
        RequireTwoCompleteRows();
        RequirePositive(Enumerable.Range(0, Width));
        return Changes(title, Units.Percent, change);
    }

    private Panel Differences()
    {
        RequireTwoCompleteRows();
        return Changes("Differences", unit: "", (before, after) => after - before);
    }

    private Panel Changes(string title, string unit, Func<double, double, double> change)
    {
        int count = RowCount - 1;
        double[] changes = Dense.Fill(count, Width, (row, column) => change(this[row, column], this[row + 1, column]));
        return new(Labels, Timeline.Slice(1, count), changes, title, unit)
        {
            IsDifferences = unit != Units.Percent,
            LookAhead = LookAhead,
        };
    }

    private void RequireTwoCompleteRows()
    {
        if (RowCount < 2)
        {
            throw new SpilloverException(
                $"A return needs two prices, and the data have {Wording.Count(RowCount, "row")}. Use a longer period."
            );
        }

        RequireComplete();
    }
}
