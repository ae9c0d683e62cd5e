using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Spillover.Methods;

/// <summary>Covariance and correlation matrices, and the test of whether one can be inverted.</summary>
internal static class Matrices
{
    /// <summary>A series with less than this share of its variance to itself is a mix of the others.</summary>
    private const double LeastOwnShare = 1e-10;

    /// <summary>A symmetric matrix from the cells on and below its diagonal.</summary>
    public static Matrix<double> Symmetric(int size, Func<int, int, double> cell)
    {
        var cells = new double[size * size];
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double value = cell(i, j);
                cells[(i * size) + j] = value;
                cells[(j * size) + i] = value;
            }
        }

        return Matrix<double>.Build.Dense(size, size, cells);
    }

    /// <summary>The sample covariance, with divisor n − 1.</summary>
    public static Matrix<double> Covariance(double[][] columns)
    {
        double[][] centred = Array.ConvertAll(columns, Vectors.Centred);
        int divisor = centred[0].Length - 1;
        return Symmetric(centred.Length, (i, j) => Dense.Dot(centred[i], centred[j]) / divisor);
    }

    /// <summary>A covariance scaled to a unit diagonal.</summary>
    public static Matrix<double> Correlation(Matrix<double> covariance)
    {
        double[] deviations = Deviations(covariance);
        return Symmetric(deviations.Length, (i, j) => covariance[i, j] / (deviations[i] * deviations[j]));
    }

    public static double[] Deviations(Matrix<double> covariance) =>
        Array.ConvertAll(covariance.Diagonal().ToArray(), Math.Sqrt);

    /// <summary>The rows and columns at the given positions.</summary>
    public static Matrix<double> Among(Matrix<double> symmetric, IReadOnlyList<int> positions) =>
        Symmetric(positions.Count, (i, j) => symmetric.At(positions[i], positions[j]));

    /// <summary>The Cholesky decomposition; null unless the matrix is positive definite beyond rounding.</summary>
    public static Cholesky<double>? TryCholesky(Matrix<double> symmetric)
    {
        Cholesky<double> cholesky;
        try
        {
            cholesky = symmetric.Cholesky();
        }
        catch (ArgumentException)
        {
            return null;
        }

        for (int i = 0; i < symmetric.RowCount; i++)
        {
            double pivot = cholesky.Factor[i, i];
            bool hasOwnVariance = pivot * pivot > LeastOwnShare * symmetric[i, i];
            if (!hasOwnVariance)
            {
                return null;
            }
        }

        return cholesky;
    }

    /// <summary>The first column that those before it determine; null if the matrix is positive definite.</summary>
    public static int? FirstDependent(Matrix<double> symmetric)
    {
        if (TryCholesky(symmetric) is not null)
        {
            return null;
        }

        return Enumerable
            .Range(0, symmetric.RowCount)
            .First(last => TryCholesky(symmetric.SubMatrix(0, last + 1, 0, last + 1)) is null);
    }
}
