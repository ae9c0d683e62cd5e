using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Spillover.Vectors.LaneArithmetic;

namespace Spillover;

/// <summary>Arithmetic on several windows at once, one in each lane of a vector T. No lane reads another.</summary>
internal static unsafe class Lane
{
    /// <summary>The lanes of the widest vector on any machine.</summary>
    public const int Widest = 8;

    /// <summary>The lanes of the widest vector that this machine accelerates: 8, 4 or 2.</summary>
    public static int Width { get; } = AcceleratedWidth();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Dot<T>(T* a, T* b, int count)
        where T : unmanaged
    {
        T sum = default;
        for (int i = 0; i < count; i++)
        {
            sum = MultiplyAdd(a[i], b[i], sum);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AddScaled<T>(T* target, T factor, T* source, int count)
        where T : unmanaged
    {
        for (int i = 0; i < count; i++)
        {
            target[i] = MultiplyAdd(factor, source[i], target[i]);
        }
    }

    /// <summary>One lane of the i-th vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double At<T>(T* vectors, int i, int lane)
        where T : unmanaged => ref ((double*)(vectors + i))[lane];

    /// <summary>Whether a lane's bit is set.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Has(ulong bits, int lane) => ((bits >> lane) & 1) == 1;

    public static void Copy<T>(T* source, T* target, int count)
        where T : unmanaged => new Span<T>(source, count).CopyTo(new(target, count));

    public static void Clear<T>(T* target, int count)
        where T : unmanaged => new Span<T>(target, count).Clear();

    /// <summary>c = a b for row-major matrices, in tiles of 2 by 3 that stay in registers.</summary>
    /// <remarks>A tile at the edge repeats its last row or column.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply<T>(T* a, T* b, T* c, int rows, int inner, int columns)
        where T : unmanaged
    {
        for (int j = 0; j < columns; j += 3)
        {
            int second = Math.Min(1, columns - 1 - j);
            int third = Math.Min(2, columns - 1 - j);
            for (int i = 0; i < rows; i += 2)
            {
                int below = Math.Min(i + 1, rows - 1);
                T* upperRow = a + (i * inner);
                T* lowerRow = a + (below * inner);
                T* right = b + j;
                T upper0 = default;
                T upper1 = default;
                T upper2 = default;
                T lower0 = default;
                T lower1 = default;
                T lower2 = default;
                for (int t = 0; t < inner; t++)
                {
                    T upper = upperRow[t];
                    T lower = lowerRow[t];
                    T right0 = right[0];
                    T right1 = right[second];
                    T right2 = right[third];
                    upper0 = MultiplyAdd(upper, right0, upper0);
                    upper1 = MultiplyAdd(upper, right1, upper1);
                    upper2 = MultiplyAdd(upper, right2, upper2);
                    lower0 = MultiplyAdd(lower, right0, lower0);
                    lower1 = MultiplyAdd(lower, right1, lower1);
                    lower2 = MultiplyAdd(lower, right2, lower2);
                    right += columns;
                }

                T* top = c + (i * columns) + j;
                top[0] = upper0;
                top[second] = upper1;
                top[third] = upper2;
                T* bottom = c + (below * columns) + j;
                bottom[0] = lower0;
                bottom[second] = lower1;
                bottom[third] = lower2;
            }
        }
    }

    private static int AcceleratedWidth()
    {
        if (Vector512.IsHardwareAccelerated)
        {
            return Vector512<double>.Count;
        }

        return Vector256.IsHardwareAccelerated ? Vector256<double>.Count : Vector128<double>.Count;
    }
}
