using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using Medium = System.Runtime.Intrinsics.Vector256<double>;
using Narrow = System.Runtime.Intrinsics.Vector128<double>;
using Wide = System.Runtime.Intrinsics.Vector512<double>;

// A namespace of its own, so that only the lanes see operators on a bare type parameter.
namespace Spillover.Vectors;

/// <summary>One arithmetic for the three widths of vector, which share no public interface.</summary>
/// <remarks>
/// The runtime compiles generic code once for each width, and drops the tests of type and the casts. A struct around
/// each vector would read better, but the browser's interpreter would copy it at every step.
/// </remarks>
internal static class LaneArithmetic
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    extension<T>(T)
        where T : unmanaged
    {
        [MethodImpl(Inline)]
        public static T operator +(T a, T b)
        {
            if (typeof(T) == typeof(Wide))
            {
                return (T)(object)((Wide)(object)a + (Wide)(object)b);
            }

            if (typeof(T) == typeof(Medium))
            {
                return (T)(object)((Medium)(object)a + (Medium)(object)b);
            }

            return (T)(object)((Narrow)(object)a + (Narrow)(object)b);
        }

        [MethodImpl(Inline)]
        public static T operator -(T a, T b)
        {
            if (typeof(T) == typeof(Wide))
            {
                return (T)(object)((Wide)(object)a - (Wide)(object)b);
            }

            if (typeof(T) == typeof(Medium))
            {
                return (T)(object)((Medium)(object)a - (Medium)(object)b);
            }

            return (T)(object)((Narrow)(object)a - (Narrow)(object)b);
        }

        [MethodImpl(Inline)]
        public static T operator *(T a, T b)
        {
            if (typeof(T) == typeof(Wide))
            {
                return (T)(object)((Wide)(object)a * (Wide)(object)b);
            }

            if (typeof(T) == typeof(Medium))
            {
                return (T)(object)((Medium)(object)a * (Medium)(object)b);
            }

            return (T)(object)((Narrow)(object)a * (Narrow)(object)b);
        }

        [MethodImpl(Inline)]
        public static T operator /(T a, T b)
        {
            if (typeof(T) == typeof(Wide))
            {
                return (T)(object)((Wide)(object)a / (Wide)(object)b);
            }

            if (typeof(T) == typeof(Medium))
            {
                return (T)(object)((Medium)(object)a / (Medium)(object)b);
            }

            return (T)(object)((Narrow)(object)a / (Narrow)(object)b);
        }

        [MethodImpl(Inline)]
        public static T operator &(T a, T b)
        {
            if (typeof(T) == typeof(Wide))
            {
                return (T)(object)((Wide)(object)a & (Wide)(object)b);
            }

            if (typeof(T) == typeof(Medium))
            {
                return (T)(object)((Medium)(object)a & (Medium)(object)b);
            }

            return (T)(object)((Narrow)(object)a & (Narrow)(object)b);
        }
    }

    /// <summary>The same value in every lane.</summary>
    [MethodImpl(Inline)]
    public static T All<T>(double value)
        where T : unmanaged
    {
        if (typeof(T) == typeof(Wide))
        {
            return (T)(object)Vector512.Create(value);
        }

        if (typeof(T) == typeof(Medium))
        {
            return (T)(object)Vector256.Create(value);
        }

        return (T)(object)Vector128.Create(value);
    }

    /// <summary>a b + c.</summary>
    [MethodImpl(Inline)]
    public static T MultiplyAdd<T>(T a, T b, T c)
        where T : unmanaged
    {
        if (typeof(T) == typeof(Wide))
        {
            return (T)(object)Vector512.MultiplyAddEstimate((Wide)(object)a, (Wide)(object)b, (Wide)(object)c);
        }

        if (typeof(T) == typeof(Medium))
        {
            return (T)(object)Vector256.MultiplyAddEstimate((Medium)(object)a, (Medium)(object)b, (Medium)(object)c);
        }

        if (!AdvSimd.Arm64.IsSupported)
        {
            // WebAssembly has no fused instruction, and its stand-in works one lane at a time.
            return (T)(object)(((Narrow)(object)a * (Narrow)(object)b) + (Narrow)(object)c);
        }

        return (T)(object)Vector128.MultiplyAddEstimate((Narrow)(object)a, (Narrow)(object)b, (Narrow)(object)c);
    }

    [MethodImpl(Inline)]
    public static T Sqrt<T>(T a)
        where T : unmanaged
    {
        if (typeof(T) == typeof(Wide))
        {
            return (T)(object)Vector512.Sqrt((Wide)(object)a);
        }

        if (typeof(T) == typeof(Medium))
        {
            return (T)(object)Vector256.Sqrt((Medium)(object)a);
        }

        return (T)(object)Vector128.Sqrt((Narrow)(object)a);
    }

    /// <summary>A mask: all bits set in the lanes where a is above b, and none elsewhere.</summary>
    [MethodImpl(Inline)]
    public static T Exceeds<T>(T a, T b)
        where T : unmanaged
    {
        if (typeof(T) == typeof(Wide))
        {
            return (T)(object)Vector512.GreaterThan((Wide)(object)a, (Wide)(object)b);
        }

        if (typeof(T) == typeof(Medium))
        {
            return (T)(object)Vector256.GreaterThan((Medium)(object)a, (Medium)(object)b);
        }

        return (T)(object)Vector128.GreaterThan((Narrow)(object)a, (Narrow)(object)b);
    }

    /// <summary>a, with zero in the lanes of the mask b.</summary>
    [MethodImpl(Inline)]
    public static T Unless<T>(T a, T b)
        where T : unmanaged
    {
        if (typeof(T) == typeof(Wide))
        {
            return (T)(object)Vector512.AndNot((Wide)(object)a, (Wide)(object)b);
        }

        if (typeof(T) == typeof(Medium))
        {
            return (T)(object)Vector256.AndNot((Medium)(object)a, (Medium)(object)b);
        }

        return (T)(object)Vector128.AndNot((Narrow)(object)a, (Narrow)(object)b);
    }

    /// <summary>A bit for each lane of a mask.</summary>
    [MethodImpl(Inline)]
    public static ulong Bits<T>(T a)
        where T : unmanaged
    {
        if (typeof(T) == typeof(Wide))
        {
            return Vector512.ExtractMostSignificantBits((Wide)(object)a);
        }

        if (typeof(T) == typeof(Medium))
        {
            return Vector256.ExtractMostSignificantBits((Medium)(object)a);
        }

        return Vector128.ExtractMostSignificantBits((Narrow)(object)a);
    }
}
