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

    /// <remarks>In three sums, since with one each step would wait for the step before.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Dot<T>(T* a, T* b, int count)
        where T : unmanaged
    {
        T first = default;
        T second = default;
        T third = default;
        T* end = a + count;
        for (; a + 2 < end; a += 3, b += 3)
        {
            first = MultiplyAdd(a[0], b[0], first);
            second = MultiplyAdd(a[1], b[1], second);
            third = MultiplyAdd(a[2], b[2], third);
        }

        for (; a < end; a++, b++)
        {
            first = MultiplyAdd(*a, *b, first);
        }

        return first + second + third;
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

    /// <summary>c = a b for row-major matrices, in tiles of 3 by 3 that stay in registers.</summary>
    /// <remarks>
    /// The rows of a lie a stride apart, so it may be some columns of a wider matrix. A tile at the edge repeats its
    /// last row or column.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Multiply<T>(T* a, int stride, T* b, T* c, int rows, int inner, int columns)
        where T : unmanaged
    {
        for (int j = 0; j < columns; j += 3)
        {
            nint second = Math.Min(1, columns - 1 - j);
            nint third = Math.Min(2, columns - 1 - j);
            for (int i = 0; i < rows; i += 3)
            {
                int middleRow = Math.Min(i + 1, rows - 1);
                int lowerRow = Math.Min(i + 2, rows - 1);
                T* upper = a + (i * stride);
                T* middle = a + (middleRow * stride);
                T* lower = a + (lowerRow * stride);
                T* right = b + j;
                T upper0 = default;
                T upper1 = default;
                T upper2 = default;
                T middle0 = default;
                T middle1 = default;
                T middle2 = default;
                T lower0 = default;
                T lower1 = default;
                T lower2 = default;
                for (T* end = upper + inner; upper < end; upper++, middle++, lower++)
                {
                    T right0 = right[0];
                    T right1 = right[second];
                    T right2 = right[third];
                    T left = *upper;
                    upper0 = MultiplyAdd(left, right0, upper0);
                    upper1 = MultiplyAdd(left, right1, upper1);
                    upper2 = MultiplyAdd(left, right2, upper2);
                    left = *middle;
                    middle0 = MultiplyAdd(left, right0, middle0);
                    middle1 = MultiplyAdd(left, right1, middle1);
                    middle2 = MultiplyAdd(left, right2, middle2);
                    left = *lower;
                    lower0 = MultiplyAdd(left, right0, lower0);
                    lower1 = MultiplyAdd(left, right1, lower1);
                    lower2 = MultiplyAdd(left, right2, lower2);
                    right += columns;
                }

                T* target = c + (i * columns) + j;
                target[0] = upper0;
                target[second] = upper1;
                target[third] = upper2;
                target = c + (middleRow * columns) + j;
                target[0] = middle0;
                target[second] = middle1;
                target[third] = middle2;
                target = c + (lowerRow * columns) + j;
                target[0] = lower0;
                target[second] = lower1;
                target[third] = lower2;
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
