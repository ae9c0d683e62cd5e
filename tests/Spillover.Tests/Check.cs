using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

internal static class Check
{
    public static void Close(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-8)
    {
        double[] wanted = [.. expected];
        double[] got = [.. actual];
        Assert.NotEmpty(wanted);
        Assert.Equal(wanted.Length, got.Length);
        for (int i = 0; i < wanted.Length; i++)
        {
            // Equals lets a NaN match a NaN.
            bool agree = wanted[i].Equals(got[i]) || Math.Abs(wanted[i] - got[i]) <= tolerance;
            if (!agree)
            {
                Assert.Fail($"At {i}: expected {wanted[i]:R}, got {got[i]:R}.");
            }
        }
    }

    public static void Close(Matrix<double> expected, Matrix<double> actual, double tolerance = 1e-8) =>
        Close(expected.ToRowMajorArray(), actual.ToRowMajorArray(), tolerance);

    public static void Refused(Func<object?> action, params string[] phrases)
    {
        var error = Assert.Throws<SpilloverException>(action);
        Mentions(error.Message, phrases);
    }

    /// <summary>A text, or a result as it prints, holds every phrase.</summary>
    public static void Mentions(object result, params string[] phrases)
    {
        string? text = result.ToString();
        Assert.All(phrases, phrase => Assert.Contains(phrase, text, StringComparison.Ordinal));
    }
}
