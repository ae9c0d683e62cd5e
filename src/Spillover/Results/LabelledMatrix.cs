using Deedle;

namespace Spillover;

/// <summary>A matrix with named rows and columns. It shows as a heat map.</summary>
public sealed class LabelledMatrix : IResult
{
    internal LabelledMatrix(
        Labels rows,
        Labels columns,
        double[] values,
        string title,
        string unit = "",
        string axes = ""
    )
    {
        RowLabels = rows;
        ColumnLabels = columns;
        Values = values;
        Title = title;
        Unit = unit;
        Axes = axes;
    }

    /// <summary>Gets what the matrix holds.</summary>
    public string Title { get; }

    /// <summary>Gets the unit of its cells.</summary>
    public string Unit { get; }

    /// <summary>Gets the names of the rows.</summary>
    public IReadOnlyList<string> Rows => RowLabels;

    /// <summary>Gets the names of the columns.</summary>
    public IReadOnlyList<string> Columns => ColumnLabels;

    internal Labels RowLabels { get; }

    internal Labels ColumnLabels { get; }

    internal double[] Values { get; }

    internal string Axes { get; }

    /// <summary>Gets the cell at a position.</summary>
    /// <param name="row">The row, counted from 0.</param>
    /// <param name="column">The column, counted from 0.</param>
    public double this[int row, int column] => Values.Row(row, Columns.Count)[column];

    /// <summary>Gets the cell in a named row and column.</summary>
    /// <param name="row">The name of the row.</param>
    /// <param name="column">The name of the column.</param>
    /// <exception cref="SpilloverException">No row or column has that name.</exception>
    public double this[string row, string column] => this[RowLabels.IndexOf(row), ColumnLabels.IndexOf(column)];

    /// <summary>Names the rows and columns of a square MathNet matrix.</summary>
    /// <param name="names">The names of the rows, which are also those of the columns.</param>
    /// <param name="values">The cells, which are copied.</param>
    /// <param name="title">What the matrix holds.</param>
    /// <returns>A matrix that shows as a heat map.</returns>
    /// <exception cref="SpilloverException">
    /// The matrix is not square with a row for each name, or a cell is not finite.
    /// </exception>
    public static LabelledMatrix Of(IEnumerable<string> names, Matrix<double> values, string title = "")
    {
        var labels = Labels.Of(names);
        return new(labels, labels, Require.Square(labels, values.ToArray(), "The matrix"), title);
    }

    /// <summary>Copies the cells to a MathNet matrix.</summary>
    /// <returns>A new matrix, without the names.</returns>
    public Matrix<double> ToMatrix() => Dense.ToMatrix(Values, Columns.Count);

    /// <summary>Copies the cells to a Deedle frame.</summary>
    /// <returns>A new frame, keyed by the names of the rows and columns.</returns>
    public Frame<string, string> ToFrame() => Frames.FromColumns(Rows, Columns, (row, column) => this[row, column]);

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable()];

    /// <summary>Formats the matrix as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable ToTable() =>
        new(RowLabels.Caption(Wording.WithUnit(Title, Unit)), ["", .. Columns], Rows.Count, (row, column) =>
            column == 0 ? Rows[row] : this[row, column - 1]
        )
        {
            Notes = Axes.Length > 0 ? [Axes] : [],
            Decimals = _ =>
                Units.Decimals(Unit) ?? (Values.Any(value => Math.Abs(value) is >= 0.02 and < 1e9) ? 3 : null),
        };
}
