namespace Spillover;

/// <summary>Bootstrap intervals for rolling measures, at evenly spaced windows.</summary>
/// <remarks>Each holds for its own date, not for the whole path.</remarks>
public sealed class RollingBands : IResult
{
    private readonly Labels labels;
    private readonly Timeline timeline;

    /// <summary>Null for a window that could not be estimated or resampled.</summary>
    private readonly Window?[] windows;

    /// <summary>For each window whose draws failed, in part or for the most part, why.</summary>
    private readonly string?[] troubles;
    private readonly string description;
    private readonly string[] directWarnings;

    internal RollingBands(Analysis analysis, BootstrapOptions options, int every)
    {
        var rolling = analysis.Rolling;
        int rows = analysis.Scenario.Window!.Value;
        var resampler = new Resampler(analysis.Specification, analysis.Scenario.Kernel, options);
        resampler.RequireResamplable(rows, analysis.Model);
        bool HasBand(int position) => position % every == 0 || position == rolling.Count - 1;
        int[] positions = [.. Enumerable.Range(0, rolling.Count).Where(HasBand)];
        labels = analysis.Returns.Labels;
        timeline = rolling.Tables.Timeline.Pick(positions);
        description = $"{options.Description} Computed at {positions.Length} of {rolling.Count} windows.";
        windows = new Window?[positions.Length];
        troubles = new string?[positions.Length];
        analysis.Control.For("Bootstrap of windows", positions.Length, band =>
        {
            int position = positions[band];
            if (rolling.Tables.States[position] != WindowState.Missing)
            {
                int seed = Seeds.Stream(options.Seed, ~position).Next();
                Resample(band, () =>
                {
                    var returns = analysis.Returns.Slice(position, rows);
                    var model = analysis.Scenario.Estimator.Fit(returns, analysis.Lags);
                    return resampler.Run(returns, model, rolling.Table(position), seed, RunControl.Default);
                });
            }
        });

        string[] troubled = DescribeTroubles();
        string[] persistent = PersistentSeries.Warn(analysis.Returns, rows, "A window");
        directWarnings = [.. troubled, .. persistent, .. windows.OfType<Window>().First().MethodWarnings];
        Warnings = [.. directWarnings, .. DescribeWeakNetworks()];
    }

    /// <summary>
    /// Gets three series in percent: TCI, and the lower and the upper end of its confidence interval.
    /// </summary>
    public Panel Tci => Band("TCI", "TCI", Units.Percent, roles => roles.Tci, directWarnings);

    /// <summary>Gets why bands are missing, or hold less than they claim.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>Takes the band of one asset's measure.</summary>
    /// <param name="measure">The measure.</param>
    /// <param name="asset">The name of an asset.</param>
    /// <returns>
    /// Three series in the measure's unit: the estimate, and the lower and the upper end of its confidence interval.
    /// </returns>
    /// <exception cref="SpilloverException">No asset has this name.</exception>
    public Panel Of(Measure measure, string asset)
    {
        int index = labels.IndexOf(asset);
        string title = $"{measure.Label()} of {asset}";
        var warnings = DirectLayout.Measures.Contains(measure) ? directWarnings : Warnings;
        return Band(labels[index], title, measure.Unit(), roles => roles[measure][index], warnings);
    }

    IReadOnlyList<ResultTable> IResult.ToTables() => [Tci.ToTable(), ByDate()];

    /// <summary>Formats the band of TCI as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => Tci.ToString();

    /// <summary>A row for each date, measure and asset.</summary>
    internal ResultTable ByDate()
    {
        int n = labels.Count;
        int perDate = n * Measures.All.Length;
        object? Cell(int row, int column)
        {
            int date = row / perDate;
            var measure = Measures.All[row % perDate / n];
            int asset = row % n;
            return column switch
            {
                0 => timeline.Key(date),
                1 => labels[asset],
                2 => measure.Label(),
                _ => windows[date]?.Columns[column - 3][measure][asset] ?? double.NaN,
            };
        }

        string[] columns = [timeline.Heading, "Asset", "Measure", "Estimate", "Lower", "Upper"];
        return new(labels.Caption("Rolling intervals"), columns, windows.Length * perDate, Cell)
        {
            IsSeries = true,
            Notes = [.. Warnings.Select(Wording.Warning)],
        };
    }

    private void Resample(int band, Func<BootstrapResult> bootstrap)
    {
        try
        {
            var result = bootstrap();
            troubles[band] = result.DrawWarnings.FirstOrDefault();
            windows[band] = new(
                [result.Estimate, result.Lower, result.Upper],
                [.. result.Doubts.OfMethod("A window")],
                IsWeak: result.NetworkWarning is not null
            );
        }
        catch (SpilloverException error)
        {
            troubles[band] = error.Message;
        }
    }

    private string[] DescribeTroubles()
    {
        int[] troubled = [.. Enumerable.Range(0, troubles.Length).Where(band => troubles[band] is not null)];
        string first = troubled.Length > 0 ? troubles[troubled[0]]! : "None could be estimated: space them closer.";
        if (windows.All(window => window is null))
        {
            throw new SpilloverException($"No window has a bootstrap band. {first}");
        }

        if (troubled.Length == 0)
        {
            return [];
        }

        int lost = troubled.Count(band => windows[band] is null);
        return
        [
            $"Draws failed or exploded in {troubled.Length} of {windows.Length} windows, and {lost} have no band for "
                + $"it. The first, ending {timeline.Label(troubled[0])}: {first}",
        ];
    }

    private string[] DescribeWeakNetworks()
    {
        int weak = windows.Count(window => window?.IsWeak == true);
        string where = $"In {weak} of {windows.Length} windows the direction of some edge is in doubt.";
        return weak == 0 ? [] : [$"{where} {BootstrapWarnings.WeakNetwork}"];
    }

    private Panel Band(
        string name,
        string title,
        string unit,
        Func<AssetRoles, double> value,
        IEnumerable<string> warnings
    )
    {
        double Cell(int date, int column) => windows[date] is { } window ? value(window.Columns[column]) : double.NaN;
        var columns = labels.With([name, $"{name} lower", $"{name} upper"]);
        return new(columns, timeline, Dense.Fill(windows.Length, columns.Count, Cell), title, unit)
        {
            IsMeasure = true,
            IsBand = true,
            Notes = [description, .. warnings.Select(Wording.Warning)],
        };
    }

    /// <summary>What is kept of one window's bootstrap.</summary>
    /// <param name="Columns">The estimate, the lower ends and the upper ends.</param>
    /// <param name="MethodWarnings">The doubts about the method in a sample of this size.</param>
    /// <param name="IsWeak">True when the direction of some edge is in doubt.</param>
    private sealed record Window(AssetRoles[] Columns, string[] MethodWarnings, bool IsWeak);
}
