namespace Spillover;

/// <summary>Everything that the tables of a rolling run depend on, but for the rows.</summary>
internal sealed record WindowSpecification(
    ValueList<string> Series,
    Estimator Estimator,
    Identification Identification,
    int Lags,
    int Window,
    int Horizon
);

/// <summary>The tables of a rolling run, as a record holds them.</summary>
/// <param name="Run">How they were made.</param>
/// <param name="States">Whether each window's VAR was stable, or could not be estimated.</param>
/// <param name="Percent">The tables one after another, row by row. They are read when first needed.</param>
internal sealed record RecordedTables(WindowSpecification Run, WindowState[] States, Lazy<double[]> Percent)
{
    /// <summary>A copy of one window's table.</summary>
    public double[] TableAt(int position)
    {
        if (States[position] == WindowState.Missing)
        {
            throw new SpilloverException("It could not be estimated when the record was written.");
        }

        int series = Run.Series.Count;
        return Percent.Value.Row(position, series * series).ToArray();
    }
}

/// <summary>The rolling runs that stand in for a panel's rows.</summary>
internal interface IRecordedWindows
{
    /// <summary>Why the record has no tables for a run; null if it has them.</summary>
    string? Obstacle(WindowSpecification specification);

    RecordedTables Tables(WindowSpecification specification);
}
