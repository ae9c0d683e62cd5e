namespace Spillover;

/// <summary>Bootstrap intervals for rolling measures, at evenly spaced windows. Each holds for its own date, not for the whole path.</summary>
public sealed class RollingBands : IResult
{
    private readonly Labels labels;
    private readonly Timeline timeline;
    private readonly (AssetRoles Estimate, AssetRoles Lower, AssetRoles Upper)?[] windows;
    private readonly string description;

    internal RollingBands(Analysis analysis, BootstrapOptions options, int every, RunControl control)
    {
        var (scenario, rolling) = (analysis.Scenario, analysis.Rolling);
        Resampler.RequireSupported(scenario);
        int[] positions =
        [
            .. Enumerable
                .Range(0, rolling.Count)
                .Where(position => position % every == 0 || position == rolling.Count - 1),
        ];
        (labels, timeline) = (analysis.Returns.Labels, rolling.Tables.Timeline.Pick(positions));
        description = $"{options.Description} Computed at {positions.Length} of {rolling.Count} windows.";
        windows = new (AssetRoles, AssetRoles, AssetRoles)?[positions.Length];
        control.For("Bootstrap of windows", positions.Length, i =>
        {
            if (rolling.Tables.States[positions[i]] != WindowState.Missing)
            {
                var returns = analysis.Returns.Slice(positions[i], scenario.Window!.Value);
                var table = rolling.Table(positions[i]);
                var draws = Resampler.Draw(
                    returns,
                    scenario.Estimator.Fit(returns, analysis.Lags),
                    scenario,
                    options,
                    Seeds.Stream(options.Seed, ~positions[i]).Next(),
                    control.Nested
                );
                var result = new BootstrapResult(table, table.Roles(scenario.Kernel), draws, options);
                windows[i] = (result.Estimate, result.Lower, result.Upper);
            }
        });
    }

    /// <summary>TCI, then the lower and the upper end of its interval.</summary>
    public Panel Tci => Band("TCI", "TCI", Units.Percent, roles => roles.Tci);

    /// <summary>One asset's measure, then the lower and the upper end of its interval.</summary>
    public Panel Of(Measure measure, string asset) =>
        Band(labels[labels.IndexOf(asset)], $"{measure.Label()} of {asset}", measure.Unit(), roles =>
            roles[measure][asset]
        );

    IReadOnlyList<ResultTable> IResult.ToTables() => [Tci.ToTable(), ByDate()];

    /// <summary>The band of TCI as plain text.</summary>
    public override string ToString() => Tci.ToString();

    internal ResultTable ByDate()
    {
        int n = labels.Count,
            perDate = n * Measures.All.Length;
        return new(
            labels.Caption("Rolling intervals"),
            [timeline.Heading, "Asset", "Measure", "Estimate", "Lower", "Upper"],
            windows.Length * perDate,
            (row, column) =>
            {
                var (date, measure, asset) = (row / perDate, (Measure)(row % perDate / n), row % n);
                return column switch
                {
                    0 => timeline.Key(date),
                    1 => labels[asset],
                    2 => measure.Label(),
                    _ => Part(date, column - 3)?[measure][asset] ?? double.NaN,
                };
            }
        )
        {
            IsSeries = true,
        };
    }

    private AssetRoles? Part(int date, int part) =>
        part == 0 ? windows[date]?.Estimate
        : part == 1 ? windows[date]?.Lower
        : windows[date]?.Upper;

    private Panel Band(string name, string title, string unit, Func<AssetRoles, double> value) =>
        new(
            labels.With([name, $"{name} lower", $"{name} upper"]),
            timeline,
            Dense.Fill(windows.Length, 3, (date, part) => Part(date, part) is { } roles ? value(roles) : double.NaN),
            title,
            unit
        )
        {
            IsMeasure = true,
            IsBand = true,
            Notes = [description],
        };
}
