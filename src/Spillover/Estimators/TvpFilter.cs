namespace Spillover;

/// <summary>The Kalman filter of a TVP-VAR. Its state is [A₁ … Aₚ], row after row.</summary>
internal sealed class TvpFilter(TvpVar settings, VarModel start, Matrix<double> startVariance)
{
    /// <summary>An explosive update is not reported, and the state shrinks by this factor instead.</summary>
    private const double GuardShrinkage = 0.99;

    /// <summary>Before it has lags to forecast from, ConnectednessApproach counts this share of y y′ as the squared error.</summary>
    private const double WarmUpWeight = 0.1;

    private readonly int n = start.Size,
        size = start.Slopes.Length;

    // Made exactly symmetric, since forgetting would blow up the least asymmetry over a few thousand dates.
    private readonly double[] variance = ((startVariance + startVariance.Transpose()) / 2).ToRowMajorArray();
    private double[] state = start.Slopes,
        candidate = start.Slopes,
        reported = start.Slopes,
        sigma = start.Sigma;

    public VarModel Model => With(reported);

    public void Observe(double[] past, double[] today, Timeline timeline, int row)
    {
        UpdateCovariance(Errors(candidate, past, today), 1);
        Dense.Scale(variance, 1 / settings.CoefficientMemory);
        UpdateCoefficients(state, past, today, timeline, row);
        Guard();
    }

    /// <summary>The first dates start from the prior again, whatever the guard did to the state.</summary>
    public void WarmUpAsInR(double[]? past, double[] today, Timeline timeline, int row)
    {
        UpdateCovariance(today, WarmUpWeight);
        if (past is not null)
        {
            UpdateCoefficients(start.Slopes, past, today, timeline, row);
        }

        Guard();
    }

    private VarModel With(double[] slopes) => new(start.Labels, start.InterceptValues, slopes, sigma);

    private double[] Errors(double[] slopes, double[] past, double[] today) =>
        Dense.Fill(n, i => today[i] - Dense.Dot(past, slopes.Row(i, past.Length)));

    private void UpdateCovariance(double[] errors, double weight) =>
        sigma = Dense.Fill(n, n, (i, j) =>
            (settings.CovarianceMemory * sigma[(i * n) + j])
            + ((1 - settings.CovarianceMemory) * weight * (errors[i] * errors[j]))
        );

    /// <summary>Takes the equations one at a time, each given those before it. That is the usual update without an inverse, and it keeps the variance symmetric.</summary>
    private void UpdateCoefficients(double[] prediction, double[] past, double[] today, Timeline timeline, int row)
    {
        int k = past.Length;
        double[] errors = Errors(prediction, past, today),
            withState = new double[n * size];
        for (int cell = 0; cell < size; cell++)
        {
            Dense.AddScaled(withState.Row(cell / k, size), past[cell % k], variance.Row(cell, size));
        }

        double[] forecast = Dense.Fill(n, n, (i, j) =>
            sigma[(i * n) + j] + Dense.Dot(past, withState.AsSpan((i * size) + (j * k)))
        );
        candidate = [.. prediction];
        for (int i = 0; i < n; i++)
        {
            double own = forecast[i * (n + 1)];
            if (!double.IsNormal(own) || own < 0)
            {
                throw new SpilloverException(
                    $"The TVP-VAR has no variance left for '{start.Labels[i]}' at {timeline.Label(row)}: the series has long been constant or collinear. Leave it out, or cut that period."
                );
            }

            var link = withState.Row(i, size);
            for (int later = i + 1; later < n; later++)
            {
                double share = forecast[(later * n) + i] / own;
                Dense.AddScaled(forecast.Row(later, n), -share, forecast.Row(i, n));
                Dense.AddScaled(withState.Row(later, size), -share, link);
                errors[later] -= share * errors[i];
            }

            Dense.AddScaled(candidate, errors[i] / own, link);
            Dense.Scale(link, 1 / Math.Sqrt(own));
            for (int cell = 0; cell < size; cell++)
            {
                Dense.AddScaled(variance.Row(cell, size), -link[cell], link);
            }
        }
    }

    private void Guard() =>
        (state, reported) = With(candidate).IsStable
            ? (candidate, candidate)
            : (Array.ConvertAll(state, value => GuardShrinkage * value), reported);
}
