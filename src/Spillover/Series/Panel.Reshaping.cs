namespace Spillover;

// Choosing and moving rows and columns.
public sealed partial class Panel
{
    /// <summary>The named series, in the order given.</summary>
    public Panel Select(params IEnumerable<string> assets)
    {
        int[] kept = [.. assets.Select(Labels.IndexOf)];
        var labels = Labels.With(kept.Select(column => Labels[column]));
        double[] values = HasRows ? Dense.Fill(RowCount, kept.Length, (row, column) => this[row, kept[column]]) : [];
        return Like(labels, Timeline, values);
    }

    /// <summary>All series but the named ones.</summary>
    public Panel Without(params IEnumerable<string> assets)
    {
        var leftOut = assets.Select(asset => Labels[Labels.IndexOf(asset)]);
        return Select(Assets.Except(leftOut));
    }

    /// <summary>The rows from one date to another, both included. Null leaves that end open.</summary>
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

    /// <summary>A run of consecutive rows, counted from 0.</summary>
    public Panel Slice(int start, int count)
    {
        Require.InRange(start, 0, RowCount, "The first row");
        Require.InRange(count, 0, RowCount - start, "The number of rows");
        return Like(Labels, Timeline.Slice(start, count), Values.AsSpan(start * Width, count * Width).ToArray());
    }

    /// <summary>The dates on which every series has a value. Nothing is filled in.</summary>
    public Panel Align() => Where(row => !Values.Row(row, Width).Contains(double.NaN));

    /// <summary>The rows whose dates another panel has too, so that results from the two can be compared.</summary>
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

    /// <summary>Moves the named series some rows earlier, or later if negative.</summary>
    /// <remarks>The rows that this leaves incomplete are dropped.</remarks>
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
