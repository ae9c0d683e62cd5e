namespace Spillover;

// From an analysis to its bootstrap.
public sealed partial class Analysis
{
    /// <summary>How sure the full-sample measures are.</summary>
    public BootstrapResult Bootstrap(BootstrapOptions? options = null) =>
        BootstrapResult.Of(this, options ?? new(), Control);

    /// <summary>Bootstrap bands for the rolling measures, each window resampled on its own.</summary>
    /// <param name="options">The draws for each window.</param>
    /// <param name="every">Bands are computed at every so-many-th window; null spaces about 100 of them evenly.</param>
    public RollingBands BootstrapRolling(BootstrapOptions? options = null, int? every = null) =>
        new(
            this,
            options ?? new(),
            Require.InRange(
                every ?? (((Rolling.Count - 1) / 100) + 1),
                1,
                Require.MaxRows,
                "The spacing of the windows"
            ),
            Control
        );
}
