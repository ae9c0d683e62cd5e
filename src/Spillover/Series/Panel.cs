using Deedle;

namespace Spillover;

/// <summary>Named series on common, ascending dates: prices, returns or rolling measures. NaN marks a missing value.</summary>
public sealed partial class Panel : IResult
{
    internal Panel(Labels labels, Timeline timeline, double[] values, string title, string unit = "")
    {
        Labels = labels;
        Timeline = timeline;
        Values = values;
        Title = title;
        Unit = unit;
    }

    /// <summary>What the series are.</summary>
    public string Title { get; }

    /// <summary>Their unit, where it is known.</summary>
    public string Unit { get; }

    /// <summary>The names of the series.</summary>
    public IReadOnlyList<string> Assets => Labels;

    /// <summary>The date of each row; empty for data without dates.</summary>
    public IReadOnlyList<DateOnly> Dates => Timeline.IsDated ? Array.AsReadOnly(Timeline.Dates) : [];

    /// <summary>The number of rows.</summary>
    public int RowCount => Timeline.Count;

    /// <summary>True for simulated data. Everything computed from them says so in its title.</summary>
    public bool IsSimulated => Labels.IsSimulated;

    /// <summary>The usual time from row to row: "day", "week", "month", "quarter" or "year"; else "row".</summary>
    public string Step => Timeline.Step;

    /// <summary>What a reader must know about how the values came about.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    internal Labels Labels { get; }

    internal Timeline Timeline { get; }

    /// <summary>Row-major.</summary>
    internal double[] Values { get; }

    internal int Width => Labels.Count;

    /// <summary>True for a computed measure, which shows as a chart; data show as a table.</summary>
    internal bool IsMeasure { get; init; }

    /// <summary>True when the columns are an estimate and the two ends of its interval.</summary>
    internal bool IsBand { get; init; }

    /// <summary>The value in a row and column.</summary>
    public double this[int row, int column] => Values.Row(row, Width)[column];

    /// <summary>A copy of one series.</summary>
    public double[] this[string asset] => Column(Labels.IndexOf(asset));

    /// <summary>A panel from named arrays of one length. Rows are sorted by date; without dates they are numbered.</summary>
    public static Panel FromColumns(
        IEnumerable<(string Name, double[] Values)> columns,
        IEnumerable<DateOnly>? dates = null
    )
    {
        (string Name, double[] Values)[] all = [.. columns];
        var labels = new Labels(all.Select(column => column.Name));
        int[]? order = null;
        var timeline = dates is null ? Timeline.Numbered(all[0].Values.Length) : Timeline.Sorted([.. dates], out order);
        foreach (var (name, values) in all.Where(column => column.Values.Length != timeline.Count))
        {
            throw new SpilloverException(
                $"'{name}' has {values.Length} values where {timeline.Count} are expected. Give every series one value a row, with NaN for a gap."
            );
        }

        return new(
            labels,
            timeline,
            Dense.Fill(timeline.Count, all.Length, (row, column) => all[column].Values[order?[row] ?? row]),
            "Data"
        );
    }

    /// <summary>A panel from a Deedle frame of numbers. Row keys that are dates are kept.</summary>
    public static Panel FromFrame<TRow>(Frame<TRow, string> frame) => Frames.ToPanel(frame);

    /// <summary>Panels side by side on the union of their dates. A panel of one series takes the name given.</summary>
    public static Panel Join(params (string Name, Panel Panel)[] parts)
    {
        var labels = new Labels(
            parts.SelectMany(part =>
                part.Panel.Width == 1 ? [part.Name] : part.Panel.Assets.Select(asset => $"{part.Name} {asset}".Trim())
            ),
            parts.Any(part => part.Panel.IsSimulated)
        );
        var first = parts[0].Panel;
        if (parts.Any(part => part.Panel.Timeline.IsDated != first.Timeline.IsDated))
        {
            throw new SpilloverException(
                "Some of the series have dates and some have none, so their rows cannot be matched. Give dates to all of them, or to none."
            );
        }

        DateOnly[] dates = [.. parts.SelectMany(part => part.Panel.Timeline.Dates).Distinct().Order()];
        Require.Memory(
            (double)dates.Length * labels.Count,
            $"A table of {dates.Length} dates and {labels.Count} series",
            "Use fewer series, or series that share more dates."
        );
        var values = new double[dates.Length * labels.Count];
        Array.Fill(values, double.NaN);
        int offset = 0;
        foreach (var (_, panel) in parts)
        {
            for (int row = 0, at = 0; row < panel.RowCount; at++)
            {
                if (dates[at] == panel.Timeline.Dates[row])
                {
                    panel.Values.Row(row++, panel.Width).CopyTo(values.AsSpan((at * labels.Count) + offset));
                }
            }

            offset += panel.Width;
        }

        return new(labels, new(dates, first.Timeline.IsDated), values, first.Title, first.Unit)
        {
            IsMeasure = first.IsMeasure,
        };
    }

    /// <summary>The values of one row.</summary>
    public AssetValues Row(int row) =>
        new(Labels, Values.Row(row, Width).ToArray(), $"{Title} at {Timeline.Label(row)}", Unit);

    /// <summary>A copy as a Deedle frame. Data without dates count days from 0001-01-01.</summary>
    public Frame<DateTime, string> ToFrame() =>
        Frames.FromColumns(Array.ConvertAll(Timeline.Dates, date => date.ToDateTime(default)), Assets, (row, column) =>
            this[row, column]
        );

    /// <summary>A copy as a MathNet matrix, one row a date.</summary>
    public Matrix<double> ToMatrix() => Dense.ToMatrix(Values, Width);

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable()];

    /// <summary>The first and last rows as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable ToTable() =>
        new(Labels.Caption(Wording.WithUnit(Title, Unit)), [Timeline.Heading, .. Assets], RowCount, (row, column) =>
            column == 0 ? Timeline.Key(row) : this[row, column - 1]
        )
        {
            IsSeries = true,
            Notes = Notes,
        };

    internal double[] Column(int column) => Dense.Fill(RowCount, row => Values[(row * Width) + column]);

    internal void RequireComplete()
    {
        int bad = Values.AsSpan().IndexOfAnyExceptInRange(double.MinValue, double.MaxValue);
        if (bad >= 0)
        {
            throw new SpilloverException(
                $"'{Labels[bad % Width]}' is {(double.IsNaN(Values[bad]) ? "missing (NaN)" : "infinite")} at {Timeline.Label(bad / Width)}. "
                    + "Correct the value, or drop the rows with gaps by calling Align()."
            );
        }
    }
}
