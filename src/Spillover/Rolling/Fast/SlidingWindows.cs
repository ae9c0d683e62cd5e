using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Spillover;

/// <summary>Least squares in rolling windows, by sliding the cross products instead of fitting anew. The twin of <see cref="LeastSquares"/>.</summary>
/// <remarks>
/// Windows go in blocks. Each lane of a block starts from fresh sums, centred on its first window, and slides through a
/// short run, so rounding cannot build up. A window whose pivots have lost too many digits is handed back for a QR fit.
/// </remarks>
internal sealed unsafe class SlidingWindows
{
    /// <summary>A pivot below this share of the largest sum of squares that its column has held is not trusted.</summary>
    private const double SmallestPivot = 1e-4;

    private const double MostScratchBytes = 256e6;

    private readonly LaneMemory memory = new();
    private readonly LaneDecomposition decomposition;
    private readonly int n,
        k,
        m,
        window,
        lags,
        run;

    // An equation's variables are m consecutive vectors of the data: the lagged rows, oldest first, then today's.
    private readonly Lanes* data,
        sums,
        products,
        peaks,
        factor,
        inversePivots;

    private SlidingWindows(int n, int window, int lags, int run)
    {
        (this.n, this.window, this.lags, this.run, k, m) = (n, window, lags, run, n * lags, n * (lags + 1));
        decomposition = new(n, lags, memory);
        data = memory.Take((window + run) * n);
        products = memory.Take(Triangle(m));
        factor = memory.Take(Triangle(m));
        sums = memory.Take(m);
        peaks = memory.Take(m);
        inversePivots = memory.Take(k);
    }

    public static bool Fits(int n, int lags, int window) =>
        sizeof(Lanes) * n * ((1.25 * window) + (3.0 * n * (lags + 1) * (lags + 1))) < MostScratchBytes;

    public static void Run(
        string stage,
        Panel returns,
        int window,
        int lags,
        int[] horizons,
        DatedTables[] tables,
        Action<int> refit,
        RunControl control
    )
    {
        int count = tables[0].Timeline.Count,
            longestBlock = Lane.Width * Math.Max(16, window / 4);

        // An even number of equal blocks, which depends on the data alone.
        int blocks = 2 * (((count - 1) / (2 * longestBlock)) + 1),
            run = ((count - 1) / (blocks * Lane.Width)) + 1;
        control.For(stage, ((count - 1) / (run * Lane.Width)) + 1, () =>
        {
            var slider = new SlidingWindows(returns.Width, window, lags, run);
            return block =>
                slider.Slide(returns.Values, block * run * Lane.Width, horizons, tables, refit, control.Cancellation);
        });
    }

    private static int Triangle(int row) => row * (row + 1) / 2;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Slide(
        double[] values,
        int first,
        int[] horizons,
        DatedTables[] tables,
        Action<int> refit,
        CancellationToken cancellation
    )
    {
        int count = tables[0].Timeline.Count,
            equations = window - lags;
        Load(values, first);
        Lane.Clear(products, Triangle(m));
        Lane.Clear(sums, m);
        Lane.Clear(peaks, m);
        for (int equation = 0; equation < equations - 1; equation++)
        {
            Accumulate(equation, Lanes.One);
        }

        for (int step = 0; step < run; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            Accumulate(step + equations - 1, Lanes.One);
            ulong trusted = Solve(equations).ExtractMostSignificantBits();
            var (stable, unstable) = decomposition.Stability(trusted);
            trusted &= (stable | unstable) & decomposition.Write(horizons, tables, first + step, run);
            for (int lane = 0, position = first + step; lane < Lane.Width && position < count; lane++, position += run)
            {
                if ((trusted >> lane & 1) == 0)
                {
                    refit(position);
                    continue;
                }

                foreach (var output in tables)
                {
                    output.States[position] = (stable >> lane & 1) == 1 ? WindowState.Stable : WindowState.Unstable;
                }
            }

            Accumulate(step, -Lanes.One);
        }

        GC.KeepAlive(memory);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(double[] values, int first)
    {
        int length = (window + run - 1) * n;
        for (int lane = 0; lane < Lane.Width; lane++)
        {
            // Lanes past the end of the data get zeros, and their results are never read.
            var source = values.AsSpan((int)Math.Min(values.Length, (long)(first + (lane * run)) * n));
            for (int i = 0; i < length; i++)
            {
                Lane.At(data, i, lane) = i < source.Length ? source[i] : 0;
            }
        }

        for (int series = 0; series < n; series++)
        {
            var mean = Lanes.Zero;
            for (int i = series; i < window * n; i += n)
            {
                mean += data[i];
            }

            mean /= window;
            for (int i = series; i < length; i += n)
            {
                data[i] -= mean;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Accumulate(int equation, Lanes sign)
    {
        Lanes* z = data + (equation * n),
            row = products;
        for (int i = 0; i < m; row += ++i)
        {
            var signed = sign * z[i];
            sums[i] += signed;
            Lane.AddScaled(row, signed, z, i + 1);
            peaks[i] = Vector512.MaxNative(peaks[i], row[i]);
        }
    }

    /// <summary>A Cholesky factorisation that stops after the regressors leaves the residual cross products behind. Returns the lanes to trust.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Lanes Solve(int equations)
    {
        Lanes trusted = Lanes.AllBitsSet,
            perEquation = Vector512.Create(1.0 / equations);
        for (int i = 0; i < m; i++)
        {
            Lanes* row = factor + Triangle(i),
                raw = products + Triangle(i);
            Lanes mean = sums[i] * perEquation,
                left = default;
            for (int j = 0; j <= i; j++)
            {
                left = raw[j] - Lane.MultiplyAdd(mean, sums[j], Lane.Dot(row, factor + Triangle(j), Math.Min(j, k)));
                if (j >= k)
                {
                    decomposition.Sigma[((i - k) * n) + j - k] = decomposition.Sigma[((j - k) * n) + i - k] = left;
                }
                else if (j < i)
                {
                    row[j] = left * inversePivots[j];
                }
                else
                {
                    inversePivots[j] = Lanes.One / Vector512.Sqrt(left);
                }
            }

            trusted &= Vector512.GreaterThan(left, peaks[i] * SmallestPivot);
        }

        for (int j = k - 1; j >= 0; j--)
        {
            for (int series = 0; series < n; series++)
            {
                Lanes* row = factor + Triangle(k + series);
                var slope = decomposition.Slopes[(series * k) + j] = row[j] * inversePivots[j];
                Lane.AddScaled(row, -slope, factor + Triangle(j), j);
            }
        }

        return trusted;
    }
}
