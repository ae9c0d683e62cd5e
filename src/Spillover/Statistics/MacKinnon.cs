using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Spillover;

/// <summary>Asymptotic unit-root p-values from the response surfaces of MacKinnon (1994), JBES 12(2).</summary>
/// <remarks>Each is the normal CDF of a polynomial: one for the far left tail, and another for the rest.</remarks>
internal static class MacKinnon
{
    // The polynomials turn back outside the range that they were fitted on, so the statistic is clamped to it.
    public static double Tau(double tau, Deterministic terms)
    {
        if (terms == Deterministic.Intercept)
        {
            return tau <= -1.61
                ? Probit(Math.Max(tau, -18.83), 2.1659, 1.4412, 0.038269)
                : Probit(Math.Min(tau, 2.74), 1.7339, 0.93202, -0.12745, -0.010368);
        }

        return tau <= -2.89
            ? Probit(Math.Max(tau, -16.18), 3.2512, 1.6047, 0.049588)
            : Probit(Math.Min(tau, 0.7), 2.5261, 0.61654, -0.37956, -0.060285);
    }

    public static double Rho(double rho, Deterministic terms)
    {
        if (terms == Deterministic.Intercept)
        {
            return rho <= -8.9
                ? Probit(Math.Log(-rho), 2.2142, -1.7863, 0.32828, -0.07727)
                : Probit(rho, 1.717, 0.55243, 0.043463, 0.0016671);
        }

        return rho <= -15.0
            ? Probit(Math.Log(-rho), 4.6476, -2.8932, 0.5832, -0.0999)
            : Probit(rho, 2.7117, 0.45731, 0.022868, 0.0006362, 0.000005);
    }

    private static double Probit(double x, params double[] coefficients) =>
        Normal.CDF(0, 1, Polynomial.Evaluate(x, coefficients));
}
