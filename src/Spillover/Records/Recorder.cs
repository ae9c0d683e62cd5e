namespace Spillover;

/// <summary>Makes the record of some analyses of one set of prices.</summary>
internal sealed class Recorder
{
    private const int UsualMostLags = 10;
    private const int MostRegressors = 500;
    private const int FewestRows = 80;

    /// <summary>How far, in points, a table from the moments may lie from that of the rows.</summary>
    private const double Agreement = 1e-6;

    private readonly List<RecordedSample> samples = [];
    private readonly List<Analysis> analyses = [];

    /// <summary>Holds an analysis's rolling tables, and its moments unless those of an earlier one serve.</summary>
    /// <param name="analysis">It must have been run on rows.</param>
    /// <param name="mostLags">The highest order to hold, if the sample is long enough.</param>
    public void Add(Analysis analysis, int mostLags = UsualMostLags)
    {
        analysis.Returns.RequireRows("Writing a record");
        analyses.Add(analysis);
        int position = samples.FindIndex(sample =>
            sample.Difference(analysis.Scenario, analysis.Returns.Labels) is null
        );
        if (position < 0)
        {
            position = samples.Count;
            samples.Add(SampleOf(analysis, mostLags));
        }

        var held = samples[position].Rolling;
        if (analysis.HasRolling && held.All(tables => tables.Run != analysis.WindowSpecification))
        {
            samples[position] = samples[position] with { Rolling = [.. held, TablesOf(analysis)] };
        }
    }

    /// <summary>Holds the first analysis's moments on fewer rows too, for a lag selection that holds more back.</summary>
    public void HoldBack(int rows)
    {
        var further = MomentsOf(analyses[0].Returns, samples[0].MostLags, rows);
        samples[0] = samples[0] with { Moments = [.. samples[0].Moments, further] };
    }

    /// <summary>Holds a result that needs the rows of the first analysis.</summary>
    public void Keep(string name, ResultTable result) =>
        samples[0] = samples[0] with
        {
            Results = new Dictionary<string, ResultTable>(samples[0].Results) { [name] = result },
        };

    /// <summary>Holds the descriptive statistics of the first analysis's returns.</summary>
    public void KeepDescription(Deterministic terms, int? adfLags) =>
        Keep(Panel.DescriptionName(terms, adfLags), analyses[0].Returns.Describe(terms, adfLags));

    /// <summary>The record, once each analysis has been rerun on it and has given the same table.</summary>
    /// <param name="main">The analysis whose scenario and warnings it keeps.</param>
    /// <param name="provenance">Where the prices came from.</param>
    public AnalysisRecord Finish(Analysis main, Provenance provenance)
    {
        var series = Marked(analyses[0].Returns.Labels.With(samples.SelectMany(sample => sample.Series).Distinct()));
        var scenario = main.Scenario with { Assets = main.Returns.Assets, Without = [] };
        AnalysisRecord Record() =>
            new(new(scenario), series, analyses[0].Prepared.Aligned.Timeline, [.. samples])
            {
                LeftOut = [.. main.Data.Close.Assets.Concat(main.Data.LeftOut).Except(series)],
                Provenance = provenance,
            };

        var draft = Record();
        analyses.ForEach(analysis => Rerun(analysis, draft));

        // The checks that read the rows cannot be repeated, so what they found is kept.
        samples[0] = samples[0] with { Warnings = [.. main.Warnings.Except(Rerun(main, draft).Warnings)] };
        return Record();
    }

    private static Analysis Rerun(Analysis analysis, AnalysisRecord record)
    {
        var scenario = analysis.Scenario with { Assets = analysis.Returns.Assets, Without = [] };
        var again = SpilloverException.Prefixed("No record is written, since it could not rerun this analysis. ", () =>
            scenario.Run(record)
        );
        var gaps = again.Table.Percent.Zip(analysis.Table.Percent, (ours, theirs) => Math.Abs(ours - theirs));
        if (!gaps.All(gap => gap <= Agreement))
        {
            throw new SpilloverException(
                $"No record is written, since its moments would not give the table of '{scenario.Name}'. "
                    + "Record analyses of the same prices only, and use returns in place of levels."
            );
        }

        return again;
    }

    private static Labels Marked(Labels series) => new(series, DataSources.Of(series.Source, DataSource.Record));

    private static RecordedSample SampleOf(Analysis analysis, int mostLags)
    {
        var returns = analysis.Returns;
        int highest = HighestOrder(returns, analysis.Lags, mostLags);
        var preparation = PreparationChoices.Of(analysis.Scenario, returns.Labels);
        return new(new(preparation), Marked(returns.Labels), returns.Timeline, returns.Title, returns.Unit)
        {
            Means = returns.Mean().Values,
            Moments = [.. Enumerable.Range(0, highest + 1).Select(lags => MomentsOf(returns, lags, heldBack: lags))],
            Gaps = GapsIn(analysis.Prepared.Unaligned),
            LookAhead = returns.LookAhead,
        };
    }

    /// <summary>
    /// The moments of order p give away the p rows at each end. Those between must be at least twice as many as the
    /// numbers that each series adds to the moments.
    /// </summary>
    private static int RowsToHide(int series, int lags) => Math.Max(FewestRows, (2 * lags) + (2 * series * (lags + 1)));

    private static int HighestOrder(Panel returns, int lagsInUse, int mostLags)
    {
        int needed = RowsToHide(returns.Width, lagsInUse);
        if (returns.RowCount < needed)
        {
            throw new SpilloverException(
                Invariant(
                    $"No record is written: the moments of {returns.RowCount:N0} rows could give the returns away. "
                )
                    + Invariant($"A VAR({lagsInUse}) of {returns.Width} series needs {needed:N0} rows to hide them. ")
                    + "Use a longer period, or fewer series or lags."
            );
        }

        int highest = Math.Min(mostLags, MostRegressors / returns.Width);
        while (highest > lagsInUse && returns.RowCount < RowsToHide(returns.Width, highest))
        {
            highest--;
        }

        return Math.Max(highest, lagsInUse);
    }

    private static RecordedMoments MomentsOf(Panel returns, int lags, int heldBack) =>
        new(lags, heldBack, new(() => LaggedMoments.Of(returns, lags, heldBack).CrossProducts));

    private static string[][] GapsIn(Panel unaligned)
    {
        ValueList<string> Lacking(int row) =>
            new(unaligned.Assets.Where((_, column) => double.IsNaN(unaligned[row, column])));

        var kinds = Enumerable.Range(0, unaligned.RowCount).Select(Lacking).Distinct();

        // A date that every series lacks comes back under no choice of them.
        var partial = kinds.Where(lacking => lacking.Count > 0 && lacking.Count < unaligned.Width);
        return [.. partial.Select(lacking => lacking.ToArray())];
    }

    private static RecordedTables TablesOf(Analysis analysis)
    {
        double[] Percent()
        {
            var tables = analysis.Rolling.Tables;
            return [.. Enumerable.Range(0, tables.States.Length).SelectMany(position => tables[position].ToArray())];
        }

        return new(analysis.WindowSpecification, analysis.Rolling.Tables.States, new(Percent));
    }
}
