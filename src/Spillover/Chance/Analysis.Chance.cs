namespace Spillover;

// From an analysis to what chance contributes to it.
public sealed partial class Analysis
{
    /// <summary>Repeats the analysis with every link between the series broken. It works with any estimator.</summary>
    /// <param name="options">The draws and their seed.</param>
    /// <returns>The TCI and NET that chance alone gives, in percent.</returns>
    /// <exception cref="SpilloverException">The data are a record, or over half the draws fail.</exception>
    public ChanceFloor ChanceFloor(ChanceOptions? options = null)
    {
        Returns.RequireRows("The chance floor");
        return new(this, options ?? new());
    }

    /// <summary>Tests whether the rolling index moves more than it would if the links never changed.</summary>
    /// <param name="options">The draws and their seed.</param>
    /// <returns>Its standard deviation and range against those under constant links, with a p-value.</returns>
    /// <exception cref="SpilloverException">
    /// There are no rolling results, the full-sample VAR is not stable, or the data are a record.
    /// </exception>
    public ConstantLinks ConstantLinks(ChanceOptions? options = null)
    {
        Returns.RequireRows("The comparison with constant links");
        return new(this, options ?? new());
    }

    /// <summary>Corrects the full-sample measures for bias, by leaving out one equation at a time.</summary>
    /// <returns>
    /// TCI, TO, FROM, NET and the net pairwise spillovers, with standard errors and 95% confidence intervals.
    /// </returns>
    /// <exception cref="SpilloverException">
    /// The estimator is not least squares, the data are a record, or the fit rests on one equation.
    /// </exception>
    public JackknifeResult Jackknife()
    {
        Returns.RequireRows("The jackknife");
        return JackknifeResult.Of(Returns, Specification, Table, Control);
    }

    /// <summary>Corrects the measures of every window for bias, by leaving out one equation at a time.</summary>
    /// <returns>TCI, TO, FROM and NET at every date, with standard errors and 95% confidence intervals.</returns>
    /// <exception cref="SpilloverException">
    /// There are no rolling results, the estimator is not least squares, or the data are a record.
    /// </exception>
    public RollingJackknife JackknifeRolling()
    {
        Returns.RequireRows("The jackknife");
        var tables = Rolling.Tables;
        return new(Returns, Specification, Scenario.Window!.Value, tables, Control);
    }

    /// <summary>Roughly how long the chance floor takes, from the sizes alone. Infinite if not known.</summary>
    internal double ChanceFloorSeconds(ChanceOptions options) =>
        ChanceCost.Seconds(Returns, Specification, HasRolling ? Scenario.Window : null, options.Draws);
}
