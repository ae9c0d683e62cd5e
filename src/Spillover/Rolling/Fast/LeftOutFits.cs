using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Spillover;

/// <summary>Least squares on one sample, with another equation left out in each lane. For one thread.</summary>
internal abstract class LeftOutFits
{
    /// <summary>Scratch for samples of a given number of rows.</summary>
    public static LeftOutFits For(int series, int lags, int rows)
    {
        double variables = series * (lags + 1.0);
        Require.Memory(
            variables * (rows + (4 * variables * Lane.Widest)),
            $"The jackknife of a VAR({lags}) of {series} series",
            "Use fewer series or lags."
        );
        return Lane.Width switch
        {
            8 => new InLanes<Vector512<double>>(series, lags, rows),
            4 => new InLanes<Vector256<double>>(series, lags, rows),
            _ => new InLanes<Vector128<double>>(series, lags, rows),
        };
    }

    /// <summary>Takes a sample, row by row, and which of its equations to fit.</summary>
    public abstract void Load(ReadOnlySpan<double> sample, int[] chosen);

    /// <summary>Fits the sample once in each lane, without equation <c>batch × Lane.Width + lane</c>.</summary>
    /// <returns>A bit for each lane that has kept enough digits.</returns>
    public abstract ulong Fit(int batch);

    /// <summary>Writes each lane's generalized table, and returns a bit for each that is finite.</summary>
    public abstract ulong WriteTables(int[] horizons, DatedTables[] tables);

    /// <summary>One lane's VAR, without intercepts.</summary>
    public abstract VarModel Model(Labels labels, int lane);

    private sealed unsafe class InLanes<T> : LeftOutFits
        where T : unmanaged
    {
        private readonly LaneMemory memory = new();
        private readonly int n;
        private readonly int variables;
        private readonly int equations;
        private readonly int batches;
        private readonly double[] centred;
        private readonly LaneRegression<T> regression;
        private readonly T* wholeSample;

        /// <summary>The equations in batches, one in each lane. Spare lanes of the last batch stay zero.</summary>
        private readonly T* data;

        public InLanes(int n, int lags, int rows)
        {
            this.n = n;
            variables = n * (lags + 1);
            equations = rows - lags;
            batches = ((equations - 1) / Lane.Width) + 1;
            centred = new double[rows * n];
            regression = new(n, lags, memory);
            wholeSample = regression.TakeState(memory);
            data = memory.Take<T>(batches * variables);
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Load(ReadOnlySpan<double> sample, int[] chosen)
        {
            Centre(sample);
            int width = Lane.Width;
            for (int equation = 0; equation < equations; equation++)
            {
                T* batch = data + (equation / width * variables);
                int lane = equation % width;
                var values = centred.AsSpan(chosen[equation] * n, variables);
                for (int i = 0; i < values.Length; i++)
                {
                    Lane.At(batch, i, lane) = values[i];
                }
            }

            regression.Clear();
            for (int batch = 0; batch < batches; batch++)
            {
                regression.Add(data + (batch * variables), 1);
            }

            regression.Pool();
            regression.Save(wholeSample);
        }

        public override ulong Fit(int batch)
        {
            regression.Restore(wholeSample);
            regression.Add(data + (batch * variables), -1);
            ulong trusted = regression.Solve(equations - 1);
            GC.KeepAlive(memory);
            return trusted;
        }

        public override ulong WriteTables(int[] horizons, DatedTables[] tables)
        {
            ulong finite = regression.Models.Write(horizons, tables, firstPosition: 0, spacing: 1);
            GC.KeepAlive(memory);
            return finite;
        }

        public override VarModel Model(Labels labels, int lane)
        {
            var model = regression.Models.Model(labels, lane);
            GC.KeepAlive(memory);
            return model;
        }

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Centre(ReadOnlySpan<double> sample)
        {
            for (int series = 0; series < n; series++)
            {
                double sum = 0;
                for (int i = series; i < sample.Length; i += n)
                {
                    sum += sample[i];
                }

                double mean = sum / (sample.Length / n);
                for (int i = series; i < sample.Length; i += n)
                {
                    centred[i] = sample[i] - mean;
                }
            }
        }
    }
}
