namespace Spillover;

// Pairs over time. For pairs of groups, call these on the result of Grouped.
public sealed partial class ConnectednessSeries
{
    /// <summary>Computes net pairwise spillovers at every date.</summary>
    /// <remarks>ConnectednessApproach's NPDC has the opposite sign.</remarks>
    /// <param name="pairs">Such as <c>("Gold", "Yen")</c>. Without any, every pair once.</param>
    /// <returns>One series for each pair, in percentage points. "A → B" is positive while A drives B.</returns>
    /// <exception cref="SpilloverException">No asset has one of the names.</exception>
    public Panel NetPairwise(params IEnumerable<(string From, string To)> pairs)
    {
        var chosen = PositionsOf(pairs, orElse: EveryPair());
        var net = OverTime(NamesOf(chosen, "→"), "Net pairwise spillovers", Units.Points, (position, pair) =>
            ConnectednessTable.NetOfPair(Tables[position], Assets.Count, chosen[pair].From, chosen[pair].To)
        );
        return net.As(SeriesKind.DirectedPairs);
    }

    /// <summary>Takes cells of the table at every date.</summary>
    /// <param name="pairs">Such as <c>("Gold", "Yen")</c>. Without any, every pair in both directions.</param>
    /// <returns>One series for each pair: "A → B" is the percent of B's variance that A explains.</returns>
    /// <exception cref="SpilloverException">No asset has one of the names.</exception>
    public Panel GrossPairwise(params IEnumerable<(string From, string To)> pairs)
    {
        var bothWays = EveryPair().SelectMany(pair => new[] { pair, (pair.To, pair.From) });
        var chosen = PositionsOf(pairs, orElse: bothWays);
        var gross = OverTime(NamesOf(chosen, "→"), "Pairwise spillovers", Units.Percent, (position, pair) =>
            Tables[position][(chosen[pair].To * Assets.Count) + chosen[pair].From]
        );
        return gross.As(SeriesKind.DirectedPairs);
    }

    /// <summary>Computes the pairwise connectedness index at every date.</summary>
    /// <param name="pairs">Such as <c>("Gold", "Yen")</c>. Without any, every pair once.</param>
    /// <returns>One series for each pair, in percent. It has no direction: "A ↔ B".</returns>
    /// <exception cref="SpilloverException">No asset has one of the names.</exception>
    public Panel PairwiseIndex(params IEnumerable<(string From, string To)> pairs)
    {
        var chosen = PositionsOf(pairs, orElse: EveryPair());
        var index = OverTime(NamesOf(chosen, "↔"), "Pairwise connectedness index", Units.Percent, (position, pair) =>
            ConnectednessTable.IndexOfPair(Tables[position], Assets.Count, chosen[pair].From, chosen[pair].To)
        );
        return index.As(SeriesKind.Other);
    }

    /// <summary>Finds the pairs whose net spillover is largest in size on average.</summary>
    /// <remarks>The size is taken before the mean, so a pair that changes sides still counts as strong.</remarks>
    /// <param name="count">How many pairs at most, from 1.</param>
    /// <returns>
    /// The pairs, the strongest first. In each, the asset that drives the other on average comes first.
    /// </returns>
    /// <exception cref="SpilloverException">The count is out of range.</exception>
    public IReadOnlyList<(string From, string To)> StrongestPairs(int count = 6)
    {
        Require.InRange(count, 1, Require.MaxSeries * Require.MaxSeries, "The number of pairs");
        (int From, int To)[] pairs = [.. EveryPair()];
        var signed = new double[pairs.Length];
        var size = new double[pairs.Length];
        foreach (int position in Enumerable.Range(0, Count).Except(Missing))
        {
            var percent = Tables[position];
            for (int pair = 0; pair < pairs.Length; pair++)
            {
                double net = ConnectednessTable.NetOfPair(percent, Assets.Count, pairs[pair].From, pairs[pair].To);
                signed[pair] += net;
                size[pair] += Math.Abs(net);
            }
        }

        (string From, string To) DriverFirst(int pair)
        {
            var (first, second) = (Assets[pairs[pair].From], Assets[pairs[pair].To]);
            return signed[pair] >= 0 ? (first, second) : (second, first);
        }

        var strongestFirst = Enumerable.Range(0, pairs.Length).OrderByDescending(pair => size[pair]);
        return [.. strongestFirst.Take(count).Select(DriverFirst)];
    }

