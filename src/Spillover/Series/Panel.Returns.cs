namespace Spillover;

/// <summary>How prices become the series that the VAR is fitted to.</summary>
public enum Transform
{
    /// <summary>100 (P[t] − P[t−1]) / P[t−1], as in the paper.</summary>
    Simple,

    /// <summary>100 ln(P[t] / P[t−1]).</summary>
    Log,

    /// <summary>The values as they are: they already are returns or volatilities.</summary>
    None,

    /// <summary>The log of Parkinson's daily variance, (ln High − ln Low)² / (4 ln 2).</summary>
    Parkinson,
}

// From prices to returns.
public sealed partial class Panel
{
    /// <summary>Replaces the named prices by their reciprocals, which turns yen per dollar into dollars per yen.</summary>
    public Panel Invert(params IEnumerable<string> assets)
    {
        var inverted = assets.Select(Labels.IndexOf).ToHashSet();
        RequirePositive(inverted);
        return Like(
            Labels,
            Timeline,
            Dense.Fill(RowCount, Width, (row, column) =>
                inverted.Contains(column) ? 1 / this[row, column] : this[row, column]
            )
        );
    }

    /// <summary>Returns in percent from one row to the next, dated at the later row. Align the prices first.</summary>
    public Panel Returns(Transform transform = Transform.Simple)
    {
        if (transform == Transform.None)
        {
            return this;
        }

        if (transform == Transform.Parkinson)
        {
            throw new SpilloverException(
                "Parkinson's variance needs highs and lows, and a panel holds one price a day. Call Returns on MarketData that has both."
            );
        }

        if (RowCount < 2)
        {
            throw new SpilloverException(
                $"A return needs two prices, and the data have {Wording.Count(RowCount, "row")}. Use a longer period."
            );
        }

        RequireComplete();
        RequirePositive(Enumerable.Range(0, Width));
        double[] returns = Dense.Fill(RowCount - 1, Width, (row, column) =>
            100
            * (
                transform == Transform.Log
                    ? Math.Log(this[row + 1, column] / this[row, column])
                    : (this[row + 1, column] - this[row, column]) / this[row, column]
            )
        );
        return new(
            Labels,
            Timeline.Slice(1, RowCount - 1),
            returns,
            transform == Transform.Log ? "Log returns" : "Returns",
            Units.Percent
        );
    }

    internal void RequirePositive(IEnumerable<int> columns, Func<string, DateOnly, string>? locate = null)
    {
        foreach (int column in columns)
        {
            double[] prices = Column(column);
            int row = Array.FindIndex(prices, price => price <= 0);
            if (row < 0)
            {
                continue;
            }

            string remedy =
                prices.Count(price => price < 0) > prices.Length / 5
                    ? "Many of its values are negative, so these look like returns, not prices: use --transform none (Transform.None)."
                    : "A return needs prices above zero. Blank that cell, cut the period with --from or --to, or pass price changes with --transform none.";
            throw new SpilloverException(
                Invariant(
                    $"{locate?.Invoke(Labels[column], Timeline.Dates[row])}'{Labels[column]}' is {prices[row]} at {Timeline.Label(row)}. {remedy}"
                )
            );
        }
    }
}
