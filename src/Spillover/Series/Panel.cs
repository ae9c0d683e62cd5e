namespace Spillover;

/// <summary>Named series on common, ascending dates: prices, returns or rolling measures. NaN marks a gap.</summary>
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

    /// <summary>Gets what the series are.</summary>
    public string Title { get; }

    /// <summary>Gets the unit of the series, such as "percent"; empty where it is not known.</summary>
    public string Unit { get; }

    /// <summary>Gets the names of the series.</summary>
    public IReadOnlyList<string> Assets => Labels;

    /// <summary>Gets the date of each row; empty for data without dates.</summary>
    public IReadOnlyList<DateOnly> Dates => Timeline.IsDated ? Array.AsReadOnly(Timeline.Dates) : [];

    /// <summary>Gets the number of rows.</summary>
    public int RowCount => Timeline.Count;

    /// <summary>Gets whether the data are simulated. Everything computed from such data says so in its title.</summary>
    public bool IsSimulated => Labels.IsSimulated;

    /// <summary>Gets the usual time from row to row: "day", "week", "month", "quarter" or "year"; else "row".</summary>
    public string Step => Timeline.Step;

    /// <summary>Gets what a reader must know about how the values came about.</summary>
    public IReadOnlyList<string> Notes { get; internal init; } = [];

    internal Labels Labels { get; }

    internal Timeline Timeline { get; }

    /// <summary>Row-major.</summary>
    internal double[] Values
    {
        get => Withheld is null ? field : throw Withheld.Refusal("This step");
    }

    internal int Width => Labels.Count;

    /// <summary>True for a computed measure, which shows as a chart; data show as a table.</summary>
    internal bool IsMeasure { get; init; }

    /// <summary>True when the columns are an estimate and the two ends of its interval.</summary>
    internal bool IsBand { get; init; }

    internal SeriesKind Kind { get; init; }

    /// <summary>True for changes in each series' own unit, which unlike returns cannot be compared in size.</summary>
    internal bool IsDifferences { get; init; }

    /// <summary>A clause that says why a row depends on later data; null where none does.</summary>
    internal string? LookAhead { get; init; }

    /// <summary>Gets the value in a row and column; NaN marks a gap.</summary>
    /// <param name="row">The row, counted from 0.</param>
    /// <param name="column">The column, counted from 0.</param>
    public double this[int row, int column] => Values.Row(row, Width)[column];

    /// <summary>Gets a copy of one series, oldest value first.</summary>
    /// <param name="asset">The name of the series.</param>
    /// <exception cref="SpilloverException">No series has this name.</exception>
    public double[] this[string asset] => Column(Labels.IndexOf(asset));

    /// <summary>Makes a panel from named arrays of one length.</summary>
    /// <param name="columns">Each series' name and values, with NaN for a gap. They are copied.</param>
    /// <param name="dates">The date of each row, in any order; null numbers the rows.</param>
    /// <returns>A panel whose rows are sorted by date.</returns>
    /// <exception cref="SpilloverException">The arrays differ in length, or a name or a date comes twice.</exception>
    public static Panel FromColumns(
        IEnumerable<(string Name, double[] Values)> columns,
        IEnumerable<DateOnly>? dates = null
    )
    {
        (string Name, double[] Values)[] all = [.. columns];
        var labels = new Labels(all.Select(column => column.Name));
        int[]? order = null;
        var timeline = dates is null ? Timeline.Numbered(all[0].Values.Length) : Timeline.Sorted([.. dates], out order);
        RequireLength(all, timeline.Count);

        double ValueAt(int row, int column) => all[column].Values[order is null ? row : order[row]];
        return new(labels, timeline, Dense.Fill(timeline.Count, all.Length, ValueAt), "Data");
    }

    /// <summary>Sets panels side by side.</summary>
    /// <param name="parts">
    /// Each panel, with a name. A panel of one series takes that name, and the series of a wider one get it as a
    /// prefix.
    /// </param>
    /// <returns>A panel on the union of their dates, with NaN where a part has no value.</returns>
    /// <exception cref="SpilloverException">Only some of the panels have dates, or a name comes twice.</exception>
    public static Panel Join(params (string Name, Panel Panel)[] parts)
    {
        var source = DataSources.Of(parts.Select(part => part.Panel.Labels.Source));
        var labels = new Labels(parts.SelectMany(JoinedNames), source);
        var panels = Array.ConvertAll(parts, part => part.Panel);
        var timeline = Timeline.Union(Array.ConvertAll(panels, panel => panel.Timeline));
        Require.Memory(
            (double)timeline.Count * labels.Count,
            $"A table of {timeline.Count} dates and {labels.Count} series",
            "Use fewer series, or series that share more dates."
        );

        var first = panels[0];
        var joined = new Panel(labels, timeline, new double[timeline.Count * labels.Count], first.Title, first.Unit)
        {
            IsMeasure = first.IsMeasure,
            Kind = panels.All(panel => panel.Kind == first.Kind) ? first.Kind : SeriesKind.Other,
            LookAhead = panels.Select(panel => panel.LookAhead).FirstOrDefault(clause => clause is not null),
        };
        Array.Fill(joined.Values, double.NaN);
        int firstColumn = 0;
        foreach (var panel in panels)
        {
            panel.CopyInto(joined, firstColumn);
            firstColumn += panel.Width;
        }

        return joined;
    }

    /// <summary>Takes the values of one row.</summary>
    /// <param name="row">The row, counted from 0.</param>
    /// <returns>One value for each series, in the panel's unit.</returns>
    public AssetValues Row(int row) =>
        new(Labels, Values.Row(row, Width).ToArray(), $"{Title} at {Timeline.Label(row)}", Unit);

    /// <summary>Copies the values to a MathNet matrix.</summary>
    /// <returns>A new matrix, with a row for each date and a column for each series.</returns>
    public Matrix<double> ToMatrix() => Dense.ToMatrix(Values, Width);

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable()];

    /// <summary>Formats the first and last rows as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable ToTable()
    {
        if (Withheld is not null)
        {
            return Withheld.Contents;
        }

        string title = Labels.Caption(Wording.WithUnit(Title, Unit));
        object Cell(int row, int column) => column == 0 ? Timeline.Key(row) : this[row, column - 1];
        return new(title, [Timeline.Heading, .. Assets], RowCount, Cell) { IsSeries = true, Notes = Notes };
    }

    internal double[] Column(int column) => Dense.Column(Values, column, Width);

    internal void RequireComplete()
    {
        // Only complete data are recorded.
        if (!HasRows)
        {
            return;
        }

        int bad = Values.AsSpan().IndexOfAnyExceptInRange(double.MinValue, double.MaxValue);
        if (bad < 0)
        {
            return;
        }

        var (row, column) = Math.DivRem(bad, Width);
        string fault = double.IsNaN(Values[bad]) ? "missing (NaN)" : "infinite";
        throw new SpilloverException(
            $"'{Labels[column]}' is {fault} at {Timeline.Label(row)}. "
                + "Correct the value, or drop the rows with gaps by calling Align()."
        );
    }

    private static IEnumerable<string> JoinedNames((string Name, Panel Panel) part) =>
        part.Panel.Width == 1 ? [part.Name] : part.Panel.Assets.Select(asset => $"{part.Name} {asset}".Trim());

    /// <summary>Copies each row to the same date of a panel that has all of these dates.</summary>
    private void CopyInto(Panel target, int firstColumn)
    {
        int targetRow = 0;
        for (int row = 0; row < RowCount; row++)
        {
            while (target.Timeline.Dates[targetRow] != Timeline.Dates[row])
            {
                targetRow++;
            }

            Values.Row(row, Width).CopyTo(target.Values.Row(targetRow, target.Width)[firstColumn..]);
        }
    }
}
