namespace Spillover.Methods;

/// <summary>Where a GARCH recursion takes up the sample variance.</summary>
public enum GarchStart
{
    /// <summary>Before the first row, as in the Fiorentini-Calzolari-Panattoni benchmark and R's fGarch.</summary>
    BeforeFirstRow,

    /// <summary>At the first row, as in R's rugarch.</summary>
    AtFirstRow,
}

/// <summary>GARCH(1,1) with a constant mean. As a transform it turns returns into log variances.</summary>
public sealed record Garch : SeriesTransform
{
    internal const int FewestRows = 50;

    /// <summary>Below this, α is zero but for the search's precision, and the variance follows a fixed path.</summary>
    private const double LeastAlpha = 1e-6;

    /// <summary>Gets how the recursion starts.</summary>
    public GarchStart Start
    {
        get;
        init => field = Require.Defined(value, "Garch.Start");
    }

    /// <summary>Gets true, since the parameters come from the whole sample.</summary>
    public override bool LooksAhead => true;

    internal int MostSteps { get; init; } = SimplexSearch.DefaultSteps;

    /// <summary>Fits each series by normal maximum likelihood, from three starts.</summary>
    /// <param name="returns">Complete returns, in any unit.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>The parameters and the conditional variances of each series.</returns>
    /// <exception cref="SpilloverException">A series has a gap, is constant or has fewer than 50 rows.</exception>
    public GarchFit Fit(Panel returns, RunControl? control = null)
    {
        control ??= RunControl.Default;
        double[][] columns = Input.Columns(returns, "GARCH", FewestRows);
        var models = new GarchModel[columns.Length];
        control.For("GARCH", columns.Length, i => models[i] = GarchModel.Fit(columns[i], this, control.Cancellation));
        return new(returns, models);
    }

    /// <summary>
    /// Computes the logarithm of each series' conditional variance, with the fit's warnings as its notes.
    /// </summary>
    /// <inheritdoc/>
    public override Panel Apply(Panel returns, RunControl control)
    {
        var fit = Fit(returns, control);
        string[] unmoved = [.. returns.Assets.Where(asset => fit.Alpha[asset] < LeastAlpha)];
        if (unmoved.Length > 0)
        {
            throw new SpilloverException(
                $"GARCH finds no volatility clustering in {Wording.List(unmoved)}: no shock moves the variance, so "
                    + "there is nothing to trace. "
                    + $"Use a longer period, or leave such series out with {Setting.Without}."
            );
        }

        return fit.LogVariances;
    }
}
