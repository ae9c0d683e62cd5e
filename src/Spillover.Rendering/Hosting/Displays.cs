using Deedle;
using MathNet.Numerics.LinearAlgebra;
using Spillover.Notebooks;

namespace Spillover.Rendering;

/// <summary>Turns results, frames, matrices and charts into HTML and plain text, alike in every host.</summary>
/// <param name="chart">Turns a chart into HTML.</param>
internal sealed class Displays(Func<GenericChart, string> chart)
{
    public static readonly Displays Offline = new(ChartHtml.Of);

    /// <summary>The types that have a display, for a host that chooses its formatter by type.</summary>
    public static readonly Type[] Types =
    [
        typeof(IResult),
        typeof(IReadOnlyList<ConnectednessTable>),
        typeof(View),
        typeof(GenericChart),
        typeof(Frame<,>),
        typeof(Series<,>),
        typeof(Matrix<double>),
        typeof(Vector<double>),
    ];

    private readonly ResultHtml results = new(chart);

    /// <summary>The value as one output, with its style; null if it is none of <see cref="Types"/>.</summary>
    public string? Html(object value) => Html(value, results) is { } html ? Output(html) : null;

    /// <summary>The value as a part of an output; null if it is none of <see cref="Types"/>.</summary>
    public static string? Html(object value, ResultHtml results) =>
        value switch
        {
            View view => view.DrawnBy(results),
            GenericChart figure => results.Chart(figure),
            IReadOnlyList<ConnectednessTable> tables and not IResult => string.Concat(tables.Select(results.Of)),
            _ => AsResult(value) is { } result ? results.Of(result) : null,
        };

    /// <summary>The value as plain text; null if it is none of <see cref="Types"/>.</summary>
    public static string? Text(object value) =>
        value switch
        {
            View or IReport => value.ToString(),
            GenericChart figure => ChartHtml.Text(figure),
            IResult when IsBuiltIn(value) => value.ToString(),
            IReadOnlyList<ConnectednessTable> tables and not IResult => string.Join("\n\n", tables),
            _ => AsResult(value) is { } result ? PlainText.Of(result) : null,
        };

    /// <summary>Our results print themselves. A user's own may print no more than its type's name.</summary>
    private static bool IsBuiltIn(object result) =>
        Notebook.Namespaces.Contains(result.GetType().Assembly.GetName().Name);

    private static IResult? AsResult(object value) =>
        value switch
        {
            IResult result => result,
            IFrame frame => frame.Apply(new FrameAsTable()),
            Matrix<double> matrix => Numbered(matrix, "matrix"),
            Vector<double> vector => Numbered(vector.ToColumnMatrix(), "vector"),
            _ => SeriesAsTable(value),
        };

    /// <summary>Rows and columns count from 0, as MathNet's indexers do.</summary>
    private static IResult Numbered(Matrix<double> matrix, string kind)
    {
        if (matrix.RowCount * matrix.ColumnCount == 0)
        {
            return new ResultTable($"Empty {kind}", [""], []);
        }

        return new LabelledMatrix(
            Labels.Numbered(matrix.RowCount, 0),
            Labels.Numbered(matrix.ColumnCount, 0),
            matrix.ToRowMajorArray(),
            $"{matrix.RowCount} × {matrix.ColumnCount} {kind}"
        );
    }

    private static ResultTable? SeriesAsTable(object value)
    {
        for (var type = value.GetType(); type is not null; type = type.BaseType)
        {
            if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(Series<,>))
            {
                var convert = typeof(Frames).GetMethod(nameof(Frames.SeriesTable))!;
                var table = convert.MakeGenericMethod(type.GenericTypeArguments).Invoke(null, [value]);
                return FrameTables.Polished((ResultTable)table!);
            }
        }

        return null;
    }

    private sealed class FrameAsTable : IFrameOperation<ResultTable>
    {
        public ResultTable Invoke<TRow, TColumn>(Frame<TRow, TColumn> frame) => FrameTables.Of(frame);
    }
}
