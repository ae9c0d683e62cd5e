namespace Spillover;

// From one scenario to several.
public sealed partial record Scenario
{
    /// <summary>Compares this scenario with others.</summary>
    public Comparison Compare(MarketData data, params IEnumerable<Scenario> others) =>
        new(data, [this, .. others], isSweep: false);

    /// <summary>Varies one thing, as in <c>Sweep(prices, "H", [5, 10], (s, h) => s with { Horizon = h })</c>.</summary>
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
