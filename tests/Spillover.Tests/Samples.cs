using CsCheck;
using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

/// <summary>Seeded, simulated inputs.</summary>
internal static class Samples
{
    public static ConnectednessTable Energy { get; } =
        ConnectednessTable.FromPercent(
            ["Oil", "Gas", "Power"],
            new double[,]
            {
                { 85, 10, 5 },
                { 30, 60, 10 },
                { 15, 40, 45 },
            }
        );

    public static string[] Names(int count) => [.. Enumerable.Range(0, count).Select(i => $"S{i}")];

    public static VarModel Market(int n) =>
        VarModel.FromCoefficients(
            Names(n),
            Matrix<double>.Build.Dense(n, n, (i, j) => Math.Pow(0.5, Math.Abs(i - j))).ToArray(),
            Matrix<double>.Build.Dense(n, n, (i, j) => 0.6 * Math.Sin(1 + (3 * i) + (7 * j * j)) / n).ToArray()
        );

    public static Panel Returns(int n = 4, int rows = 400, int seed = 1) =>
        Market(n).Simulate(rows, seed, degreesOfFreedom: 5).Change((_, _, value) => value);

    /// <summary>A dated copy with each value changed.</summary>
    public static Panel Change(this Panel panel, Func<int, int, double, double> change) =>
        Panel.FromColumns(
            panel.Assets.Select(
                (asset, column) => (asset, panel[asset].Select((value, row) => change(row, column, value)).ToArray())
            ),
            Enumerable.Range(0, panel.RowCount).Select(new DateOnly(2020, 1, 1).AddDays)
        );

    /// <summary>Checks a property on random tables. Cells are small whole numbers, so that ties and empty rows are common.</summary>
    public static void ForAllTables(Action<ConnectednessTable> property)
    {
        var tables = Gen.Int[2, 7]
            .SelectMany(n =>
                Gen.Select(Gen.Const(n), Gen.Int[1, 3].SelectMany(size => Gen.Int[0, size * size].Array[n * n]))
            );
        var random = new PCG(1, 2026);
        for (int run = 0; run < 200; run++)
        {
            var (n, cells) = tables.Generate(random, null, out _);
            var percent = Matrix<double>.Build.Dense(n, n, (i, j) => i == j ? 0 : cells[(i * n) + j]);
            percent.SetDiagonal(100 - percent.RowSums());
            property(ConnectednessTable.FromPercent(Names(n), percent.ToArray()));
        }
    }
}
