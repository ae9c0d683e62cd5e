namespace Spillover;

// From an analysis to its bootstrap.
public sealed partial class Analysis
{
    private const int UsualBandCount = 100;

    /// <summary>How this analysis makes a table of a sample.</summary>
    internal Specification Specification => new(Scenario.Estimator, Lags, Scenario.Horizon, Scenario.Identification);

    /// <summary>How sure the full-sample measures are.</summary>
    public BootstrapResult Bootstrap(BootstrapOptions? options = null)
    {
        Returns.RequireRows("The bootstrap");
        options ??= new();
        var resampler = new Resampler(Specification, Scenario.Kernel, options);
        return resampler.Run(Returns, Model, Table, options.Seed, Control);
    }

    /// <summary>Bootstrap bands for the rolling measures, each window resampled on its own.</summary>
    /// <param name="options">The draws for each window.</param>
    /// <param name="every">Bands are computed at every so-many-th window; null spaces about 100 of them evenly.</param>
    public RollingBands BootstrapRolling(BootstrapOptions? options = null, int? every = null)
    {
        Returns.RequireRows("The bootstrap");
        int spacing = every ?? (((Rolling.Count - 1) / UsualBandCount) + 1);
        Require.InRange(spacing, 1, Require.MaxRows, "The spacing of the windows");
        return new(this, options ?? new(), spacing);
    }
}
