using System.Runtime.CompilerServices;
using Spillover.Vectors;
using static Spillover.Vectors.LaneArithmetic;

namespace Spillover;

/// <summary>
/// The generalized decomposition and the stability of a VAR in each lane. The twin of <see cref="VarModel.Shares"/>
/// and <see cref="StabilityBound"/>.
/// </summary>
internal sealed unsafe class LaneDecomposition<T>
    where T : unmanaged
{
    private const double SmallestNormal = 2.2250738585072014e-308;

    private readonly int n;
    private readonly int regressors;
    private readonly T* responses;
    private readonly T* squares;
    private readonly T* inverseVariances;
    private readonly T* shares;
    private readonly T* powers;

    public LaneDecomposition(int n, int lags, LaneMemory memory)
    {
        this.n = n;
        regressors = n * lags;
        Slopes = memory.Take<T>(n * regressors);
        Sigma = memory.Take<T>(n * n);
        responses = memory.Take<T>((regressors + n) * n);
        squares = memory.Take<T>(n * n);
        inverseVariances = memory.Take<T>(n);
        shares = memory.Take<T>(n);
        powers = memory.Take<T>(2 * regressors * regressors);
    }

    /// <summary>[Aₚ … A₁]: the oldest lag first.</summary>
    public T* Slopes { get; }

    /// <summary>Σ at any scale, since shares do not depend on it.</summary>
    public T* Sigma { get; }

    /// <summary>Writes each lane's table at each horizon. Returns a bit for each lane that is finite.</summary>
    /// <param name="horizons">In ascending order.</param>
    /// <param name="tables">One series for each horizon.</param>
    /// <param name="firstPosition">Where the first lane's table goes.</param>
    /// <param name="spacing">The positions from one lane's table to the next's.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Write(int[] horizons, DatedTables[] tables, int firstPosition, int spacing)
    {
        // The last p responses lie before the newest, oldest first, so that one product makes the next.
        int cells = n * n;
        T* newest = responses + (regressors * n);
        T* sums = squares;
        Lane.Clear(sums, cells);
        Lane.Copy(Sigma, newest, cells);
        for (int j = 0; j < n; j++)
        {
            inverseVariances[j] = All<T>(1) / Sigma[j * (n + 1)];
        }

        ulong finite = ulong.MaxValue;
        int step = 0;
        for (int output = 0; output < horizons.Length; output++)
        {
            for (; step < horizons[output]; step++)
            {
                if (step > 0)
                {
                    // Lags that reach back before the shock add nothing.
                    int reached = Math.Min(step * n, regressors);
                    T* earlier = newest - (reached * n);
                    Lane.Copy(earlier + cells, earlier, reached * n);
                    Lane.Multiply(Slopes + regressors - reached, regressors, earlier, newest, n, reached, n);
                }

                for (int cell = 0; cell < cells; cell++)
                {
                    T response = newest[cell];
                    sums[cell] = MultiplyAdd(response, response, sums[cell]);
                }
            }

            finite &= WriteShares(tables[output], firstPosition, spacing);
        }

        return finite;
    }

    /// <summary>A bit for each lane that is proved stable, and for each that is proved unstable.</summary>
    /// <param name="wanted">The work stops once these lanes are settled.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (ulong Stable, ulong Unstable) Stability(ulong wanted)
    {
        int k = regressors;
        T* power = powers;
        T* next = powers + (k * k);
        WriteCompanion(power);
        ulong stable = 0;
        ulong unstable = 0;
        for (int squarings = 0; squarings < StabilityBound.MostSquarings; squarings++)
        {
            T norm = default;
            T trace = default;
            for (int i = 0; i < k; i++)
            {
                norm += Lane.Dot(power + (i * k), power + (i * k), k);
                trace += power[i * (k + 1)];
            }

            stable |= Bits(Exceeds(All<T>(1), norm)) & ~unstable;
            unstable |= Bits(Exceeds(trace * trace, All<T>((double)k * k))) & ~stable;
            ulong open = wanted & ~(stable | unstable);
            if (open == 0)
            {
                break;
            }

            Square(power, next);
            T* spare = power;
            power = next;
            next = spare;
        }

        return (stable, unstable);
    }

    /// <summary>One lane's VAR, without intercepts, for a decomposition that the lanes do not have.</summary>
    public VarModel Model(Labels labels, int lane)
    {
        double Slope(int equation, int column)
        {
            int lagsBack = (column / n) + 1;
            int oldestFirst = regressors - (lagsBack * n) + (column % n);
            return Lane.At(Slopes, (equation * regressors) + oldestFirst, lane);
        }

        double[] sigma = Dense.Fill(n * n, cell => Lane.At(Sigma, cell, lane));
        return new(labels, new double[n], Dense.Fill(n, regressors, Slope), sigma);
    }

    /// <summary>With the oldest lag first, the ones lie above the diagonal and the slopes in the last rows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteCompanion(T* companion)
    {
        int shiftRows = regressors - n;
        Lane.Clear(companion, shiftRows * regressors);
        for (int i = 0; i < shiftRows; i++)
        {
            companion[(i * regressors) + n + i] = All<T>(1);
        }

        Lane.Copy(Slopes, companion + (shiftRows * regressors), n * regressors);
    }

    /// <summary>In a power of the companion matrix, each block of n rows is the one above times that matrix.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Square(T* power, T* square)
    {
        int k = regressors;
        int shifted = k - n;
        Lane.Multiply(power, k, power, square, n, k, k);
        for (T* above = square; above < square + (shifted * k); above += n * k)
        {
            T* block = above + (n * k);
            Lane.Multiply(above + shifted, k, Slopes, block, n, n, k);
            for (int row = 0; row < n; row++)
            {
                Lane.AddScaled(block + (row * k) + n, All<T>(1), above + (row * k), shifted);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong WriteShares(DatedTables tables, int firstPosition, int spacing)
    {
        ulong finite = ulong.MaxValue;
        for (int i = 0; i < n; i++)
        {
            T total = Lane.Dot(squares + (i * n), inverseVariances, n);
            T notTiny = Exceeds(total, All<T>(SmallestNormal));
            T notHuge = Exceeds(All<T>(double.PositiveInfinity), total);
            finite &= Bits(notTiny & notHuge);
            T scale = All<T>(100) / total;
            for (int j = 0; j < n; j++)
            {
                shares[j] = squares[(i * n) + j] * inverseVariances[j] * scale;
            }

            int position = firstPosition;
            for (int lane = 0; lane < sizeof(T) / sizeof(double) && position < tables.States.Length; lane++)
            {
                var row = tables[position].Slice(i * n, n);
                for (int j = 0; j < row.Length; j++)
                {
                    row[j] = Lane.At(shares, j, lane);
                }

                position += spacing;
            }
        }

        return finite;
    }
}
