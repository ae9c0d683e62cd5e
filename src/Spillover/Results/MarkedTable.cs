namespace Spillover;

/// <summary>A table whose cells carry a mark, such as a tick or the value that a paper prints.</summary>
/// <remarks>The marks are for the eye. Exports hold the plain numbers, and the notes.</remarks>
public sealed class MarkedTable : IResult
{
    private readonly ResultTable plain;

    /// <param name="source">The result whose first table is marked.</param>
    /// <param name="mark">The mark in a row and column of that table, if any. Column 0 labels the rows.</param>
    internal MarkedTable(IResult source, Func<int, int, CellMark?> mark)
    {
        plain = source.ToTables()[0];
        Mark = mark;
        Title = plain.Title;
    }

    internal string Title { get; init; }

    /// <summary>What the marks mean. These follow the table's own notes.</summary>
    internal IReadOnlyList<string> Notes { get; init; } = [];

    internal Func<int, int, CellMark?> Mark { get; }

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable()];

    /// <summary>Formats the table with its marks, as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString()
    {
        var table = ToTable();
        var shown = new ShownTable(table, whole: true);
        string MarkedText(int row, int column) => $"{shown.Text(row, column)} {Mark(row, column)?.Text}".TrimEnd();

        var marked = new ResultTable(Title, table.Columns, table.RowCount, MarkedText)
        {
            Notes = table.Notes,
            IsSeries = table.IsSeries,
        };
        return marked.ToString();
    }

    internal ResultTable ToTable() =>
        new(Title, plain.Columns, plain.RowCount, (row, column) => plain[row, column])
        {
            Notes = [.. plain.Notes, .. Notes],
            Decimals = plain.Decimals,
            IsSeries = plain.IsSeries,
        };
}
