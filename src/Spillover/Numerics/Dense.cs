using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pack = System.Numerics.Vector<double>;

namespace Spillover;

/// <summary>Arithmetic on row-major arrays, for hot loops, where a matrix object costs too much.</summary>
internal static class Dense
{
    /// <summary>The inner product over the length of the left side; the right may be longer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var a = MemoryMarshal.Cast<double, Pack>(left);
        var b = MemoryMarshal.Cast<double, Pack>(right);
        var packed = Pack.Zero;
        for (int i = 0; i < a.Length; i++)
        {
            packed += a[i] * b[i];
        }

        double sum = System.Numerics.Vector.Sum(packed);
        for (int i = a.Length * Pack.Count; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    /// <summary>Adds a multiple of the source to the target; the source may be longer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var a = MemoryMarshal.Cast<double, Pack>(target);
        var b = MemoryMarshal.Cast<double, Pack>(source);
        for (int i = 0; i < a.Length; i++)
        {
            a[i] += factor * b[i];
        }

        for (int i = a.Length * Pack.Count; i < target.Length; i++)
        {
            target[i] += factor * source[i];
        }
    }

    public static void Scale(Span<double> values, double factor)
    {
        foreach (ref double value in values)
        {
            value *= factor;
        }
    }

    public static double Sum(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum;
    }

    public static Span<double> Row(this double[] matrix, int row, int width) => matrix.AsSpan(row * width, width);

    public static double[] Column(double[] matrix, int column, int width)
    {
        var values = new double[matrix.Length / width];
        for (int row = 0; row < values.Length; row++)
        {
            values[row] = matrix[(row * width) + column];
        }

        return values;
    }

    public static double[] Fill(int count, Func<int, double> value)
    {
        var values = new double[count];
        for (int i = 0; i < count; i++)
        {
            values[i] = value(i);
        }

        return values;
    }

    public static double[] Fill(int rows, int columns, Func<int, int, double> value)
    {
        var values = new double[rows * columns];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                values[(i * columns) + j] = value(i, j);
            }
        }

        return values;
    }

    public static double[] Identity(int n) => Fill(n, n, (i, j) => i == j ? 1 : 0);

    public static double[] Flatten(double[,] values) =>
        Fill(values.GetLength(0), values.GetLength(1), (i, j) => values[i, j]);

    public static Matrix<double> ToMatrix(double[] values, int columns) =>
        Matrix<double>.Build.DenseOfRowMajor(values.Length / columns, columns, values);

    public static Matrix<double> InverseOfCovariance(double[] covariance, int n) =>
        ToMatrix(covariance, n).Cholesky().Solve(Matrix<double>.Build.DenseIdentity(n));
}
