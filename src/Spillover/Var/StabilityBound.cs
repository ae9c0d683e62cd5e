namespace Spillover;

/// <summary>Decides stability by squaring the companion matrix C, which is much cheaper than its eigenvalues.</summary>
/// <remarks>
/// With spectral radius ρ and order k: ‖Cᵐ‖ ≥ ρᵐ, so a norm below 1 proves stability; |trace Cᵐ| ≤ k ρᵐ, so a trace
/// above k disproves it.
/// </remarks>
internal static class StabilityBound
{
    public const int MostSquarings = 16;

    /// <summary>True or false where a bound settles it; null for a radius very near 1.</summary>
    public static bool? Settle(VarModel model)
    {
        var cancellation = RunControl.Default.Cancellation;
        int k = model.Size * model.Lags;
        double[] power = model.CompanionValues();
        for (int squarings = 0; squarings < MostSquarings; squarings++)
        {
            cancellation.ThrowIfCancellationRequested();
            double trace = 0;
            for (int i = 0; i < k; i++)
            {
                trace += power[i * (k + 1)];
            }

            bool stable = Dense.Dot(power, power) < 1;
            if (stable || Math.Abs(trace) > k)
            {
                return stable;
            }

            var square = new double[k * k];
            for (int cell = 0; cell < square.Length; cell++)
            {
                Dense.AddScaled(square.Row(cell / k, k), power[cell], power.Row(cell % k, k));
            }

            power = square;
        }

        return null;
    }
}
