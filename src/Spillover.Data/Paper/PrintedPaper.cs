using Deedle;

namespace Spillover.Data;

/// <summary>Sets what the paper prints beside a cell's own result. <see cref="Paper.InPrint"/> makes one.</summary>
/// <remarks>
/// A tick depends on the result alone. Only the reason for a difference comes from the scorecard, and only if the
/// result is the one that the scorecard computes from the same prices.
/// </remarks>
public sealed class PrintedPaper
{
    private const string OtherSettings = "not what the paper's settings give on these prices";

    private readonly DataSource source;
    private readonly Reproduction? reproduction;

    internal PrintedPaper(Panel? prices)
    {
        source = prices?.Labels.Source ?? DataSource.Own;
        reproduction = prices is null ? null : new(prices);
    }

    /// <summary>Compares a result with a table or section of the paper.</summary>
    /// <param name="where">The paper's table or section, such as "Table S5.1" or "Section 4.2".</param>
    /// <param name="result">
    /// Its first table is compared. Rows and columns are found by name and in any order; case and spaces do not count.
    /// </param>
    /// <returns>
    /// The result with a tick on each value that matches print, and the printed value beside the rest.
    /// </returns>
    /// <exception cref="SpilloverException">
    /// The paper has no such part, or the result's rows and columns are not those of it.
    /// </exception>
    public MarkedTable Compare(string where, IResult result) => Marked(PrintedPart.Named(where), result);

    /// <summary>Compares a frame with a table or section of the paper.</summary>
    /// <typeparam name="TRow">The type of the frame's row keys.</typeparam>
    /// <param name="where">The paper's table or section, such as "Table 4" or "Section 4.2".</param>
    /// <param name="frame">Rows and columns are found by name and in any order; case and spaces do not count.</param>
    /// <returns>
    /// The frame with a tick on each value that matches print, and the printed value beside the rest.
    /// </returns>
    /// <exception cref="SpilloverException">
    /// The paper has no such part, or the frame's rows and columns are not those of it.
    /// </exception>
    public MarkedTable Compare<TRow>(string where, Frame<TRow, string> frame)
    {
        var part = PrintedPart.Named(where);
        var table = Frames.ToTable(frame);

        // A frame has no format of its own, so a column that the paper prints takes the paper's.
        PrintedCell? SampleOf(string column) => part.Cells.FirstOrDefault(cell => SameName(cell.Column, column));
        var samples = table.Columns.Select(SampleOf).ToArray();
        string[] headings = [.. table.Columns.Select((heading, column) => samples[column]?.Column ?? heading)];
        headings[0] = part.RowHeading;
        var formatted = new ResultTable("", headings, table.RowCount, (row, column) => table[row, column])
        {
            Decimals = column => samples[column]?.Decimals,
        };
        return Marked(part, formatted);
    }

