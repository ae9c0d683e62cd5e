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

    /// <summary>A stable VAR(1) with correlated shocks, and slopes that follow no pattern.</summary>
    public static VarModel Market(int n)
    {
        var covariance = Matrix<double>.Build.Dense(n, n, (i, j) => Math.Pow(0.5, Math.Abs(i - j)));
        var slopes = Matrix<double>.Build.Dense(n, n, (i, j) => 0.6 * Math.Sin(1 + (3 * i) + (7 * j * j)) / n);
        return VarModel.FromCoefficients(Names(n), covariance.ToArray(), slopes.ToArray());
    }

    /// <summary>Independent white noise.</summary>
    public static Panel Noise(int n, int rows, int seed = 1)
    {
        double[,] identity = Matrix<double>.Build.DenseIdentity(n).ToArray();
        return VarModel.FromCoefficients(Names(n), identity, new double[n, n]).Simulate(rows, seed);
    }

    /// <summary>A square matrix from its rows.</summary>
    public static double[,] Rows(params double[][] rows) => Matrix<double>.Build.DenseOfRowArrays(rows).ToArray();

    /// <summary>A VAR of A and B with independent shocks of unit variance.</summary>
    public static VarModel Pair(params double[][,] coefficients) =>
        VarModel.FromCoefficients(["A", "B"], Rows([1, 0], [0, 1]), coefficients);

    /// <summary>Heavy-tailed draws from <see cref="Market"/>, a day apart from 2020-01-01.</summary>
    public static Panel Returns(int n = 4, int rows = 400, int seed = 1) =>
        Market(n).Simulate(rows, seed, degreesOfFreedom: 5).Change((_, _, value) => value);

    /// <summary>A dated copy with each value changed, given its row, its column and itself.</summary>
    public static Panel Change(this Panel panel, Func<int, int, double, double> change)
    {
        List<(string, double[])> columns = [];
        foreach (var (column, asset) in panel.Assets.Index())
        {
            columns.Add((asset, Dense.Fill(panel.RowCount, row => change(row, column, panel[row, column]))));
        }

        var dates = Enumerable.Range(0, panel.RowCount).Select(new DateOnly(2020, 1, 1).AddDays);
        return Panel.FromColumns(columns, dates);
    }

    /// <summary>Checks a property on random tables.</summary>
    /// <remarks>Cells are small whole numbers, so that ties and empty rows are common.</remarks>
    public static void ForAllTables(Action<ConnectednessTable> property)
    {
        var tables =
            from n in Gen.Int[2, 7]
            from root in Gen.Int[1, 3]
            from cells in Gen.Int[0, root * root].Array[n * n]
            select TableOf(n, cells);
        var random = new PCG(1, 2026);
        for (int run = 0; run < 200; run++)
        {
            property(tables.Generate(random, null, out _));
        }
    }

    private static ConnectednessTable TableOf(int n, int[] cells)
    {
        var percent = Matrix<double>.Build.Dense(n, n, (i, j) => i == j ? 0 : cells[(i * n) + j]);
        percent.SetDiagonal(100 - percent.RowSums());
        return ConnectednessTable.FromPercent(Names(n), percent.ToArray());
    }
}
