using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

internal static class Check
{
    public static void Close(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-8)
    {
        double[] wanted = [.. expected],
            got = [.. actual];
        Assert.NotEmpty(wanted);
        Assert.Equal(wanted.Length, got.Length);
        for (int i = 0; i < wanted.Length; i++)
        {
            if (!wanted[i].Equals(got[i]) && !(Math.Abs(wanted[i] - got[i]) <= tolerance))
            {
                Assert.Fail($"At {i}: expected {wanted[i]:R}, got {got[i]:R}.");
            }
        }
    }

    public static void Close(Matrix<double> expected, Matrix<double> actual, double tolerance = 1e-8) =>
        Close(expected.ToRowMajorArray(), actual.ToRowMajorArray(), tolerance);

    public static void Refused(Func<object?> action, params string[] phrases)
    {
        string message = Assert.Throws<SpilloverException>(action).Message;
        Assert.All(phrases, phrase => Assert.Contains(phrase, message, StringComparison.Ordinal));
    }
}
