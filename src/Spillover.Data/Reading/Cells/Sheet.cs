using System.Text;

namespace Spillover.Data;

/// <summary>Which file, and which of its sheets, some cells came from.</summary>
/// <param name="Path">The file.</param>
/// <param name="SheetName">The sheet, where a workbook has several.</param>
internal sealed record Origin(string Path, string? SheetName = null)
{
    /// <summary>True when the file's lines became columns, so that messages must swap the two back.</summary>
    public bool IsTransposed { get; init; }

    /// <summary>For errors, with the whole path.</summary>
    public string Full => Path + SheetSuffix;

    /// <summary>For notes.</summary>
    public string Short => System.IO.Path.GetFileName(Path) + SheetSuffix;

    private string SheetSuffix => SheetName is null ? "" : $", sheet '{SheetName}'";

    /// <summary>The place of a cell, as the start of a message.</summary>
    public string Place(int line, int column, string heading)
    {
        var (shownLine, shownColumn) = IsTransposed ? (column + 1, line) : (line, column + 1);
        string named = heading.Length > 0 ? $" ('{heading}')" : "";
        return $"{Full}, line {shownLine}, column {shownColumn}{named}: ";
    }
}

/// <summary>The cells of a file, whatever its format. Blank rows are dropped; the others know their line.</summary>
/// <remarks>Each column keeps its text in one buffer, so millions of cells cost no objects.</remarks>
internal sealed class Sheet(Origin origin, CancellationToken cancellation)
{
    public const int MostRows = 10_000_000;

    public const int MostTitleRows = 400;

    /// <summary>The rows by which a sheet's layout is judged: its titles, and some data below them.</summary>
    public const int TopRows = MostTitleRows + 100;

    /// <summary>Starts an exact cell. No UTF-8 text holds this byte.</summary>
    private const byte ExactMark = 0xFF;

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

        while (columns.Count <= column)
        {
            columns.Add(new());
        }

        storedBytes += columns[column].Add(rows.Count, text, isExact);
        openWidth = column + 1;
        if (storedBytes > checkedBytes + BytesBetweenChecks)
        {
            checkedBytes = storedBytes;
            cancellation.ThrowIfCancellationRequested();
            Require.Memory(storedBytes / sizeof(double), $"Reading {origin.Full}", "Keep fewer rows or columns.");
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

    /// <summary>The rows from one on, as columns. Each keeps its line as its position.</summary>
    public Sheet Transposed(int firstRow)
    {
        Require.Memory((double)Line(RowCount - 1) * ColumnCount, $"Reading {origin.Full}", "Keep fewer rows.");
        var turned = new Sheet(origin with { IsTransposed = true }, cancellation) { Delimiter = Delimiter };
        for (int column = 0; column < ColumnCount; column++)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int row = firstRow; row < RowCount; row++)
            {
                var cell = this[row, column];
                turned.Put(Line(row) - 1, cell.Text, cell.IsExact);
            }

            turned.EndRow(column + 1, Line(RowCount - 1));
        }

        return turned;
    }

    private sealed class StoredColumn
    {
        private readonly List<int> ends = [];
        private byte[] text = [];
        private int used;

        public SheetCell this[int row]
        {
            get
            {
                if (row >= ends.Count)
                {
                    return default;
                }

                int start = row == 0 ? 0 : ends[row - 1];
                int end = ends[row];
                bool isExact = start < end && text[start] == ExactMark;
                return new(text.AsMemory((isExact ? start + 1 : start)..end), isExact);
            }
        }

        /// <summary>Adds a row's cell, and gives the bytes that this took.</summary>
        public int Add(int row, ReadOnlySpan<char> cell, bool isExact)
        {
            int skipped = row - ends.Count;
            while (ends.Count < row)
            {
                ends.Add(used);
            }

            MakeRoom(1 + Encoding.UTF8.GetMaxByteCount(cell.Length));
            if (isExact)
            {
                text[used++] = ExactMark;
            }

            int written = Encoding.UTF8.GetBytes(cell, text.AsSpan(used));
            used += written;
            ends.Add(used);
            return written + ((skipped + 1) * sizeof(int));
        }

        private void MakeRoom(int bytes)
        {
            long needed = (long)used + bytes;
            if (needed > Array.MaxLength)
            {
                throw new SpilloverException("One column holds more than 2 GB of text. Keep fewer rows.");
            }

            if (needed > text.Length)
            {
                Array.Resize(ref text, (int)Math.Min(Array.MaxLength, 2 * needed));
            }
        }
    }
}
