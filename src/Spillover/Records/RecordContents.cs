namespace Spillover;

/// <summary>Says what a record holds.</summary>
internal static class RecordContents
{
    private const string Title = "What the record holds";

    public static ResultTable Table(AnalysisRecord record)
    {
        List<object?[]> rows =
        [
            ["Series", Wording.List(record.Series, int.MaxValue)],
        ];
        foreach (var sample in record.Samples)
        {
            rows.Add(["Moments", Moments(sample)]);
            rows.AddRange(RollingRuns(sample).Select(run => new object?[] { "Rolling tables", run }));
        }

        int results = record.Samples.Sum(sample => sample.Results.Count);
        rows.Add(["Recorded results", $"{Wording.Count(results, "table")}, which can only be read back"]);
        var origin = record.Provenance;
        rows.AddRange(
            origin.Inputs.Select(input => new object?[] { "Input", $"{input.File}, SHA-256 {input.Sha256}" })
        );
        rows.AddRange(origin.Reading.Select(read => new object?[] { "Read with", $"{read.Option} {read.Value}" }));
        rows.Add(["Written by", $"Spillover {origin.Release}"]);
        return new(record.Series.IsSimulated ? record.Series.Caption(Title) : Title, ["Part", "Contents"], rows)
        {
            Notes = ["It holds no rows of data. From it you check the method; only from prices do you check the data."],
        };
    }

    /// <summary>What can be had, for the end of a refusal.</summary>
    public static string Summary(AnalysisRecord record)
    {
        static string Holdings(RecordedSample sample)
        {
            string[] runs = [.. RollingRuns(sample)];
            string rolling = runs.Length == 0 ? "no rolling tables" : $"rolling tables for {string.Join("; ", runs)}";
            return $"least-squares fits to {Moments(sample)}, and {rolling}";
        }

        return $"This one gives {string.Join(". It also gives ", record.Samples.Select(Holdings))}.";
    }

    public static string Model(WindowSpecification run)
    {
        bool isUsual = run.Identification == Identification.Generalized;
        return run.Estimator.Describe(run.Lags) + (isUsual ? "" : $" ({Wording.Word(run.Identification)})");
    }

    private static string Moments(RecordedSample sample)
    {
        var choices = sample.Preparation.Value.Departures(sample.Series);
        string returns = string.Join(", ", [sample.Title.ToLowerInvariant(), .. choices]);
        string period = sample.Dates.Span(0, sample.Dates.Count - 1);
        return Invariant($"{sample.Dates.Count:N0} rows of {returns} ({period}) with up to {sample.MostLags} lags");
    }

    /// <summary>A phrase for each grid of windows and horizons.</summary>
    private static IEnumerable<string> RollingRuns(RecordedSample sample)
    {
        static string Listed(IEnumerable<int> values) => string.Join(", ", values.Order());

        var byWindow = sample
            .Rolling.Select(tables => tables.Run)
            .GroupBy(run => (Subject: $"{Model(run)} of {Series(run, sample)}", run.Window), run => run.Horizon);
        var grids = byWindow.GroupBy(same => (same.Key.Subject, Horizons: Listed(same)), same => same.Key.Window);
        return grids.Select(grid => $"{grid.Key.Subject} at W = {Listed(grid)} and H = {grid.Key.Horizons}");
    }

    private static string Series(WindowSpecification run, RecordedSample sample)
    {
        string[] leftOut = [.. sample.Series.Except(run.Series)];
        return leftOut.Length == 0 ? $"all {run.Series.Count} series" : $"all but {string.Join(" and ", leftOut)}";
    }
}
