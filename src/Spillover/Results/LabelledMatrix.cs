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

    /// <summary>What the matrix holds.</summary>
    public string Title { get; }

    /// <summary>The unit of its cells.</summary>
    public string Unit { get; }

    /// <summary>The names of the rows.</summary>
    public IReadOnlyList<string> Rows => RowLabels;

    /// <summary>The names of the columns.</summary>
    public IReadOnlyList<string> Columns => ColumnLabels;

    internal Labels RowLabels { get; }

    internal Labels ColumnLabels { get; }

    internal double[] Values { get; }

    internal string Axes { get; }

    /// <summary>The cell at a position.</summary>
    public double this[int row, int column] => Values.Row(row, Columns.Count)[column];

    /// <summary>The cell in a named row and column.</summary>
    public double this[string row, string column] => this[RowLabels.IndexOf(row), ColumnLabels.IndexOf(column)];

    /// <summary>Names the rows and columns of a square MathNet matrix.</summary>
    public static LabelledMatrix Of(IEnumerable<string> names, Matrix<double> values, string title = "")
    {
        var labels = Labels.Of(names);
        return new(labels, labels, Require.Square(labels, values.ToArray(), "The matrix"), title);
    }

    /// <summary>A copy as a MathNet matrix.</summary>
    public Matrix<double> ToMatrix() => Dense.ToMatrix(Values, Columns.Count);

    /// <summary>A copy as a Deedle frame.</summary>
    public Frame<string, string> ToFrame() => Frames.FromColumns(Rows, Columns, (row, column) => this[row, column]);

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable()];

    /// <summary>The matrix as plain text.</summary>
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
