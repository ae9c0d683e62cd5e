namespace Spillover;

// From an analysis to what chance contributes to it.
public sealed partial class Analysis
{
    /// <summary>What the same analysis gives when the links between the series are broken. For any estimator.</summary>
    /// <param name="options">The draws and their seed.</param>
    public ChanceFloor ChanceFloor(ChanceOptions? options = null)
    {
        Returns.RequireRows("The chance floor");
        return new(this, options ?? new());
    }

    /// <summary>Whether the rolling index moves more than it would if the links never changed.</summary>
    /// <param name="options">The draws and their seed.</param>
    public ConstantLinks ConstantLinks(ChanceOptions? options = null)
    {
        Returns.RequireRows("The comparison with constant links");
        return new(this, options ?? new());
    }

    /// <summary>The full-sample measures less their bias, with standard errors. For least squares.</summary>
    public JackknifeResult Jackknife()
    {
        Returns.RequireRows("The jackknife");
        return JackknifeResult.Of(Returns, Specification, Table, Control);
    }

    /// <summary>The measures of every window less their bias, with standard errors. For least squares.</summary>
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
