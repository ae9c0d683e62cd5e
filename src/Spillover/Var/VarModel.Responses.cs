namespace Spillover;

// How a shock travels.
public sealed partial class VarModel
{
    /// <summary>Computes the response of every series to a shock of one standard deviation in one of them.</summary>
    /// <param name="shocked">The name of the series that is shocked.</param>
    /// <param name="horizon">The number of steps, from 1 to 10,000. The first is step 0, the shock's own.</param>
    /// <param name="identification">Generalized or Cholesky.</param>
    /// <returns>A row for each step, in the units of the series.</returns>
    /// <exception cref="SpilloverException">
    /// The name is unknown, the horizon is out of range, or the identification has no responses.
    /// </exception>
    public Panel ImpulseResponse(
        string shocked,
        int horizon,
        Identification identification = Identification.Generalized
    )
    {
        int source = Labels.IndexOf(shocked);
        double[][] responses = [.. Responses(Impact(identification), horizon)];
        double[] values = Dense.Fill(horizon, Size, (step, i) => responses[step][(i * Size) + source]);
        var steps = Timeline.Numbered(horizon, first: 0);
        return new(Labels, steps, values, $"Response to a shock in {Labels[source]}") { IsMeasure = true };
    }

    /// <summary>Φₕ times an impact matrix for h below the horizon; Φ₀ = I and Φₕ = A₁ Φₕ₋₁ + … + Aₚ Φₕ₋ₚ.</summary>
    internal IEnumerable<double[]> Responses(double[] impact, int horizon)
    {
        Require.Horizon(horizon);
        var cancellation = RunControl.Default.Cancellation;
        List<double[]> newestFirst = [impact];
        yield return impact;
        for (int step = 1; step < horizon; step++)
        {
            cancellation.ThrowIfCancellationRequested();
            double[] next = NextResponse(newestFirst);
            newestFirst.Insert(0, next);
            if (newestFirst.Count > Lags)
            {
                newestFirst.RemoveAt(Lags);
            }

            yield return next;
        }
    }

    /// <summary>Column j holds the immediate effects of a shock of one standard deviation in series j.</summary>
    internal double[] Impact(Identification identification)
    {
        RequireNoGivenImpact(identification);
        if (GivenImpact is not null)
        {
            return GivenImpact;
        }

        if (identification == Identification.Generalized)
        {
            return Dense.Fill(Size, Size, (i, j) => Sigma[(i * Size) + j] / Math.Sqrt(ShockVariance(j)));
        }

        if (identification == Identification.Cholesky)
        {
            return CholeskyFactor();
        }

        throw new SpilloverException(
            "The extended joint identification rescales a finished table, so it has no impulse responses "
                + "or frequency bands. Choose generalized or cholesky."
        );
    }

    private double[] NextResponse(List<double[]> newestFirst)
    {
        int n = Size;
        var next = new double[n * n];
        for (int i = 0; i < n; i++)
        {
            var equation = Equation(i);
            for (int lag = 0; lag < newestFirst.Count; lag++)
            {
                for (int j = 0; j < n; j++)
                {
                    Dense.AddScaled(next.Row(i, n), equation[(lag * n) + j], newestFirst[lag].Row(j, n));
                }
            }
        }

        return next;
    }
}
