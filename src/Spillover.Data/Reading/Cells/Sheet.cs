namespace Spillover.Data;

/// <summary>The cells of a file, whatever its format. Blank rows are dropped; the others know their line.</summary>
/// <remarks>Each column keeps its text in one buffer, so millions of cells cost no objects.</remarks>
internal sealed class Sheet(Origin origin, CancellationToken cancellation)
{
    public const int MostRows = 10_000_000;

    public const int MostTitleRows = 400;

    /// <summary>The rows by which a sheet's layout is judged: its titles, and some data below them.</summary>
    public const int TopRows = MostTitleRows + 100;

    public const int RowsBetweenReports = 1000;

    private const int BytesBetweenChecks = 1 << 20;

    private readonly List<StoredColumn> columns = [];
    private readonly List<(int Line, int Width, int Length)> rows = [];
    private int openWidth;
    private long storedBytes;
    private long checkedBytes;

    public Origin Origin => origin;

    /// <summary>What separates the cells of a text file; null in a workbook.</summary>
    public string? Delimiter { get; init; }

    /// <summary>True for a workbook that counts its days from 1904.</summary>
    public bool CountsFrom1904 { get; init; }

    /// <summary>The number of rows of headings, where the format says it.</summary>
    public int? HeadingRowCount { get; init; }

    public int RowCount => rows.Count;

    public int ColumnCount => columns.Count;

    public SheetCell this[int row, int column] =>
        column >= 0 && column < columns.Count ? columns[column][row] : default;

    public static SpilloverException TooManyRows(string path, int limit) =>
        new(
            Invariant($"{path} has more than {limit:N0} rows, which is the limit. ")
                + "Keep only the dates and series that you need."
        );

    /// <summary>The row's line in the file, from 1.</summary>
    public int Line(int row) => rows[row].Line;

    /// <summary>The row as a message calls it, such as "line 5".</summary>
    public string NameOf(int row) => origin.Line(Line(row));

    /// <summary>The number of cells up to the last that holds something.</summary>
    public int Width(int row) => rows[row].Width;

    /// <summary>The number of cells written, with the empty ones at the end.</summary>
    public int Length(int row) => rows[row].Length;

    public bool FollowsBlank(int row) => row > 0 && Line(row) > Line(row - 1) + 1;

    public IEnumerable<SheetCell> Cells(int row) => Enumerable.Range(0, Width(row)).Select(column => this[row, column]);

    /// <summary>Adds a cell to the open row, to the right of its others.</summary>
    public void Put(int column, ReadOnlySpan<char> text, bool isExact = false)
    {
        text = text.Trim().Trim("\uFEFF\u200B\u001A");
        if (text.IsEmpty)
        {
            return;
        }

        Count(Open(column).Add(rows.Count, text, isExact));
    }

    /// <summary>Adds a number that the file holds as one. NaN leaves the cell empty.</summary>
    public void Put(int column, double number)
    {
        if (double.IsFinite(number))
        {
            Count(Open(column).Add(rows.Count, number));
        }
        else if (!double.IsNaN(number))
        {
            Put(column, number > 0 ? "Inf" : "-Inf");
        }
    }

    /// <summary>Adds a cell of another sheet.</summary>
    public void Put(int column, SheetCell cell)
    {
        if (cell.Number is double number)
        {
            Put(column, number);
        }
        else
        {
            Put(column, cell.Text, cell.IsExact);
        }
    }

    public void EndRow(int line, int length)
    {
        if (openWidth > 0)
        {
            rows.Add((line, openWidth, length));
            openWidth = 0;
        }

        if (rows.Count > MostRows)
        {
            throw TooManyRows(origin.Full, MostRows);
        }
    }

    /// <summary>An empty sheet to take these cells in another shape.</summary>
    /// <param name="position">From a line and a column of the new sheet to those of this one.</param>
    public Sheet Reshaped(Func<int, int, (int Line, int ColumnNumber)> position)
    {
        (int, int) InFile(int line, int column)
        {
            var here = position(line, column);
            return origin.Position(here.Line, here.ColumnNumber);
        }

        return new(origin with { Position = InFile }, cancellation) { Delimiter = Delimiter };
    }

    private StoredColumn Open(int column)
    {
        while (columns.Count <= column)
        {
            columns.Add(new());
        }

        openWidth = column + 1;
        return columns[column];
    }

    /// <summary>Shows what share of a file's rows has been read.</summary>
    public static void ReportRead(double share) => RunControl.Default.Progress?.Invoke("Reading the rows", share);

    private void Count(int bytes)
    {
        storedBytes += bytes;
        if (storedBytes > checkedBytes + BytesBetweenChecks)
        {
            checkedBytes = storedBytes;
            cancellation.ThrowIfCancellationRequested();
            Require.Memory(storedBytes / sizeof(double), $"Reading {origin.Full}", "Keep fewer rows or columns.");
        }
    }
}
