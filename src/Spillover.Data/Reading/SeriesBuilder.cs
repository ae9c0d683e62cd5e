namespace Spillover.Data;

/// <summary>Puts one ticker's rows in date order, and makes its series from the columns read.</summary>
internal sealed class SeriesBuilder
{
    private readonly Sheet sheet;
    private readonly TableShape shape;
    private readonly Dictionary<int, List<double>> numbers;
    private readonly List<int> lines;
    private readonly List<string> notes;
    private readonly Timeline timeline;

    /// <summary>The first row of each date, and the further rows that repeat a date.</summary>
    private readonly List<int> kept = [];
    private readonly List<(int Position, int Row)> repeats = [];

    public SeriesBuilder(
        Sheet sheet,
        TableShape shape,
        Dictionary<int, List<double>> numbers,
        List<int> lines,
        DateOnly[]? days,
        List<int> rows,
        List<string> notes
    )
    {
        (this.sheet, this.shape, this.numbers, this.lines, this.notes) = (sheet, shape, numbers, lines, notes);
        foreach (int row in days is null ? rows.AsEnumerable() : rows.OrderBy(row => days[row]))
        {
            if (days is not null && kept.Count > 0 && days[kept[^1]] == days[row])
            {
                repeats.Add((kept.Count - 1, row));
            }
            else
            {
                kept.Add(row);
            }
        }

        timeline = days is null
            ? Timeline.Numbered(kept.Count)
            : new([.. kept.Select(row => days[row])], isDated: true);
        Note(days is null, $"{sheet.FileName} has no dates, so its rows are taken in file order, oldest first.");
        Note(
            repeats.Count > 0,
            $"{sheet.FileName}: {Wording.Count(repeats.Count, "row")} repeated a date without contradicting it, and counted once."
        );
    }

    public LoadedSeries Build(SeriesColumns series)
    {
        int column = series.Close;
        double[] close = Values(column);
        if (
            series.Adjusted >= 0
            && Values(series.Adjusted) is var adjusted
            && adjusted.Where((value, i) => !double.IsNaN(value) && value != close[i]).Any()
        )
        {
            Note(
                true,
                $"'{series.Name}': '{shape.Titles[series.Adjusted]}' differs from '{shape.Titles[column]}', so the adjusted close was taken."
            );
            (column, close) = (series.Adjusted, adjusted);
        }

        if (close.All(double.IsNaN))
        {
            throw new SpilloverException(
                $"{sheet.Place(shape.FirstLine, column, shape.Titles[column])}'{series.Name}' has no value on any line. Delete it, or choose the other series with --columns."
            );
        }

        Panel AsPanel(double[] values) => new(new([series.Name], shape.IsSimulated), timeline, values, "Data");
        return new(
            series.Name,
            $"{sheet.FileName}, {(shape.Titles[column].Length > 0 ? shape.Titles[column] : $"column {column + 1}")}",
            AsPanel(close),
            series.High < 0 ? null : AsPanel(Values(series.High)),
            series.Low < 0 ? null : AsPanel(Values(series.Low)),
            Locator(sheet, timeline, kept, lines, column, shape.Titles[column])
        );
    }

    /// <summary>Static, so that the result does not keep the columns in memory.</summary>
    private static Func<DateOnly, string> Locator(
        Sheet sheet,
        Timeline timeline,
        List<int> kept,
        List<int> lines,
        int column,
        string heading
    ) => date => sheet.Place(lines[kept[timeline.OnOrBefore(date)]], column, heading);

    private double[] Values(int column)
    {
        var all = numbers[column];
        double[] values = Dense.Fill(kept.Count, position => all[kept[position]]);
        foreach (var (position, row) in repeats.Where(repeat => !double.IsNaN(all[repeat.Row])))
        {
            values[position] =
                double.IsNaN(values[position]) || values[position] == all[row]
                    ? all[row]
                    : throw new SpilloverException(
                        Invariant(
                            $"{sheet.Place(lines[row], column, shape.Titles[column])}{timeline.Label(position)} has two prices, {all[row]} here and {values[position]} on line {lines[kept[position]]}. Keep one row for each date."
                        )
                    );
        }

        return values;
    }

    private void Note(bool applies, string note)
    {
        if (applies && !notes.Contains(note))
        {
            notes.Add(note);
        }
    }
}
