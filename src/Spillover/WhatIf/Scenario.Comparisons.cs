namespace Spillover;

// From one scenario to several.
public sealed partial record Scenario
{
    /// <summary>Compares this scenario with others.</summary>
    /// <param name="data">The prices, as loaded.</param>
    /// <param name="others">The scenarios to set against this one.</param>
    /// <returns>The analyses side by side, with this scenario's first.</returns>
    /// <exception cref="SpilloverException">One of the scenarios cannot be run on the data.</exception>
    public Comparison Compare(MarketData data, params IEnumerable<Scenario> others) =>
        new(data, [this, .. others], isSweep: false);

    /// <summary>Varies one thing, as in <c>Sweep(prices, "H", [5, 10], (s, h) => s with { Horizon = h })</c>.</summary>
    /// <typeparam name="T">The type of the values.</typeparam>
    /// <param name="data">The prices, as loaded.</param>
    /// <param name="parameter">The name of what varies, for the labels.</param>
    /// <param name="values">Its values.</param>
    /// <param name="change">Makes the scenario for one value from this one.</param>
    /// <returns>An analysis for each value, side by side.</returns>
    /// <exception cref="SpilloverException">One of the scenarios cannot be run on the data.</exception>
    public Comparison Sweep<T>(
        MarketData data,
        string parameter,
        IEnumerable<T> values,
        Func<Scenario, T, Scenario> change
    )
    {
        Scenario At(T value) => change(this, value) with { Name = $"{parameter} = {ShownTable.Exact(value)}" };
        return new(data, [.. values.Select(At)], isSweep: true);
    }

    /// <summary>
    /// Compares this scenario with one for each asset left out, on the same dates and with the same lags.
    /// </summary>
    /// <param name="data">The prices, as loaded.</param>
    /// <returns>The analyses side by side, with that of all the assets first.</returns>
    /// <exception cref="SpilloverException">The scenario cannot be run on the data, or has only two assets.</exception>
    public Comparison LeaveOneOut(MarketData data)
    {
        var whole = Run(data);

        // The returns are already prepared; every later choice stays.
        var onReturns = this with
        {
            Assets = [],
            Without = [],
            Invert = [],
            From = null,
            To = null,
            SkipDates = [],
            Transform = Transform.None,
            Every = Sampling.Row,
            Sign = ReturnSign.Both,
            FurtherTransform = null,
            Earlier = [],
            Lags = whole.Lags,
            Groups = whole.GroupsInUse,
        };
        var others = whole.Returns.Assets.Select(asset =>
            onReturns with
            {
                Name = $"Without {asset}",
                Without = [asset],
            }
        );
        return new(whole.Returns, [onReturns, .. others], isSweep: true);
    }
}
