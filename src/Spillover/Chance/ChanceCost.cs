namespace Spillover;

/// <summary>The time that the chance floor takes, from a count of its arithmetic.</summary>
/// <remarks>It is rough, but reads no clock, so that the same data always give the same report.</remarks>
internal static class ChanceCost
{
    /// <summary>On two cores, with the loops around the arithmetic.</summary>
    private const double SecondsPerOperation = 5e-10;

    /// <summary>An interpreter, on one thread.</summary>
    private const double BrowserSlowdown = 25;

    private const double LaneSpeedUp = 4;

    public static double Seconds(Panel returns, Specification specification, int? window, int draws)
    {
        double n = returns.Width;
        double variables = n * (specification.Lags + 1);
        double perRow = specification.Estimator.RelativeCost(returns.Width) * variables * (variables + 10);
        double perTable = specification.Horizon * n * n * variables;
        double operations = (returns.RowCount * perRow) + perTable;
        if (specification.Estimator.VariesInTime)
        {
            operations += returns.RowCount * perTable;
        }
        else if (window is int rows)
        {
            double windows = SpacedWindows.Count(returns.RowCount, rows);
            double speedUp = SpacedWindows.RunInLanes(returns, specification, rows) ? LaneSpeedUp : 1;
            operations += windows * ((rows * perRow) + perTable) / speedUp;
        }

        double slowdown = OperatingSystem.IsBrowser() ? BrowserSlowdown : 1;
        return draws * operations * SecondsPerOperation * slowdown;
    }
}
