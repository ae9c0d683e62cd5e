using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Spillover;

/// <summary>The generalized decomposition and the stability of eight VARs. The twin of <see cref="VarModel.Shares"/> and <see cref="StabilityBound"/>.</summary>
internal sealed unsafe class LaneDecomposition
{
    private readonly int n,
        k;
    private readonly Lanes* responses,
        squares,
        weights,
        shares,
        powers;

    public LaneDecomposition(int n, int lags, LaneMemory memory)
    {
        (this.n, k) = (n, n * lags);
        Slopes = memory.Take(n * k);
        Sigma = memory.Take(n * n);
        responses = memory.Take((k + n) * n);
        squares = memory.Take(n * n);
        weights = memory.Take(n);
        shares = memory.Take(n);
        powers = memory.Take(2 * k * k);
    }

    /// <summary>[Aₚ … A₁]: the oldest lag first.</summary>
    public Lanes* Slopes { get; }

    /// <summary>Σ at any scale, since shares do not depend on it.</summary>
    public Lanes* Sigma { get; }

    /// <summary>Writes each lane's table at each of the ascending horizons. Returns a bit for each lane whose tables are finite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ulong Write(int[] horizons, DatedTables[] tables, int firstPosition, int spacing)
    {
        // The last p responses lie before the newest, oldest first, so that one product makes the next.
        int cells = n * n,
            step = 0;
        Lanes* newest = responses + (k * n);
        Lane.Clear(responses, k * n);
        Lane.Clear(squares, cells);
        Lane.Copy(Sigma, newest, cells);
        for (int j = 0; j < n; j++)
        {
            weights[j] = Lanes.One / Sigma[j * (n + 1)];
        }

        var finite = Lanes.AllBitsSet;
        for (int output = 0; output < horizons.Length; output++)
        {
            for (; step < horizons[output]; step++)
            {
                if (step > 0)
                {
                    Lane.Copy(responses + cells, responses, k * n);
                    Lane.Multiply(Slopes, responses, newest, n, k, n);
                }

                for (int cell = 0; cell < cells; cell++)
                {
                    squares[cell] = Lane.MultiplyAdd(newest[cell], newest[cell], squares[cell]);
                }
            }

            finite &= WriteShares(tables[output], firstPosition, spacing);
        }

        return finite.ExtractMostSignificantBits();
    }

    /// <summary>A bit for each lane that is proved stable, and for each that is proved unstable. It stops once the wanted lanes are settled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (ulong Stable, ulong Unstable) Stability(ulong wanted)
    {
        // With the oldest lag first, the companion matrix has its ones above the diagonal and the slopes in its last rows.
        Lanes* power = powers,
            next = powers + (k * k);
        Lane.Clear(power, (k - n) * k);
        for (int i = 0; i < k - n; i++)
        {
            power[(i * k) + n + i] = Lanes.One;
        }

        Lane.Copy(Slopes, power + ((k - n) * k), n * k);
        ulong stable = 0,
            unstable = 0;
        for (int squarings = 0; squarings < StabilityBound.MostSquarings; squarings++)
        {
            Lanes norm = default,
                trace = default;
            for (int i = 0; i < k; i++)
            {
                norm += Lane.Dot(power + (i * k), power + (i * k), k);
                trace += power[i * (k + 1)];
            }

            stable |= Vector512.LessThan(norm, Lanes.One).ExtractMostSignificantBits() & ~unstable;
            unstable |=
                Vector512.GreaterThan(Vector512.Abs(trace), Vector512.Create((double)k)).ExtractMostSignificantBits()
                & ~stable;
            if ((wanted & ~(stable | unstable)) == 0)
            {
                break;
            }

            Lane.Multiply(power, power, next, k, k, k);
            Lanes* spare = power;
            power = next;
            next = spare;
        }

        return (stable, unstable);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes WriteShares(DatedTables tables, int firstPosition, int spacing)
    {
        var finite = Lanes.AllBitsSet;
        for (int i = 0; i < n; i++)
        {
            var total = Lane.Dot(squares + (i * n), weights, n);
            var scale = Vector512.Create(100.0) / total;
            finite &= Vector512.IsNormal(total);
            for (int j = 0; j < n; j++)
            {
                shares[j] = squares[(i * n) + j] * weights[j] * scale;
            }

            for (
                int lane = 0, position = firstPosition;
                lane < Lane.Width && position < tables.States.Length;
                lane++, position += spacing
            )
            {
                var row = tables[position].Slice(i * n, n);
                for (int j = 0; j < row.Length; j++)
                {
                    row[j] = Lane.At(shares, j, lane);
                }
            }
        }

        return finite;
    }
}
