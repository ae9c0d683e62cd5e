using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

/// <summary>Public data sets, and what other tools compute from them.</summary>
internal static class Peers
{
    public static Panel Data(string name) => PriceFiles.Read(Places.Reference($"peers/data/{name}.csv")).Close;

    public static string[][] Cells(string path) =>
        [.. File.ReadLines(Places.Reference(path)).Skip(1).Select(line => line.Split(','))];

    /// <summary>A table of results, without its headings and its first column.</summary>
    public static Matrix<double> Expected(string name)
    {
        string[][] rows = Cells($"peers/expected/{name}.csv");
        return Matrix<double>.Build.DenseOfRows(rows.Select(row => row.Skip(1).Select(Number)));
    }

    public static double Scalar(string name) =>
        Number(Cells("peers/expected/scalars.csv").Single(row => row[0] == name)[1]);

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static void AssertSeries(string name, ConnectednessSeries series)
    {
        var expectedDates = Cells($"peers/expected/{name}.csv").Select(row => row[0]);
        Assert.Equal(expectedDates, series.Dates.Select(Wording.Iso));

        var sideBySide = Panel.Join(("TCI", series.Tci), ("TO", series.To), ("FROM", series.From), ("NET", series.Net));
        Close(Expected(name), sideBySide.ToMatrix());
    }
}