    /// <summary>Counts the other assets that each asset drives on balance, at every date.</summary>
    /// <returns>One series for each asset, from 0 to N − 1.</returns>
    public Panel DominatedPartners() =>
        OverTime(Assets, "Dominated partners", ConnectednessTable.PartnersUnit, (position, asset) =>
            ConnectednessTable.CountDominated(Tables[position], Assets.Count, asset)
        );

    /// <summary>Computes <see cref="ConnectednessTable.WithinGroups"/> at every date.</summary>
    /// <param name="groups">An asset in no group is a group of its own, and gets 0.</param>
    /// <returns>One series for each group, in percent.</returns>
    /// <exception cref="SpilloverException">A member is unknown, or is in two groups.</exception>
    public Panel WithinGroups(params IEnumerable<AssetGroup> groups)
    {
        var partition = AssetGroup.Partition(Tables.Labels, groups);
        return OverTime(partition.Select(group => group.Name), "Within groups", Units.Percent, (position, group) =>
        {
            int[] members = partition[group].Members;
            return ConnectednessTable.SumAmong(Tables[position], Assets.Count, members) / members.Length;
        });
    }

    /// <summary>Splits TCI at every date into what stays within groups and what crosses them.</summary>
    /// <param name="groups">An asset in no group is a group of its own.</param>
    /// <returns>The series "Internal" and "External", in percent.</returns>
    /// <exception cref="SpilloverException">A member is unknown, or is in two groups.</exception>
    public Panel SplitTci(params IEnumerable<AssetGroup> groups)
    {
        var partition = AssetGroup.Partition(Tables.Labels, groups);
        int size = Assets.Count;
        double[] within = Dense.Fill(Count, position =>
            partition.Sum(group => ConnectednessTable.SumAmong(Tables[position], size, group.Members)) / size
        );
        var parts = OverTime(
            ["Internal", "External"],
            "TCI within and between groups",
            Units.Percent,
            (position, part) => part == 0 ? within[position] : Tci[position, 0] - within[position]
        );
        return parts.As(SeriesKind.Variants);
    }

    private IEnumerable<(int From, int To)> EveryPair()
    {
        for (int first = 0; first < Assets.Count; first++)
        {
            for (int second = first + 1; second < Assets.Count; second++)
            {
                yield return (first, second);
            }
        }
    }

    private (int From, int To)[] PositionsOf(
        IEnumerable<(string From, string To)> pairs,
        IEnumerable<(int From, int To)> orElse
    )
    {
        if (Assets.Count < 2)
        {
            throw new SpilloverException($"There is only '{Assets[0]}', so there is no pair. Keep two or more apart.");
        }

        (int From, int To)[] named = [.. pairs.Select(PositionOf).Distinct()];
        return named.Length > 0 ? named : [.. orElse];
    }

    private (int From, int To) PositionOf((string From, string To) pair)
    {
        int from = Tables.Labels.IndexOf(pair.From);
        int to = Tables.Labels.IndexOf(pair.To);
        if (from == to)
        {
            throw new SpilloverException($"'{Assets[from]}' is paired with itself. Name two different series.");
        }

        return (from, to);
    }

    private IEnumerable<string> NamesOf((int From, int To)[] pairs, string arrow) =>
        pairs.Select(pair => $"{Assets[pair.From]} {arrow} {Assets[pair.To]}");

    /// <summary>A panel from the value of each position and column. A missing window gives missing values.</summary>
    private Panel OverTime(IEnumerable<string> names, string title, string unit, Func<int, int, double> value)
    {
        var labels = Tables.Labels.With(names);
        Require.Memory(
            (double)Count * labels.Count,
            Invariant($"A table of {labels.Count:N0} pairs at {Count:N0} dates"),
            "Name the pairs that you need."
        );
        double[] values = Dense.Fill(Count, labels.Count, (position, column) =>
            Tables.States[position] == WindowState.Missing ? double.NaN : value(position, column)
        );
        return new(labels, Tables.Timeline, values, title, unit) { IsMeasure = true, Notes = Tables.Notes };
    }
}
