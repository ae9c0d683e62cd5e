using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

/// <summary>Public data sets, and what other tools compute from them.</summary>
internal static class Peers
{
    public static Panel Data(string name) => PriceFiles.Read(Places.Reference($"peers/data/{name}.csv")).Close;

    public static string[][] Cells(string path) =>
        [.. File.ReadLines(Places.Reference(path)).Skip(1).Select(line => line.Split(','))];

    public static Matrix<double> Expected(string name) =>
        Matrix<double>.Build.DenseOfRows(Cells($"peers/expected/{name}.csv").Select(row => row.Skip(1).Select(Number)));

    public static double Scalar(string name) =>
        Number(Cells("peers/expected/scalars.csv").Single(row => row[0] == name)[1]);

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static void AssertSeries(string name, ConnectednessSeries series)
    {
        Assert.Equal(Cells($"peers/expected/{name}.csv").Select(row => row[0]), series.Dates.Select(Wording.Iso));
        Close(
            Expected(name),
            series
                .Tci.ToMatrix()
                .Append(series.To.ToMatrix())
                .Append(series.From.ToMatrix())
                .Append(series.Net.ToMatrix())
        );
    }
}
