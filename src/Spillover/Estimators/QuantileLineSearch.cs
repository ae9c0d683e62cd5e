using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Pack = System.Numerics.Vector<double>;
using Packs = System.Numerics.Vector;

namespace Spillover;

/// <summary>Finds the row at which a quantile regression's loss stops falling along an edge.</summary>
/// <remarks>
/// Each row that the fit passes takes its weight off the rate at which the loss falls. Near the optimum that ends
/// within a few rows, which are found one by one; a long step needs a weighted selection among all the rest.
/// </remarks>
/// <param name="count">The number of rows.</param>
internal sealed class QuantileLineSearch(int count)
{
    private const int NearRows = 5;

    /// <summary>Keeps a residual of zero from dividing.</summary>
    private const double Tiny = 1e-200;

    /// <summary>For each row, one over the distance at which the fit meets it; not positive if it never does.</summary>
    private readonly double[] nearness = new double[count];

    /// <summary>The rows that the fit meets. Those passed come first.</summary>
    private readonly int[] rows = new int[count];
    private int passed;

    /// <summary>The rows that the last step passed, and so put on their other side.</summary>
    public ReadOnlySpan<int> Passed => rows.AsSpan(0, passed);

    /// <summary>The row at which to stop.</summary>
    /// <param name="rises">How fast the fit rises at each row.</param>
    /// <param name="residuals">How far each row lies above the fit.</param>
    /// <param name="sides">The sign of each residual, and 0 in the basis.</param>
    /// <param name="gain">How fast the loss falls at first.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Run(double[] rises, ReadOnlySpan<double> residuals, ReadOnlySpan<double> sides, double gain)
    {
        MeasureNearness(rises, residuals, sides);
        for (passed = 0; passed < NearRows; passed++)
        {
            int row = Nearest();
            if (row < 0 || Math.Abs(rises[row]) <= QuantileRegression.Flat)
            {
                break;
            }

            gain -= Math.Abs(rises[row]);
            if (gain <= 0)
            {
                return row;
            }

            rows[passed] = row;
            nearness[row] = 0;
        }

        passed = Select(rises, GatherTheRest(rises), gain);
        return rows[passed];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureNearness(ReadOnlySpan<double> rises, ReadOnlySpan<double> residuals, ReadOnlySpan<double> sides)
    {
        var packedRises = MemoryMarshal.Cast<double, Pack>(rises);
        var packedResiduals = MemoryMarshal.Cast<double, Pack>(residuals);
        var packedSides = MemoryMarshal.Cast<double, Pack>(sides);
        var packed = MemoryMarshal.Cast<double, Pack>(nearness.AsSpan());
        var tiny = new Pack(Tiny);
        for (int i = 0; i < packed.Length; i++)
        {
            packed[i] = packedRises[i] * packedSides[i] / (Packs.Abs(packedResiduals[i]) + tiny);
        }

        for (int row = packed.Length * Pack.Count; row < nearness.Length; row++)
        {
            nearness[row] = rises[row] * sides[row] / (Math.Abs(residuals[row]) + Tiny);
        }
    }

    /// <summary>The row that the fit meets next, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Nearest()
    {
        double[] values = nearness;
        int nearest = -1;
        double highest = 0;
        for (int row = 0; row < values.Length; row++)
        {
            if (values[row] > highest)
            {
                highest = values[row];
                nearest = row;
            }
        }

        return nearest;
    }

    /// <summary>Lists the other rows that the fit meets, after those passed, and returns the list's length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int GatherTheRest(double[] rises)
    {
        int length = passed;
        for (int row = 0; row < nearness.Length; row++)
        {
            if (nearness[row] > 0 && Math.Abs(rises[row]) > QuantileRegression.Flat)
            {
                rows[length] = row;
                length++;
            }
        }

        if (length == 0)
        {
            throw new SpilloverException(
                "The quantile regression is degenerate on these rows. "
                    + "Use a longer period, or leave out series that hardly move."
            );
        }

        return length;
    }

    /// <summary>A weighted quickselect. Returns the place of the stopping row, with nearer rows before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Select(double[] rises, int length, double gain)
    {
        int low = passed;
        int high = length - 1;
        while (low < high)
        {
            int split = Partition(rises, low, high, out double nearerWeight);
            if (nearerWeight >= gain && split > low)
            {
                high = split - 1;
                continue;
            }

            gain -= nearerWeight + Math.Abs(rises[rows[split]]);
            if (gain <= 0)
            {
                return split;
            }

            low = split + 1;
        }

        // The last row in question; also where rounding has left a trace of gain beyond every row.
        return high;
    }

    /// <summary>Puts the rows that are nearer than the middle one before it, and returns its new place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Partition(double[] rises, int low, int high, out double nearerWeight)
    {
        Swap((low + high) / 2, high);
        double pivot = nearness[rows[high]];
        int split = low;
        nearerWeight = 0;
        for (int i = low; i < high; i++)
        {
            if (nearness[rows[i]] > pivot)
            {
                nearerWeight += Math.Abs(rises[rows[i]]);
                Swap(i, split);
                split++;
            }
        }

        Swap(split, high);
        return split;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Swap(int i, int j) => (rows[i], rows[j]) = (rows[j], rows[i]);
}
