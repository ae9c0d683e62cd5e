namespace Spillover.Methods;

/// <summary>The weights of the last shock and of the last variance, in a GARCH or DCC recursion.</summary>
/// <remarks>
/// Neither may be negative, and their sum must stay below one. The search moves two angles, whose squared sines are
/// that sum and the shock's share of it, so that it needs no constraint and can still reach a bound.
/// </remarks>
internal readonly record struct Smoothing(double Shock, double Memory)
{
    private const double MostPersistence = 1 - 1e-6;

    public double Persistence => Shock + Memory;

    /// <summary>True when the best fit lies at the edge, where shocks never fade.</summary>
    public bool IsIntegrated => Persistence > 1 - 1e-5;

    public static Smoothing FromAngles(double persistenceAngle, double shareAngle)
    {
        double persistence = MostPersistence * Math.Pow(Math.Sin(persistenceAngle), 2);
        double share = Math.Pow(Math.Sin(shareAngle), 2);
        return new(persistence * share, persistence * (1 - share));
    }

    public double[] ToAngles() =>
        [Math.Asin(Math.Sqrt(Persistence / MostPersistence)), Math.Asin(Math.Sqrt(Shock / Persistence))];
}
