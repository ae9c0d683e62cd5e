namespace Spillover;

// Choosing and moving rows and columns.
public sealed partial class Panel
{
    /// <summary>Selects series by name.</summary>
    /// <param name="assets">The series to keep.</param>
    /// <returns>A panel of those series, in the order given.</returns>
    /// <exception cref="SpilloverException">A name is unknown or repeated, or none is given.</exception>
    public Panel Select(params IEnumerable<string> assets)
    {
        int[] kept = [.. assets.Select(Labels.IndexOf)];
        var labels = Labels.With(kept.Select(column => Labels[column]));
        double[] values = HasRows ? Dense.Fill(RowCount, kept.Length, (row, column) => this[row, kept[column]]) : [];
        return Like(labels, Timeline, values);
    }

    /// <summary>Leaves series out by name.</summary>
    /// <param name="assets">The series to leave out.</param>
    /// <returns>A panel of all the others.</returns>
    /// <exception cref="SpilloverException">A name is unknown, or no series is left.</exception>
    public Panel Without(params IEnumerable<string> assets)
    {
        var leftOut = assets.Select(asset => Labels[Labels.IndexOf(asset)]);
        return Select(Assets.Except(leftOut));
    }

    /// <summary>Keeps the rows from one date to another, both included.</summary>
    /// <param name="from">The first date; null leaves that end open.</param>
    /// <param name="to">The last date; null leaves that end open.</param>
    /// <returns>A panel of those rows.</returns>
    /// <exception cref="SpilloverException">The data have no dates, or no row lies between the two.</exception>
    public Panel Between(DateOnly? from, DateOnly? to)
    {
        if (from is null && to is null)
        {
            return this;
        }

        if (!Timeline.IsDated)
        {
            throw new SpilloverException(
                "The data have no dates, so they cannot be cut by date. Add a date column, or leave the dates out."
            );
        }

        var first = from ?? DateOnly.MinValue;
        var last = to ?? DateOnly.MaxValue;
        var kept = Where(row => Timeline.Dates[row] >= first && Timeline.Dates[row] <= last);
        if (kept.RowCount == 0 && RowCount > 0)
        {
            throw new SpilloverException(
                $"No row lies between {from?.Iso() ?? "the start"} and {to?.Iso() ?? "the end"}. "
                    + $"Choose dates within {Timeline.Period}."
            );
        }

        return kept;
    }

    /// <summary>Keeps a run of consecutive rows.</summary>
    /// <param name="start">The first row, counted from 0.</param>
    /// <param name="count">The number of rows.</param>
    /// <returns>A panel of those rows.</returns>
    /// <exception cref="SpilloverException">The run does not lie within the panel.</exception>
    public Panel Slice(int start, int count)
    {
        Require.InRange(start, 0, RowCount, "The first row");
        Require.InRange(count, 0, RowCount - start, "The number of rows");
        return Like(Labels, Timeline.Slice(start, count), Values.AsSpan(start * Width, count * Width).ToArray());
    }

    /// <summary>Keeps the dates on which every series has a value. Nothing is filled in.</summary>
    /// <returns>A panel without gaps, which may have no row.</returns>
    public Panel Align() => Where(row => !Values.Row(row, Width).Contains(double.NaN));

    /// <summary>
    /// Keeps the rows whose dates another panel has too, so that results from the two can be compared.
    /// </summary>
    /// <param name="other">The panel whose dates to keep.</param>
    /// <returns>A panel of the shared dates.</returns>
    /// <exception cref="SpilloverException">The two have no date in common.</exception>
    public Panel OnDatesOf(Panel other)
    {
        var shared = other.Dates.ToHashSet();
        var kept = Where(row => Timeline.IsDated && shared.Contains(Timeline.Dates[row]));
        if (kept.RowCount == 0)
        {
            throw new SpilloverException("The two panels have no date in common. Give both dates that overlap.");
        }

        return kept;
    }

    /// <summary>Moves some series earlier in time, against the others.</summary>
    /// <param name="assets">The series to move.</param>
    /// <param name="rows">How many rows they move; negative moves them later.</param>
    /// <returns>A panel without the rows that the move leaves incomplete.</returns>
    /// <exception cref="SpilloverException">A name is unknown, or the move is as long as the panel.</exception>
    public Panel Earlier(IEnumerable<string> assets, int rows = 1)
    {
        var moved = assets.Select(Labels.IndexOf).ToHashSet();
        if (moved.Count == 0)
        {
            return this;
        }

        Require.InRange(rows, 1 - RowCount, RowCount - 1, "The shift in rows");
        int count = RowCount - Math.Abs(rows);
        int start = Math.Max(0, -rows);
        double Shifted(int row, int column) => this[start + row + (moved.Contains(column) ? rows : 0), column];
        var shifted = Like(Labels, Timeline.Slice(start, count), Dense.Fill(count, Width, Shifted));
        if (rows <= 0)
        {
            return shifted;
        }

        string names = Wording.List(moved.Order().Select(column => Labels[column]));
        return shifted.LookingAhead($"{names} moved {Wording.Count(rows, "row")} earlier with {Setting.Earlier}");
    }

    internal Panel Like(Labels labels, Timeline timeline, double[] values) =>
        new(labels, timeline, values, Title, Unit)
        {
            IsMeasure = IsMeasure,
            IsDifferences = IsDifferences,
            Kind = Kind,
            Withheld = Withheld,
            LookAhead = LookAhead,
        };

    internal Panel Where(Func<int, bool> keep)
    {
        RequireRows("Choosing dates");
        int[] rows = [.. Enumerable.Range(0, RowCount).Where(keep)];
        if (rows.Length == RowCount)
        {
            return this;
        }

        double[] values = Dense.Fill(rows.Length, Width, (row, column) => this[rows[row], column]);
        return Like(Labels, Timeline.Pick(rows), values);
    }
}
