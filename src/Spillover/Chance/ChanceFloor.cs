namespace Spillover;

/// <summary>The connectedness that chance alone makes: that of the same series with every link broken.</summary>
/// <remarks>
/// Each draw rotates every series by its own random number of rows, and repeats the analysis with the same lags. The
/// floor is no bias to subtract: where links are real, chance adds less. The jackknife corrects for that.
/// </remarks>
public sealed class ChanceFloor : IResult
{
    private readonly ConnectednessTable table;
    private readonly Panel? rollingTci;
    private readonly NullDistribution tci;
    private readonly NullDistribution? windows;
    private readonly NullDistribution[] net;

    internal ChanceFloor(Analysis analysis, ChanceOptions options)
    {
        Options = options;
        table = analysis.Table;
        rollingTci = analysis.HasRolling ? analysis.Rolling.Tci : null;
        var draws = Draw(analysis, options);
        Warnings = draws.Warnings;
        tci = new(draws.Results.Select(draw => draw.Table.Tci));
        windows = rollingTci is null ? null : new(draws.Results.SelectMany(draw => draw.RollingTci));
        net = new NullDistribution[table.Size];
        for (int asset = 0; asset < net.Length; asset++)
        {
            net[asset] = new(draws.Results.Select(draw => draw.Table.Net[asset]));
        }
    }

    /// <summary>Gets the mean full-sample TCI of the draws, in percent.</summary>
    public double Tci => tci.Mean;

    /// <summary>Gets the full-sample TCI that 95% of the draws stay under, in percent.</summary>
    public double Tci95 => tci.Quantile(0.95);

    /// <summary>Gets the mean TCI of a window in the draws, in percent; null without rolling results.</summary>
    public double? RollingTci => windows?.Mean;

    /// <summary>
    /// Gets the TCI that 95% of the draws' windows stay under, in percent; null without rolling results.
    /// </summary>
    public double? RollingTci95 => windows?.Quantile(0.95);

    /// <summary>Gets, for each asset, the full-sample NET that 2.5% of the draws fall below.</summary>
    public AssetValues NetLower => NetQuantile(0.025, "By chance, 2.5% point");

    /// <summary>Gets, for each asset, the full-sample NET that 2.5% of the draws exceed.</summary>
    public AssetValues NetUpper => NetQuantile(0.975, "By chance, 97.5% point");

    /// <summary>Gets what could mislead, such as draws that could not be estimated.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal ChanceOptions Options { get; }

    /// <summary>One or two sentences to stand beside the TCI.</summary>
    internal string Summary
    {
        get
        {
            string whole = Invariant($"Chance alone gives a TCI of {Tci:F2} (95% point {Tci95:F2})");
            string rolling = Invariant($", and {RollingTci:F2} in a window (95% point {RollingTci95:F2})");
            return whole + (windows is null ? "." : $"{rolling}.");
        }
    }

    /// <summary>Lays the floor along the dates of the rolling index, for a chart.</summary>
    /// <returns>Three level series in percent: the floor, and its 5% and 95% points.</returns>
    /// <exception cref="SpilloverException">The analysis has no rolling results.</exception>
    public Panel Band()
    {
        if (rollingTci is null || windows is null)
        {
            throw new SpilloverException($"The analysis has no rolling results, so no band. Set {Setting.Window}.");
        }

        double[] levels = [windows.Mean, windows.Quantile(0.05), windows.Quantile(0.95)];
        return new(
            table.Labels.With(["Chance floor", "Chance floor, 5% point", "Chance floor, 95% point"]),
            rollingTci.Timeline,
            Dense.Fill(rollingTci.RowCount, levels.Length, (_, level) => levels[level]),
            "TCI by chance alone",
            Units.Percent
        )
        {
            IsMeasure = true,
            IsBand = true,
        };
    }

    IReadOnlyList<ResultTable> IResult.ToTables() => [TciTable(), NetTable()];

    /// <summary>Formats the floor beside the results, as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable TciTable()
    {
        List<object?[]> rows =
        [
            ["Full sample", table.Tci, Tci, Tci95],
        ];
        string method = $"Each series was rotated by its own random number of rows: {Options.Description}.";
        List<string> notes = [method];
        if (rollingTci is not null)
        {
            rows.Add(["Mean of the windows", rollingTci.Mean()[0], RollingTci, RollingTci95]);
            double[] present = rollingTci.Present(0);
            double line = RollingTci95!.Value;
            double above = 100.0 * present.Count(index => index > line) / present.Length;
            notes.Add(Invariant($"{above:F1}% of the windows lie above the 95% point of a single window."));
        }

        return new(table.Labels.Caption("TCI against chance, percent"), ["", "TCI", "By chance", "95% point"], rows)
        {
            Decimals = _ => 2,
            Notes = [.. notes, .. Warnings.Select(Wording.Warning)],
        };
    }

    internal ResultTable NetTable() =>
        ResultTable.ByAsset(
            "Full-sample NET against chance, percent",
            [table.Net, NetLower, NetUpper],
            "These points are for series with no link at all. Among linked series NET varies more: see the jackknife."
        );

    private static Draws<NullDraw> Draw(Analysis analysis, ChanceOptions options)
    {
        var returns = analysis.Returns;
        var specification = analysis.Specification;
        int? window = analysis.HasRolling ? analysis.Scenario.Window : null;
        double perDraw = (returns.Width * (returns.Width + 4.0)) + (2.0 * returns.RowCount);
        Require.Memory(options.Draws * perDraw, "The chance floor", "Use fewer draws.");
        return Draws.Of("Chance floor", options.Draws, analysis.Control, draw =>
        {
            var copy = Rotation.Of(returns, specification.Lags, Seeds.Stream(options.Seed, draw));
            return NullDraw.Of(copy, specification, window, RunControl.Default);
        });
    }

    private AssetValues NetQuantile(double probability, string name) =>
        new(table.Labels, Array.ConvertAll(net, asset => asset.Quantile(probability)), name, Units.Percent);
}
