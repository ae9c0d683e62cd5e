namespace Spillover;

/// <summary>An immutable description of an analysis. Change one with <c>with</c>, and run it on any data.</summary>
public sealed record Scenario
{
    internal const int UsualWindow = 100;

    /// <summary>What to call it in a comparison.</summary>
    public string Name { get; init; } = "Baseline";

    /// <summary>The series to use, in order; empty for all of them.</summary>
    public IReadOnlyList<string> Assets
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>The series to leave out.</summary>
    public IReadOnlyList<string> Without
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>The prices to replace by their reciprocals.</summary>
    public IReadOnlyList<string> Invert
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>The first date of the data to use.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last date of the data to use.</summary>
    public DateOnly? To { get; init; }

    /// <summary>How prices become returns.</summary>
    public Transform Transform { get; init; }

    /// <summary>The series whose returns move <see cref="EarlierBy"/> rows earlier.</summary>
    public IReadOnlyList<string> Earlier
    {
        get;
        init => field = new ValueList<string>(value);
    } = new ValueList<string>([]);

    /// <summary>How many rows they move; negative moves them later.</summary>
    public int EarlierBy { get; init; } = 1;

    /// <summary>The order of the VAR; null lets BIC choose on the full sample, or on a TVP-VAR's training sample.</summary>
    public int? Lags
    {
        get;
        init => field = value is int lags ? Require.Lags(lags) : null;
    }

    /// <summary>The number of terms in the variance decomposition.</summary>
    public int Horizon
    {
        get;
        init => field = Require.Horizon(value);
    } = 10;

    /// <summary>The rows in a rolling window, or in a TVP-VAR's training sample; null for no rolling results.</summary>
    public int? Window
    {
        get;
        init => field = value is int rows ? Require.InRange(rows, 2, Require.MaxRows, "The window") : null;
    } = UsualWindow;

    /// <summary>How the VAR is estimated.</summary>
    public Estimator Estimator { get; init; } = new LeastSquares();

    /// <summary>How shocks are told apart.</summary>
    public Identification Identification { get; init; }

    /// <summary>The choices behind the source-tracing kernel.</summary>
    public KernelOptions Kernel { get; init; } = new();

    /// <summary>Frequency bands to split the table into as well.</summary>
    public FrequencyBands? Bands { get; init; }

    /// <summary>Groups of assets to add the table up by as well.</summary>
    public IReadOnlyList<AssetGroup> Groups
    {
        get;
        init => field = new ValueList<AssetGroup>(value);
    } = new ValueList<AssetGroup>([]);

    /// <summary>Runs the analysis. Rolling results are computed when first asked for.</summary>
    public Analysis Run(MarketData data, RunControl? control = null) => new(this, data, control);

    /// <summary>Compares this scenario with others.</summary>
    public Comparison Compare(MarketData data, params IEnumerable<Scenario> others) =>
        new(data, [this, .. others], isSweep: false);

    /// <summary>Varies one thing, as in <c>Sweep(prices, "H", [5, 10, 15], (s, h) => s with { Horizon = h })</c>.</summary>
    public Comparison Sweep<T>(
        MarketData data,
        string parameter,
        IEnumerable<T> values,
        Func<Scenario, T, Scenario> change
    ) =>
        new(
            data,
            [.. values.Select(value => change(this, value) with { Name = $"{parameter} = {ShownTable.Exact(value)}" })],
            isSweep: true
        );

    /// <summary>Compares this scenario with one for each asset left out, on the same dates and with the same lags.</summary>
    public Comparison LeaveOneOut(MarketData data)
    {
        var whole = Run(data);
        var same = new Scenario
        {
            Transform = Transform.None,
            Lags = whole.Lags,
            Horizon = Horizon,
            Window = Window,
            Estimator = Estimator,
            Identification = Identification,
            Kernel = Kernel,
        };
        return new(
            whole.Returns,
            [
                same with
                {
                    Name = Name,
                },
                .. whole.Returns.Assets.Select(asset => same with { Name = $"Without {asset}", Without = [asset] }),
            ],
            isSweep: true
        );
    }

    /// <summary>The choices that differ from the usual ones and that no title shows.</summary>
    internal IEnumerable<string> Departures(IReadOnlyList<string> assets)
    {
        string[] inverted = [.. assets.Intersect(Invert, StringComparer.OrdinalIgnoreCase)],
            moved = [.. assets.Intersect(Earlier, StringComparer.OrdinalIgnoreCase)];
        return new (bool Applies, string Text)[]
        {
            (inverted.Length > 0, $"{Wording.List(inverted)} inverted"),
            (
                moved.Length > 0,
                $"{Wording.List(moved)} moved {Wording.Count(Math.Abs(EarlierBy), "row")} {(EarlierBy < 0 ? "later" : "earlier")}"
            ),
            (Kernel.Closure != Closure.Uniform, $"closure '{Kernel.Closure.ToString().ToLowerInvariant()}'"),
            (Kernel.Orientation == Orientation.Forward, "forward walk"),
            (Kernel.KeepMagnitude, "magnitude kept"),
            (Kernel.Damping != new KernelOptions().Damping, Invariant($"damping {Kernel.Damping}")),
            (Kernel.Solver == StationarySolver.PowerIteration, "power iteration"),
        }
            .Where(choice => choice.Applies)
            .Select(choice => choice.Text);
    }

    /// <summary>Selects, cuts, inverts, aligns, transforms and shifts, in that order.</summary>
    internal (Panel Unaligned, Panel Returns) Prepare(MarketData data)
    {
        ArgumentNullException.ThrowIfNull(data);
        var all = data.Close;
        var listed = Assets.Count > 0 ? all.Select(Assets) : all;
        var chosen = listed.Without(Kept(Without, listed)).Between(From, To);
        var unaligned = Transform == Transform.Parkinson ? data.LogVariances(chosen) : chosen;
        var aligned = unaligned.Align();
        if (aligned.RowCount == 0)
        {
            throw new SpilloverException(
                $"The series have no date in common. Leave out those that do not overlap with the rest.\n{data.Report(unaligned, [])}"
            );
        }

        if (Transform != Transform.Parkinson)
        {
            aligned.RequirePositive(
                Transform == Transform.None
                    ? Kept(Invert, aligned).Select(aligned.Labels.IndexOf)
                    : Enumerable.Range(0, aligned.Width),
                data.Locate
            );
            aligned = aligned.Invert(Kept(Invert, aligned)).Returns(Transform);
        }

        return (unaligned, aligned.Earlier(Kept(Earlier, aligned), EarlierBy));

        // A name that the data lack is an error; one that the scenario has left out is not.
        IEnumerable<string> Kept(IEnumerable<string> names, Panel panel) =>
            names.Select(name => all.Assets[all.Labels.IndexOf(name)]).Where(panel.Labels.Has);
    }
}
