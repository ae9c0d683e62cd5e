namespace Spillover;

// From an analysis to its bootstrap.
public sealed partial class Analysis
{
    private const int UsualBandCount = 100;

    /// <summary>How this analysis makes a table of a sample.</summary>
    internal Specification Specification => new(Scenario.Estimator, Lags, Scenario.Horizon, Scenario.Identification);

    /// <summary>Bootstraps the full-sample measures.</summary>
    /// <param name="options">The draws, their seed and their kind; null takes 1,000 draws of residuals.</param>
    /// <returns>Confidence intervals for every measure, and the probabilities of ranks and of edges.</returns>
    /// <exception cref="SpilloverException">
    /// The estimator has no single VAR with residuals, the data are a record, or over half the draws fail.
    /// </exception>
    public BootstrapResult Bootstrap(BootstrapOptions? options = null)
    {
        Returns.RequireRows("The bootstrap");
        options ??= new();
        var resampler = new Resampler(Specification, Scenario.Kernel, options);
        return resampler.Run(Returns, Model, Table, options.Seed, Control);
    }

    /// <summary>Bootstraps the rolling measures, resampling each window on its own.</summary>
    /// <param name="options">The draws for each window.</param>
    /// <param name="every">Bands are computed at every so-many-th window; null spaces about 100 of them evenly.</param>
    /// <returns>Confidence intervals for every measure, which hold date by date.</returns>
    /// <exception cref="SpilloverException">
    /// There are no rolling results, the estimator has no single VAR with residuals, or the data are a record.
    /// </exception>
    public RollingBands BootstrapRolling(BootstrapOptions? options = null, int? every = null)
    {
        Returns.RequireRows("The bootstrap");
        int spacing = every ?? (((Rolling.Count - 1) / UsualBandCount) + 1);
        Require.InRange(spacing, 1, Require.MaxRows, "The spacing of the windows");
        return new(this, options ?? new(), spacing);
    }
}