    private static bool SameName(string first, string second)
    {
        static string Bare(string name) => string.Concat(name.Where(char.IsLetterOrDigit));

        return Bare(first).Equals(Bare(second), StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>The printed cells that the table has, by their row and column in it.</summary>
    private static Dictionary<(int Row, int Column), PrintedCell> Locate(PrintedPart part, ResultTable table)
    {
        List<string> rows = [.. Enumerable.Range(0, table.RowCount).Select(row => ShownTable.Exact(table[row, 0]))];
        List<string> columns = [.. table.Columns];
        var found = new Dictionary<(int Row, int Column), PrintedCell>();
        foreach (var cell in part.Cells)
        {
            int row = rows.FindIndex(label => SameName(label, cell.Row));
            int column = columns.FindIndex(heading => SameName(heading, cell.Column));
            if (row >= 0 && column > 0)
            {
                found[(row, column)] = cell;
            }
        }

        if (found.Count == 0)
        {
            string wantedRows = Wording.List(part.Cells.Select(cell => cell.Row).Distinct(), 10);
            string wantedColumns = Wording.List(part.Cells.Select(cell => cell.Column).Distinct(), 10);
            throw new SpilloverException(
                $"The result has no cell of {part.Name}. Name its rows {wantedRows}, and its columns {wantedColumns}."
            );
        }

        return found;
    }

    private static string Describe(PrintedCell[] cells)
    {
        if (cells.Length <= 3)
        {
            return string.Join(", ", cells.Select(cell => $"{cell.Row} under {cell.Column}"));
        }

        string[] columns = [.. cells.Select(cell => cell.Column).Distinct()];
        return columns.Length <= 2
            ? $"{cells.Length} values under {string.Join(" and ", columns)}"
            : $"{cells.Length} values";
    }

    private MarkedTable Marked(PrintedPart part, IResult result)
    {
        var table = result.ToTables()[0];
        var printed = Locate(part, table);
        bool isReadBack = source == DataSource.Record && part.Cells.Any(cell => cell.Figure?.NeedsRows == true);
        var origin = DataSources.Of(isReadBack ? DataSource.Recorded : source, table.Source);
        var (marks, notes) = origin switch
        {
            DataSource.Simulated => Beside(
                printed,
                "In brackets, what the paper prints for real prices. Simulated data are not meant to match."
            ),
            DataSource.Recorded => Beside(
                Differing(printed, table),
                "These values are recorded, not recomputed, so they get no tick. Where the paper prints another, it is in brackets."
            ),
            _ => Judged(printed, table),
        };
        if (printed.Count < part.Cells.Count)
        {
            notes.Add($"Not in this table, and so not compared: {Describe([.. part.Cells.Except(printed.Values)])}.");
        }

        return new(result, (row, column) => marks.GetValueOrDefault((row, column)))
        {
            Title = origin.Caption($"{part.Name}. {part.Subject}"),
            Notes = notes,
        };
    }

    private static Dictionary<(int Row, int Column), PrintedCell> Differing(
        Dictionary<(int Row, int Column), PrintedCell> printed,
        ResultTable table
    ) => printed.Where(place => !place.Value.Matches(table[place.Key.Row, place.Key.Column])).ToDictionary();

    private static Marking Beside(Dictionary<(int Row, int Column), PrintedCell> printed, string note)
    {
        var marks = printed.ToDictionary(
            place => place.Key,
            place => CellMark.Beside(place.Value.Text, "The paper's value, from real prices")
        );
        return new(marks, [note]);
    }

    private Marking Judged(Dictionary<(int Row, int Column), PrintedCell> printed, ResultTable table)
    {
        var marks = new Dictionary<(int Row, int Column), CellMark>();
        List<(PrintedCell Cell, string Reason)> differing = [];
        foreach (var (place, cell) in printed)
        {
            object? computed = table[place.Row, place.Column];
            if (cell.Matches(computed))
            {
                marks[place] = CellMark.Agrees($"The paper prints {cell.Text}");
            }
            else
            {
                string reason = Reason(cell, computed);
                marks[place] = CellMark.Differs(cell.Text, $"The paper prints {cell.Text}: {reason}");
                differing.Add((cell, reason));
            }
        }

        string tally = $"✓ As printed: {printed.Count - differing.Count} of {printed.Count}.";
        List<string> notes = [differing.Count == 0 ? tally : $"{tally} The rest have the paper's value in brackets."];
        foreach (var alike in differing.GroupBy(difference => difference.Reason, difference => difference.Cell))
        {
            notes.Add($"{Describe([.. alike])}: {alike.Key}.");
        }

        return new(marks, notes);
    }

    private string Reason(PrintedCell cell, object? computed)
    {
        if (reproduction is null)
        {
            return "different, and without prices the cause cannot be traced";
        }

        if (cell.Figure is null)
        {
            return "the settings or the prices are not the paper's";
        }

        var scored = Score(cell.Figure);
        double twoDigitsFurther = Math.Pow(10, -(cell.Decimals ?? 0) - 2);
        if (scored is null || PrintedCell.NumberIn(computed) is not double value)
        {
            return OtherSettings;
        }

        bool sameAsScorecard = Math.Abs(value - scored.Computed) <= twoDigitsFurther;
        return scored.Status switch
        {
            _ when !sameAsScorecard => OtherSettings,
            FigureStatus.Explained => $"the paper's digits follow with {scored.Shortcut}",
            FigureStatus.Open => "a small gap with no known cause",
            FigureStatus.Mismatch => "the settings are the paper's, so these prices differ from the authors'",
            _ => OtherSettings,
        };
    }

    /// <summary>Null where the prices do not allow the paper's settings: too few rows, say, or a series less.</summary>
    private CheckedFigure? Score(PrintedFigure figure)
    {
        try
        {
            return reproduction?.Check(figure);
        }
        catch (SpilloverException)
        {
            return null;
        }
    }

    private sealed record Marking(Dictionary<(int Row, int Column), CellMark> Marks, List<string> Notes);
}
