global using Lanes = System.Runtime.Intrinsics.Vector512<double>;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Spillover;

/// <summary>Arithmetic on eight windows at once, one in each lane of a vector. No lane ever reads another.</summary>
/// <remarks>The width is fixed, and the runtime splits it on narrower hardware, so the division of the work is the same on every machine.</remarks>
internal static unsafe class Lane
{
    public const int Width = 8;

    /// <summary>a b + c.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) => Vector512.MultiplyAddEstimate(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Dot(Lanes* a, Lanes* b, int count)
    {
        var sum = Lanes.Zero;
        for (int i = 0; i < count; i++)
        {
            sum = MultiplyAdd(a[i], b[i], sum);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled(Lanes* target, Lanes factor, Lanes* source, int count)
    {
        for (int i = 0; i < count; i++)
        {
            target[i] = MultiplyAdd(factor, source[i], target[i]);
        }
    }

    /// <summary>One lane of the i-th vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double At(Lanes* vectors, int i, int lane) => ref ((double*)(vectors + i))[lane];

    public static void Copy(Lanes* source, Lanes* target, int count) =>
        new Span<Lanes>(source, count).CopyTo(new(target, count));

    public static void Clear(Lanes* target, int count) => new Span<Lanes>(target, count).Clear();

    /// <summary>c = a b for row-major matrices, in tiles of 2 by 3 that stay in registers. A tile at the edge repeats its last row or column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply(Lanes* a, Lanes* b, Lanes* c, int rows, int inner, int columns)
    {
        for (int j = 0; j < columns; j += 3)
        {
            int second = Math.Min(1, columns - 1 - j),
                third = Math.Min(2, columns - 1 - j);
            for (int i = 0; i < rows; i += 2)
            {
                int below = Math.Min(i + 1, rows - 1);
                Lanes* upper = a + (i * inner),
                    lower = a + (below * inner),
                    right = b + j;
                Lanes u0 = default,
                    u1 = default,
                    u2 = default,
                    l0 = default,
                    l1 = default,
                    l2 = default;
                for (int t = 0; t < inner; t++, right += columns)
                {
                    Lanes u = upper[t],
                        l = lower[t],
                        r0 = right[0],
                        r1 = right[second],
                        r2 = right[third];
                    (u0, u1, u2) = (MultiplyAdd(u, r0, u0), MultiplyAdd(u, r1, u1), MultiplyAdd(u, r2, u2));
                    (l0, l1, l2) = (MultiplyAdd(l, r0, l0), MultiplyAdd(l, r1, l1), MultiplyAdd(l, r2, l2));
                }

                Lanes* top = c + (i * columns) + j,
                    bottom = c + (below * columns) + j;
                (top[0], top[second], top[third]) = (u0, u1, u2);
                (bottom[0], bottom[second], bottom[third]) = (l0, l1, l2);
            }
        }
    }
}

/// <summary>Scratch memory that is aligned to cache lines and never moves. It lives as long as its owner.</summary>
internal sealed unsafe class LaneMemory
{
    private readonly List<double[]> blocks = [];

    public Lanes* Take(int count)
    {
        blocks.Add(GC.AllocateArray<double>((count + 1) * Lane.Width, pinned: true));
        return (Lanes*)(((nuint)Unsafe.AsPointer(ref blocks[^1][0]) + 63) & ~(nuint)63);
    }
}
