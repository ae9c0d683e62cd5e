namespace Spillover;

/// <summary>The tables of windows that start a quarter of a window apart.</summary>
/// <remarks>Neighbouring windows share nearly all their rows, so these few tell nearly as much as all.</remarks>
internal static class SpacedWindows
{
    private const string Stage = "Spaced windows";

    public static int Count(int rows, int window) => ((rows - window) / Spacing(window)) + 1;

    public static bool RunInLanes(Panel returns, Specification specification, int window) =>
        specification.Estimator.RunsInLanes
        && specification.Identification == Identification.Generalized
        && SlidingWindows.Fits(returns.Width, specification.Lags, window);

    /// <summary>Estimates the windows. Those that cannot be are missing.</summary>
    public static DatedTables Of(Panel returns, Specification specification, int window, RunControl control)
    {
        int every = Spacing(window);
        int count = Count(returns.RowCount, window);
        var tables = new DatedTables(returns.Labels, Timeline.Numbered(count), Stage);
        void Fit(int position)
        {
            try
            {
                tables.Set(position, specification.Table(returns.Slice(position * every, window)), stable: true);
            }
            catch (SpilloverException error)
            {
                tables.Set(position, null, stable: true);
                tables.FirstFailure ??= error.Message;
            }
        }

        if (RunInLanes(returns, specification, window))
        {
            int[] horizons = [specification.Horizon];
            SlidingWindows.Run(Stage, returns, window, specification.Lags, horizons, [tables], Fit, control, every);
        }
        else
        {
            control.For(Stage, count, Fit);
        }

        return tables;
    }

    private static int Spacing(int window) => Math.Max(1, window / 4);
}
