using Deedle;
using MathNet.Numerics.LinearAlgebra;
using Microsoft.DotNet.Interactive.Formatting;
using GenericChart = Plotly.NET.GenericChart;

namespace Spillover.Notebooks;

/// <summary>Tells the kernel how to show results, frames, matrices and charts, in HTML and in plain text.</summary>
internal static class Formatters
{
    public static readonly string[] MimeTypes = ["text/html", "text/plain"];

    private static readonly ResultHtml Results = new(Chart);

    public static void Register()
    {
        foreach (
            var type in new[] { typeof(IResult), typeof(Paper) }
                .SelectMany(known => known.Assembly.GetExportedTypes())
                .Where(type => type.IsClass && type.IsAssignableTo(typeof(IResult)))
        )
        {
            Register(type, value => Results.Of((IResult)value), value => value.ToString()!);
        }

        Register(
            typeof(IReadOnlyList<ConnectednessTable>),
            value => string.Concat(((IEnumerable<IResult>)value).Select(Results.Of)),
            value => string.Join("\n\n", (IEnumerable<IResult>)value)
        );
        Register(typeof(View), value => ((View)value).Html, value => value.ToString()!);
        Register(
            typeof(GenericChart),
            value => Chart((GenericChart)value),
            value => ChartHtml.Text((GenericChart)value)
        );
        RegisterAs(typeof(Frame<,>), value => ((IFrame)value).Apply(new FrameAsTable()));
        RegisterAs(typeof(Series<,>), SeriesAsTable);
        RegisterAs(typeof(Matrix<double>), value => Numbered((Matrix<double>)value, "matrix"));
        RegisterAs(typeof(Vector<double>), value => Numbered(((Vector<double>)value).ToColumnMatrix(), "vector"));
    }

    private static string Chart(GenericChart chart) => Notebook.OnlineCharts ? OnlineChart(chart) : ChartHtml.Of(chart);

    // In a method of its own, so that the assembly loads only when the switch is on.
    private static string OnlineChart(GenericChart chart) => Plotly.NET.Interactive.Formatters.toInteractiveHTML(chart);

    private static void RegisterAs(Type type, Func<object, IResult> convert) =>
        Register(type, value => Results.Of(convert(value)), value => PlainText.Of(convert(value)));

    private static void Register(Type type, Func<object, string> html, Func<object, string> text)
    {
        Formatter.Register(type, (value, writer) => writer.Write(Markup.Output(html(value))), MimeTypes[0]);
        Formatter.Register(type, (value, writer) => writer.Write(text(value)), MimeTypes[1]);
        Formatter.SetPreferredMimeTypesFor(type, MimeTypes);
    }

    /// <summary>Rows and columns count from 0, as MathNet's indexers do.</summary>
    private static IResult Numbered(Matrix<double> matrix, string kind) =>
        matrix.RowCount * matrix.ColumnCount == 0
            ? new ResultTable($"Empty {kind}", [""], [])
            : new LabelledMatrix(
                Labels.Numbered(matrix.RowCount, 0),
                Labels.Numbered(matrix.ColumnCount, 0),
                matrix.ToRowMajorArray(),
                $"{matrix.RowCount} × {matrix.ColumnCount} {kind}"
            );

    private static IResult SeriesAsTable(object series)
    {
        var type = series.GetType();
        while (!type.IsGenericType || type.GetGenericTypeDefinition() != typeof(Series<,>))
        {
            type = type.BaseType!;
        }

        return (IResult)
            typeof(Frames)
                .GetMethod(nameof(Frames.SeriesTable))!
                .MakeGenericMethod(type.GenericTypeArguments)
                .Invoke(null, [series])!;
    }

    private sealed class FrameAsTable : IFrameOperation<ResultTable>
    {
        public ResultTable Invoke<TRow, TColumn>(Frame<TRow, TColumn> frame) => Frames.ToTable(frame);
    }
}
