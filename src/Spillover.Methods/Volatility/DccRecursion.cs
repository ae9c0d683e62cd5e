using MathNet.Numerics.Providers.LinearAlgebra;

namespace Spillover.Methods;

/// <summary>
/// Engle's Q[t] = (1 − a − b) Q̄ + a z[t−1] z[t−1]′ + b Q[t−1], whose correlations are those of the returns.
/// </summary>
internal sealed class DccRecursion
{
    private readonly int size;

    /// <summary>z: each row's returns, in conditional standard deviations from their means.</summary>
    private readonly double[][] shocks;

    /// <summary>Q̄, cell after cell.</summary>
    private readonly double[] longRun;

    public DccRecursion(double[][] shocksByRow, Matrix<double> longRun)
    {
        size = longRun.RowCount;
        shocks = shocksByRow;
        this.longRun = longRun.ToColumnMajorArray();
    }

    /// <summary>The correlations of each row, and then those forecast for the row after the last.</summary>
    /// <param name="weights">a and b.</param>
    /// <param name="shockBeforeStart">Every series' z before the first row.</param>
    public IEnumerable<Matrix<double>> Correlations(Smoothing weights, double shockBeforeStart) =>
        Path(weights, shockBeforeStart).Select(q => Matrices.Correlation(Matrix<double>.Build.Dense(size, size, q)));

    /// <summary>The sum of ln det R + z′ R⁻¹ z, which is the part of −2 ln L that a and b can change.</summary>
    public double Deviance(Smoothing weights, double shockBeforeStart)
    {
        var factor = new double[size * size];
        var solved = new double[size];
        double sum = 0;
        foreach (var (q, shock) in Path(weights, shockBeforeStart).Zip(shocks))
        {
            q.CopyTo(factor, 0);
            try
            {
                LinearAlgebraControl.Provider.CholeskyFactor(factor, size);
            }
            catch (ArgumentException)
            {
                return double.PositiveInfinity;
            }

            sum += RowDeviance(q, factor, shock, solved);
        }

        return sum;
    }

    /// <summary>Uses the factor L of Q itself: row i of L, divided by √Qᵢᵢ, is row i of the factor of R.</summary>
    private double RowDeviance(double[] q, double[] factor, double[] shock, double[] solved)
    {
        double determinant = 1;
        double distance = 0;
        for (int i = 0; i < size; i++)
        {
            int diagonal = i * (size + 1);
            double rest = shock[i] * Math.Sqrt(q[diagonal]);
            for (int j = 0; j < i; j++)
            {
                rest -= factor[(j * size) + i] * solved[j];
            }

            solved[i] = rest / factor[diagonal];
            distance += solved[i] * solved[i];
            determinant *= factor[diagonal] * factor[diagonal] / q[diagonal];
        }

        return Math.Log(determinant) + distance;
    }

    /// <summary>Q at each row and the one after. The same array is yielded each time, updated in place.</summary>
    private IEnumerable<double[]> Path(Smoothing weights, double shockBeforeStart)
    {
        double[] q = [.. longRun];
        double[] beforeStart = [.. Enumerable.Repeat(shockBeforeStart, size)];
        foreach (double[] shock in shocks.Prepend(beforeStart))
        {
            Advance(q, weights, shock);
            yield return q;
        }
    }

    private void Advance(double[] q, Smoothing weights, double[] shock)
    {
        var (a, b) = weights;
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j < size; j++)
            {
                int cell = (i * size) + j;
                q[cell] = ((1 - a - b) * longRun[cell]) + (a * shock[i] * shock[j]) + (b * q[cell]);
            }
        }
    }
}
