namespace Spillover;

/// <summary>The Kalman filter of a TVP-VAR. Its state is [A₁ … Aₚ], row after row.</summary>
/// <remarks>
/// With x the lagged values, today's values are y = Z β + e, where Z = I ⊗ x′ and e has covariance Σ.
/// The state β has variance P.
/// </remarks>
internal sealed class TvpFilter
{
    /// <summary>The factor by which the state shrinks in place of an explosive update.</summary>
    private const double GuardShrinkage = 0.99;

    /// <summary>Before it has lags to forecast from, ConnectednessApproach takes this share of y y′ for e e′.</summary>
    private const double WarmUpWeight = 0.1;

    private readonly TvpVar settings;
    private readonly VarModel start;
    private readonly Timeline timeline;
    private readonly CancellationToken cancellation = RunControl.Default.Cancellation;
    private readonly int series;
    private readonly int stateSize;

    /// <summary>P.</summary>
    private readonly double[] stateVariance;

    /// <summary>β: what the next update starts from.</summary>
    private double[] state;

    /// <summary>The latest update, stable or not. Its forecast errors update Σ.</summary>
    private double[] candidate;

    /// <summary>The latest stable update.</summary>
    private double[] reported;

    private double[] sigma;

    public TvpFilter(TvpVar settings, VarModel start, Matrix<double> startVariance, Timeline timeline)
    {
        this.settings = settings;
        this.start = start;
        this.timeline = timeline;
        series = start.Size;
        stateSize = start.Slopes.Length;
        state = start.Slopes;
        candidate = start.Slopes;
        reported = start.Slopes;
        sigma = start.Sigma;

        // Made exactly symmetric, since forgetting would blow up the least asymmetry over a few thousand dates.
        var symmetric = (startVariance + startVariance.Transpose()) / 2;
        stateVariance = symmetric.ToRowMajorArray();
    }

    public VarModel Model => With(reported);

    public void Observe(double[] past, double[] today, int row)
    {
        UpdateCovariance(ForecastErrors(candidate, past, today), weight: 1);
        Dense.Scale(stateVariance, 1 / settings.CoefficientMemory);
        UpdateCoefficients(state, past, today, row);
        KeepStable();
    }

    /// <summary>The first dates start from the prior again, whatever has become of the state.</summary>
    public void WarmUpAsInR(double[] past, double[] today, int row)
    {
        UpdateCovariance(today, WarmUpWeight);
        if (row == start.Lags)
        {
            UpdateCoefficients(start.Slopes, past, today, row);
        }

        KeepStable();
    }

    private VarModel With(double[] slopes) => new(start.Labels, start.InterceptValues, slopes, sigma);

    private double[] ForecastErrors(double[] slopes, double[] past, double[] today) =>
        Dense.Fill(series, i => today[i] - Dense.Dot(past, slopes.Row(i, past.Length)));

    /// <summary>Σ ← κ₂ Σ + (1 − κ₂) e e′, in a new array, since earlier models keep the old one.</summary>
    private void UpdateCovariance(double[] errors, double weight)
    {
        double oldShare = settings.CovarianceMemory;
        double newShare = (1 - oldShare) * weight;
        var updated = new double[sigma.Length];
        for (int i = 0; i < series; i++)
        {
            for (int j = 0; j < series; j++)
            {
                int cell = (i * series) + j;
                updated[cell] = (oldShare * sigma[cell]) + (newShare * (errors[i] * errors[j]));
            }
        }

        sigma = updated;
    }

    /// <summary>Takes the equations one at a time, each given those before it.</summary>
    /// <remarks>That is the usual update without an inverse, and it keeps P symmetric.</remarks>
    private void UpdateCoefficients(double[] prediction, double[] past, double[] today, int row)
    {
        double[] errors = ForecastErrors(prediction, past, today);
        double[] stateCovariances = CovariancesWithState(past);
        double[] forecastVariance = ForecastVariance(past, stateCovariances);

        candidate = [.. prediction];
        for (int i = 0; i < series; i++)
        {
            cancellation.ThrowIfCancellationRequested();
            double errorVariance = forecastVariance[(i * series) + i];
            RequireVariance(errorVariance, i, row);

            var withState = stateCovariances.Row(i, stateSize);
            for (int later = i + 1; later < series; later++)
            {
                double explained = forecastVariance[(later * series) + i] / errorVariance;
                Dense.AddScaled(forecastVariance.Row(later, series), -explained, forecastVariance.Row(i, series));
                Dense.AddScaled(stateCovariances.Row(later, stateSize), -explained, withState);
                errors[later] -= explained * errors[i];
            }

            Dense.AddScaled(candidate, errors[i] / errorVariance, withState);
            ReduceStateVariance(withState, errorVariance);
        }
    }

    /// <summary>Z P: row i is the covariance of equation i's forecast error with the state.</summary>
    private double[] CovariancesWithState(double[] past)
    {
        var covariances = new double[series * stateSize];
        for (int equation = 0; equation < series; equation++)
        {
            var row = covariances.Row(equation, stateSize);
            for (int regressor = 0; regressor < past.Length; regressor++)
            {
                int coefficient = (equation * past.Length) + regressor;
                Dense.AddScaled(row, past[regressor], stateVariance.Row(coefficient, stateSize));
            }
        }

        return covariances;
    }

    /// <summary>Σ + Z P Z′.</summary>
    private double[] ForecastVariance(double[] past, double[] stateCovariances)
    {
        double[] variance = [.. sigma];
        for (int i = 0; i < series; i++)
        {
            var withState = stateCovariances.Row(i, stateSize);
            for (int j = 0; j < series; j++)
            {
                variance[(i * series) + j] += Dense.Dot(past, withState.Slice(j * past.Length, past.Length));
            }
        }

        return variance;
    }

    /// <summary>P ← P − c c′ / v, for an error with variance v and covariance c with the state. Overwrites c.</summary>
    private void ReduceStateVariance(Span<double> withState, double errorVariance)
    {
        Dense.Scale(withState, 1 / Math.Sqrt(errorVariance));
        for (int coefficient = 0; coefficient < stateSize; coefficient++)
        {
            Dense.AddScaled(stateVariance.Row(coefficient, stateSize), -withState[coefficient], withState);
        }
    }

    private void RequireVariance(double variance, int equation, int row)
    {
        if (!double.IsNormal(variance) || variance < 0)
        {
            throw new SpilloverException(
                $"The TVP-VAR has no variance left for '{start.Labels[equation]}' at {timeline.Label(row)}: "
                    + "the series has long been constant or collinear. "
                    + $"Leave it out with {Setting.Without}, or cut that period."
            );
        }
    }

    /// <summary>An explosive update is not reported; the state shrinks towards zero instead.</summary>
    private void KeepStable()
    {
        if (With(candidate).IsStable)
        {
            state = candidate;
            reported = candidate;
        }
        else
        {
            state = Array.ConvertAll(state, value => GuardShrinkage * value);
        }
    }
}
