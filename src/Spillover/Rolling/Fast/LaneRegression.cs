using System.Runtime.CompilerServices;
using Spillover.Vectors;
using static Spillover.Vectors.LaneArithmetic;

namespace Spillover;

/// <summary>
/// Least squares in each lane from cross products, to which equations are added and from which they are taken. The
/// twin of <see cref="LeastSquares"/>.
/// </summary>
/// <remarks>An equation is a run of vectors: the lagged rows, oldest first, then today's.</remarks>
internal sealed unsafe class LaneRegression<T>
    where T : unmanaged
{
    /// <summary>A pivot below this share of its column's largest sum of squares so far is not trusted.</summary>
    private const double SmallestPivot = 1e-4;

    private readonly int n;
    private readonly int regressors;
    private readonly int variables;

    /// <summary>The sums, the peaks and the lower triangle of the products, one after another.</summary>
    private readonly int stateLength;
    private readonly T* sums;
    private readonly T* peaks;
    private readonly T* products;
    private readonly T* factor;
    private readonly T* inversePivots;

    public LaneRegression(int n, int lags, LaneMemory memory)
    {
        this.n = n;
        regressors = n * lags;
        variables = regressors + n;
        stateLength = (2 * variables) + Triangle(variables);
        sums = memory.Take<T>(stateLength);
        peaks = sums + variables;
        products = peaks + variables;
        factor = memory.Take<T>(Triangle(variables));
        inversePivots = memory.Take<T>(regressors);
        Models = new(n, lags, memory);
    }

    /// <summary>Where <see cref="Solve"/> leaves each lane's VAR.</summary>
    public LaneDecomposition<T> Models { get; }

    public void Clear() => Lane.Clear(sums, stateLength);

    /// <summary>Adds an equation with weight 1, or takes one out with weight −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(T* equation, double weight)
    {
        T sign = All<T>(weight);
        T* row = products;
        for (int i = 0; i < variables; i++)
        {
            T signed = sign * equation[i];
            sums[i] += signed;
            Lane.AddScaled(row, signed, equation, i + 1);
            row += i + 1;
        }
    }

    /// <summary>Gives every lane the equations of all lanes.</summary>
    public void Pool()
    {
        for (int i = 0; i < stateLength; i++)
        {
            var lanes = new ReadOnlySpan<double>(sums + i, sizeof(T) / sizeof(double));
            sums[i] = All<T>(Dense.Sum(lanes));
        }

        T* row = products;
        for (int i = 0; i < variables; i++)
        {
            peaks[i] = row[i];
            row += i + 1;
        }
    }

    /// <summary>A copy of the cross products, for <see cref="Restore"/>.</summary>
    public void Save(T* state) => Lane.Copy(sums, state, stateLength);

    public void Restore(T* state) => Lane.Copy(state, sums, stateLength);

    /// <summary>Room for <see cref="Save"/>.</summary>
    public T* TakeState(LaneMemory memory) => memory.Take<T>(stateLength);

    /// <summary>Fits each lane's VAR, and returns a bit for each lane that has kept enough digits.</summary>
    /// <param name="equations">How many the cross products hold.</param>
    public ulong Solve(int equations)
    {
        ulong trusted = Factorise(equations);
        SubstituteBack();
        return trusted;
    }

    private static int Triangle(int row) => row * (row + 1) / 2;

    /// <summary>A Cholesky factorisation that stops after the regressors leaves the residual products.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong Factorise(int equations)
    {
        int k = regressors;
        T* sigma = Models.Sigma;
        T perEquation = All<T>(1.0 / equations);
        ulong trusted = ulong.MaxValue;
        for (int i = 0; i < variables; i++)
        {
            T* row = factor + Triangle(i);
            T* raw = products + Triangle(i);
            T* earlierRow = factor;
            T mean = sums[i] * perEquation;
            T left = default;
            for (int j = 0; j <= i; j++)
            {
                T explained = Lane.Dot(row, earlierRow, j < k ? j : k);
                left = raw[j] - MultiplyAdd(mean, sums[j], explained);
                earlierRow += j + 1;
                if (j >= k)
                {
                    sigma[((i - k) * n) + j - k] = left;
                    sigma[((j - k) * n) + i - k] = left;
                }
                else if (j < i)
                {
                    row[j] = left * inversePivots[j];
                }
                else
                {
                    inversePivots[j] = All<T>(1) / Sqrt(left);
                }
            }

            T risen = Exceeds(raw[i], peaks[i]);
            peaks[i] = (raw[i] & risen) + Unless(peaks[i], risen);
            trusted &= Bits(Exceeds(left, peaks[i] * All<T>(SmallestPivot)));
        }

        return trusted;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SubstituteBack()
    {
        T* slopes = Models.Slopes;
        for (int j = regressors - 1; j >= 0; j--)
        {
            T* pivotRow = factor + Triangle(j);
            for (int series = 0; series < n; series++)
            {
                T* row = factor + Triangle(regressors + series);
                T slope = row[j] * inversePivots[j];
                slopes[(series * regressors) + j] = slope;
                Lane.AddScaled(row, default(T) - slope, pivotRow, j);
            }
        }
    }
}
