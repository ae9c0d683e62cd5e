namespace Spillover;

/// <summary>Answers from a record what would otherwise be computed from a panel's rows.</summary>
/// <param name="record">The record.</param>
/// <param name="sample">The returns that the panel stands for; null when it stands for the prices.</param>
internal sealed class RecordedRows(AnalysisRecord record, RecordedSample? sample)
    : IWithheldRows,
        IRecordedWindows,
        IRecordedData
{
    public IReadOnlyList<string> Warnings =>
        [.. Sample.Warnings.Select(warning => $"Recorded from the prices: {warning}")];

    public ResultTable Contents => RecordContents.Table(record);

    private RecordedSample Sample => sample ?? throw Refusal("Working on the price levels");

    public SpilloverException Refusal(string choice) =>
        new(
            $"{choice} needs the prices themselves, which a record lacks. "
                + $"Run it on those, or keep to what the record holds. {RecordContents.Summary(record)}"
        );

    public Panel Returns(Panel series, Transform transform) =>
        ReturnsUnder(new() { Transform = transform }, series.Labels);

    public Panel ReturnsUnder(Scenario scenario, Labels series)
    {
        var found = sample is null ? SampleUnder(scenario, series) : Unchanged(scenario, series);
        return new(series, found.Dates, [], found.Title, found.Unit)
        {
            LookAhead = found.LookAhead,
            Withheld = new RecordedRows(record, found),
        };
    }

    public LaggedMoments MomentsOf(Labels series, int lags, int heldBack)
    {
        var held = Sample.Moments.FirstOrDefault(moments => moments.HeldBack == heldBack && moments.Lags >= lags);
        if (held is null)
        {
            string rows = heldBack == lags ? "" : $" with {Wording.Count(heldBack, "row")} held back";
            throw Refusal($"A VAR({lags}){rows}");
        }

        var all = new LaggedMoments(held.CrossProducts.Value, Sample.Means, held.Lags);
        return all.Subset([.. series.Select(Sample.Series.IndexOf)], lags);
    }

    public ResultTable? Recorded(string name) => Sample.Results.GetValueOrDefault(name);

    public string? Obstacle(WindowSpecification specification) =>
        Find(specification) is null ? RefusalOf(specification).Message : null;

    public RecordedTables Tables(WindowSpecification specification) =>
        Find(specification) ?? throw RefusalOf(specification);

    private RecordedTables? Find(WindowSpecification specification) =>
        Sample.Rolling.FirstOrDefault(tables => tables.Run == specification);

    private SpilloverException RefusalOf(WindowSpecification run) =>
        Refusal(
            $"A rolling {RecordContents.Model(run)} of {run.Series.Count} series at W = {run.Window}, H = {run.Horizon}"
        );

    private RecordedSample SampleUnder(Scenario scenario, Labels series) =>
        record.Samples.FirstOrDefault(candidate => candidate.Difference(scenario, series) is null)
        ?? throw Refusal(record.Samples[0].Difference(scenario, series)!);

    /// <summary>Returns that are made already can only be taken as they are.</summary>
    private RecordedSample Unchanged(Scenario scenario, Labels series)
    {
        var asTheyAre = new Scenario { Transform = Transform.None };
        var setting = PreparationChoices.FirstDifference(PreparationChoices.Of(scenario, series), asTheyAre);
        return setting is null ? Sample : throw Refusal($"Applying {setting} to the returns");
    }
}
