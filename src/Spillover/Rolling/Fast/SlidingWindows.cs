using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Spillover.Vectors;
using static Spillover.Vectors.LaneArithmetic;

namespace Spillover;

/// <summary>Least squares in rolling windows, by sliding the cross products instead of fitting anew.</summary>
/// <remarks>
/// Each lane starts from fresh sums, centred on its first window, and slides through a short run of windows, so
/// rounding cannot build up. The runs depend on the data alone, not on the threads or the width of the vectors.
/// A window whose pivots have lost too many digits is handed back for a QR fit.
/// </remarks>
internal static class SlidingWindows
{
    private const double MostScratchBytes = 256e6;

    public static bool Fits(int n, int lags, int window)
    {
        double variables = n * (lags + 1.0);
        double vectors = (1.25 * window * n) + (3 * variables * variables);
        return vectors * Lane.Widest * sizeof(double) < MostScratchBytes;
    }

    /// <summary>Fills in the tables at each horizon.</summary>
    /// <param name="stage">What progress calls the work.</param>
    /// <param name="returns">The data.</param>
    /// <param name="window">The rows in a window.</param>
    /// <param name="lags">The order of the VAR.</param>
    /// <param name="horizons">In ascending order.</param>
    /// <param name="tables">One series for each horizon.</param>
    /// <param name="refit">Fills in a position that the lanes cannot be trusted with.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <param name="every">The rows from the start of one window to the start of the next.</param>
    public static void Run(
        string stage,
        Panel returns,
        int window,
        int lags,
        int[] horizons,
        DatedTables[] tables,
        Action<int> refit,
        RunControl control,
        int every = 1
    )
    {
        int count = tables[0].Timeline.Count;
        int run = every == 1 ? RunLength(count, window) : 1;
        var job = new Job(returns, window, lags, every, run, horizons, tables, refit, control.Cancellation);
        int windowsPerBlock = run * Lane.Width;
        control.For(stage, ((count - 1) / windowsPerBlock) + 1, () => Lane.Width switch
            {
                8 => new Slider<Vector512<double>>(job).Slide,
                4 => new Slider<Vector256<double>>(job).Slide,
                _ => new Slider<Vector128<double>>(job).Slide,
            });
    }

    /// <summary>About a quarter of a window, such that the widest vectors get an even number of blocks.</summary>
    private static int RunLength(int count, int window)
    {
        int longestBlock = Lane.Widest * Math.Max(16, window / 4);
        int blocks = 2 * (((count - 1) / (2 * longestBlock)) + 1);
        return ((count - 1) / (blocks * Lane.Widest)) + 1;
    }

    private sealed record Job(
        Panel Returns,
        int Window,
        int Lags,
        int Every,
        int RunLength,
        int[] Horizons,
        DatedTables[] Tables,
        Action<int> Refit,
        CancellationToken Cancellation
    );

    /// <summary>One thread's lanes. A block is a run of windows for each of them.</summary>
    private sealed unsafe class Slider<T>
        where T : unmanaged
    {
        private readonly LaneMemory memory = new();
        private readonly Job job;
        private readonly int n;
        private readonly LaneRegression<T> regression;
        private readonly T* data;

        public Slider(Job job)
        {
            this.job = job;
            n = job.Returns.Width;
            regression = new(n, job.Lags, memory);
            data = memory.Take<T>((job.Window + job.RunLength) * n);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Slide(int block)
        {
            int first = block * job.RunLength * Lane.Width;
            int equations = job.Window - job.Lags;
            Load(first);
            Centre();
            regression.Clear();
            for (int equation = 0; equation < equations - 1; equation++)
            {
                regression.Add(data + (equation * n), 1);
            }

            for (int step = 0; step < job.RunLength; step++)
            {
                job.Cancellation.ThrowIfCancellationRequested();
                regression.Add(data + ((step + equations - 1) * n), 1);
                Write(first + step, regression.Solve(equations));
                regression.Add(data + (step * n), -1);
            }

            GC.KeepAlive(memory);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Write(int firstPosition, ulong solved)
        {
            var (stable, unstable) = regression.Models.Stability(solved);
            ulong finite = regression.Models.Write(job.Horizons, job.Tables, firstPosition, job.RunLength);
            ulong trusted = solved & finite & (stable | unstable);
            int count = job.Tables[0].States.Length;
            int position = firstPosition;
            for (int lane = 0; lane < sizeof(T) / sizeof(double) && position < count; lane++)
            {
                if (Lane.Has(trusted, lane))
                {
                    var state = Lane.Has(stable, lane) ? WindowState.Stable : WindowState.Unstable;
                    foreach (var output in job.Tables)
                    {
                        output.States[position] = state;
                    }
                }
                else
                {
                    job.Refit(position);
                }

                position += job.RunLength;
            }
        }

        /// <summary>Lanes past the end of the data get zeros, and their results are never read.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Load(int firstPosition)
        {
            double[] values = job.Returns.Values;
            int length = (job.Window + job.RunLength - 1) * n;
            T* target = data;
            for (int lane = 0; lane < Lane.Width; lane++)
            {
                long firstRow = (long)(firstPosition + (lane * job.RunLength)) * job.Every;
                var source = values.AsSpan((int)Math.Min(values.Length, firstRow * n));
                for (int i = 0; i < length; i++)
                {
                    Lane.At(target, i, lane) = i < source.Length ? source[i] : 0;
                }
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Centre()
        {
            int inFirstWindow = job.Window * n;
            int length = (job.Window + job.RunLength - 1) * n;
            for (int series = 0; series < n; series++)
            {
                T sum = default;
                for (int i = series; i < inFirstWindow; i += n)
                {
                    sum += data[i];
                }

                T mean = sum / All<T>(job.Window);
                for (int i = series; i < length; i += n)
                {
                    data[i] -= mean;
                }
            }
        }
    }
}
