namespace Spillover;

/// <summary>Rebuilds the data from a fitted VAR and resampled rows of its residuals, and estimates each copy as the data were.</summary>
internal static class Resampler
{
    public static void RequireSupported(Scenario scenario)
    {
        if (!scenario.Estimator.CanBootstrap)
        {
            throw new SpilloverException(
                "The bootstrap rebuilds the data from one fitted VAR, and this model has no single one. Use another model, or leave the bootstrap out."
            );
        }
    }

    /// <summary>The table of each draw, as an undated series.</summary>
    public static ConnectednessSeries Draw(
        Panel returns,
        VarModel model,
        Scenario scenario,
        BootstrapOptions options,
        int seed,
        RunControl control
    )
    {
        int n = model.Size,
            lags = model.Lags,
            rows = returns.RowCount - lags;
        int block = Require.InRange(
            options.BlockLength,
            1,
            Math.Max(1, rows / 2),
            $"The block length for a sample or window of {returns.RowCount} rows"
        );
        Require.Memory((double)options.Draws * n * (n + Measures.All.Length), "The bootstrap", "Use fewer draws.");
        double[] residuals = Dense.Fill(rows, n, (row, i) => model.Errors![i][row]);
        var estimator = scenario.Estimator.ForResampling(model);
        var tables = new DatedTables(returns.Labels, Timeline.Numbered(options.Draws), "Bootstrap draws");
        control.For("Bootstrap", options.Draws, () =>
        {
            double[] values = [.. returns.Values];
            var copy = returns.Like(returns.Labels, returns.Timeline, values);
            return draw =>
            {
                var random = Seeds.Stream(seed, draw);
                for (int row = 0; row < rows; row += block)
                {
                    residuals
                        .AsSpan((int)(random.NextDouble() * (rows - block + 1)) * n, Math.Min(block, rows - row) * n)
                        .CopyTo(values.AsSpan((lags + row) * n));
                }

                model.Propagate(values);
                tables.Set(draw, TryEstimate(estimator, copy, lags, scenario), stable: true);
            };
        });
        return new(tables, scenario.Kernel, control);
    }

    private static double[]? TryEstimate(Estimator estimator, Panel copy, int lags, Scenario scenario)
    {
        try
        {
            return estimator.Fit(copy, lags).Shares(scenario.Horizon, scenario.Identification);
        }
        catch (SpilloverException)
        {
            // Counted as missing, and reported with the result.
            return null;
        }
    }
}
