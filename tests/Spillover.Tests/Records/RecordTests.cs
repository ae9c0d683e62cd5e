using Spillover.Methods;

namespace Spillover.Tests;

/// <summary>A record gives what the prices give, or refuses.</summary>
public sealed class RecordTests : IDisposable
{
    private static readonly Scenario Study = new() { Transform = Transform.None, Lags = 2 };

    private readonly Scratch scratch = new();
    private readonly Panel returns = Samples.Returns();

    public static TheoryData<string> Answered =>
        [
            "--horizon 1 --no-rolling",
            "--lags 7 --no-rolling",
            "--lags aic --no-rolling",
            "--columns S3,S0,S1 --no-rolling",
            "--without S2 --lags bic --no-rolling",
            "--identification cholesky --no-rolling",
            "--identification extended-joint --no-rolling",
            "--identification uncorrelated --no-rolling",
            "--closure strength --damping 0.5 --keep-magnitude",
            "--bands 5 --horizon 50 --group A=S0,S1 --no-rolling",
        ];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [MemberData(nameof(Answered))]
    public void A_full_sample_result_is_that_of_the_rows(string flags)
    {
        var scenario = ScenarioFlags.Apply(Study, FlagLine.Parse(flags));

        var onRecord = scenario.Run(Recorded(Study, returns));
        var onRows = scenario.Run(returns);

        Assert.Equal(onRows.Lags, onRecord.Lags);
        Assert.Equal(onRows.Table.Assets, onRecord.Table.Assets);
        Close(onRows.Table.Percent, onRecord.Table.Percent, 1e-10);
        Close(onRows.Roles.OutFlow, onRecord.Roles.OutFlow, 1e-9);
        Assert.Equal(onRows.Bands.Count, onRecord.Bands.Count);
        Assert.All(onRows.Bands.Zip(onRecord.Bands), band => Close(band.First.Percent, band.Second.Percent, 1e-10));
    }

    [Fact]
    public void The_model_of_series_with_any_level_and_unit_is_that_of_the_rows()
    {
        var random = new Random(20);
        for (int trial = 0; trial < 12; trial++)
        {
            int series = random.Next(2, 6);
            int lags = random.Next(1, 5);
            double[] units = Dense.Fill(series, _ => Math.Pow(10, random.Next(-3, 4)));
            var rows = Samples
                .Returns(series, rows: 200, trial)
                .Change((_, column, value) => units[column] * (value + 1e5));
            var withheld = Recorded(Study with { Window = null }, rows).Prices.Returns(Transform.None);

            var expected = VarModel.Fit(rows, lags);
            var model = VarModel.Fit(withheld, lags);

            Close(expected.Connectedness().Percent, model.Connectedness().Percent, 1e-7);
            Close(
                Dense.Fill(series, _ => 1),
                model.Intercepts.Zip(expected.Intercepts, (ours, theirs) => ours / theirs),
                1e-7
            );
            Close(
                Dense.Fill(series * series, _ => 1),
                model.Sigma.Zip(expected.Sigma, (ours, theirs) => ours / theirs),
                1e-6
            );
        }
    }

    [Fact]
    public void Lag_criteria_and_the_audit_of_clocks_are_those_of_the_rows()
    {
        var withheld = Recorded(Study, returns).Prices.Returns(Transform.None).Without("S1");
        var rows = returns.Without("S1");

        var orders = Enumerable.Range(1, 6);
        var (expected, criteria) = (LagSelection.Compare(rows, 6), LagSelection.Compare(withheld, 6));

        Close(orders.Select(lags => expected[lags]), orders.Select(lags => criteria[lags]), 1e-12);
        Close(LeadLag.Audit(rows).SameDay.Values, LeadLag.Audit(withheld).SameDay.Values, 1e-12);
        Close(LeadLag.Audit(rows).NextDay.Values, LeadLag.Audit(withheld).NextDay.Values, 1e-12);
    }

    [Fact]
    public void Rolling_results_are_those_of_the_rows_with_the_same_missing_windows()
    {
        var pegged = returns.Change((row, column, value) => column == 0 && row is > 150 and < 280 ? 0 : value);
        var longer = Study with { Horizon = 3 };
        string path = Study.Run(pegged).SaveRecord(scratch["two.record"], longer.Run(pegged));

        var expected = longer.Run(pegged).Rolling;
        var rolling = longer.Run(RecordFile.Load(path)).Rolling;

        Assert.NotEmpty(expected.Missing);
        Assert.Equal(expected.Missing, rolling.Missing);
        Assert.Equal(expected.Unstable, rolling.Unstable);
        Assert.Equal(expected.Dates, rolling.Dates);
        Close(expected.Net.Values, rolling.Net.Values, 1e-6);
        Close(expected.OutFlow.Values, rolling.OutFlow.Values, 1e-5);
    }

    [Fact]
    public void Leaving_one_out_is_that_of_the_rows()
    {
        var fullSample = Study with { Window = null };

        var expected = fullSample.LeaveOneOut(returns).Analyses.Select(run => run.Table.Tci);
        var onRecord = fullSample.LeaveOneOut(Recorded(Study, returns)).Analyses.Select(run => run.Table.Tci);

        Close(expected, onRecord, 1e-10);
    }

    [Theory]
    [InlineData("--from 2020-03-01", "Scenario.From")]
    [InlineData("--to 2020-12-01", "Scenario.To")]
    [InlineData("--skip-dates 2020-03-01", "Scenario.SkipDates")]
    [InlineData("--transform difference", "Scenario.Transform")]
    [InlineData("--earlier S0", "Scenario.Earlier")]
    [InlineData("--invert S0", "Scenario.Invert")]
    [InlineData("--lags 11", "A VAR(11)")]
    [InlineData("--model quantile", "Quantile VAR")]
    [InlineData("--model tvp", "TVP-VAR")]
    [InlineData("--model elastic-net", "lastic")]
    [InlineData("--model r2", "R²")]
    [InlineData("--significant-edges", "Scenario.SignificantEdges")]
    public void A_choice_that_needs_the_rows_is_refused_by_name(string flags, string named)
    {
        var scenario = ScenarioFlags.Apply(Study, FlagLine.Parse(flags));

        Refused(
            () => scenario.Run(Recorded(Study, returns)),
            named,
            "needs the prices",
            "400 rows",
            "W = 100 and H = 10"
        );
    }

    [Fact]
    public void Resampling_and_the_rows_themselves_are_refused()
    {
        var analysis = Study.Run(Recorded(Study, returns));

        Refused(() => analysis.Bootstrap(), "The bootstrap needs the prices");
        Refused(() => analysis.BootstrapRolling(), "The bootstrap needs the prices");
        Refused(() => analysis.Jackknife(), "The jackknife needs the prices");
        Refused(() => analysis.JackknifeRolling(), "The jackknife needs the prices");
        Refused(() => analysis.ChanceFloor(), "The chance floor needs the prices");
        Refused(() => analysis.ConstantLinks(), "constant links needs the prices");
        Refused(() => analysis.Returns["S0"], "needs the prices");
        Refused(() => analysis.Returns.ToFrame(), "needs the prices");
        Refused(() => SummaryStatistics.Of(analysis.Returns), "needs the prices");
        Refused(() => analysis.SaveRecord(scratch["again.record"]), "Writing a record needs the prices");
    }

    [Fact]
    public void Another_rolling_run_gives_way_with_a_warning_and_is_refused_when_asked_for()
    {
        var analysis = (Study with { Without = ["S0"] }).Run(Recorded(Study, returns));

        Assert.Contains(analysis.Warnings, warning =>
            warning.StartsWith("No rolling results", StringComparison.Ordinal)
        );
        Refused(() => analysis.Rolling, "A rolling VAR(2) of 3 series at W = 100, H = 10 needs the prices");
    }

    [Fact]
    public void Bands_come_for_the_full_sample_with_a_warning_that_the_windows_have_none()
    {
        var analysis = (Study with { Bands = new(3) }).Run(Recorded(Study, returns));

        Mentions(analysis, "TCI, over 3 days", "splitting each window needs the prices");
        Refused(() => analysis.RollingBands, "by frequency needs the prices");
    }

    [Fact]
    public void Leaving_out_a_series_is_refused_where_the_prices_would_regain_dates()
    {
        var gappy = returns.Change((row, column, value) => column == 1 && row % 7 == 0 ? double.NaN : value);
        var record = Recorded(Study, gappy);
        var withoutAnother = Study with { Without = ["S2"] };

        Close(withoutAnother.Run(gappy).Table.Percent, withoutAnother.Run(record).Table.Percent, 1e-10);
        Refused(() => (Study with { Without = ["S1"] }).Run(record), "Leaving out S1, which brings dates back");
    }

    [Fact]
    public void Leaving_out_the_only_shifted_series_is_refused_since_its_row_comes_back()
    {
        var shifted = Study with { Earlier = ["S0"] };

        Refused(() => (shifted with { Without = ["S0"] }).Run(Recorded(shifted, returns)), "brings dates back");
    }

    [Fact]
    public void Lag_selection_is_refused_where_the_record_holds_too_few_orders()
    {
        var wide = Samples.Returns(n: 12, rows: 200);
        var fewerSeries = Study with { Assets = ["S0", "S1"], Lags = null };

        Refused(() => fewerSeries.Run(Recorded(Study, wide)), "A VAR(10) needs the prices", "up to 6 lags");
    }

    [Theory]
    [InlineData(2, 79, 80)]
    [InlineData(30, 183, 184)]
    public void A_sample_too_short_to_stay_hidden_gets_no_record(int series, int rows, int needed)
    {
        var analysis = (Study with { Window = null }).Run(Samples.Returns(series, rows));

        Refused(() => analysis.SaveRecord(scratch["short.record"]), "could give the returns away", $"{needed} rows");
        Assert.Empty(Directory.GetFiles(scratch.Root));
    }

    [Fact]
    public void An_analysis_that_a_record_could_not_rerun_gets_none()
    {
        var filtered = (Study with { Estimator = new TvpVar() }).Run(returns);
        var ofOtherPrices = Study.Run(Samples.Returns(seed: 2));

        Refused(() => filtered.SaveRecord(scratch["a.record"]), "No record is written", "TVP-VAR");
        Refused(() => Study.Run(returns).SaveRecord(scratch["a.record"], ofOtherPrices), "the same prices only");
    }

    [Fact]
    public void Results_say_that_they_come_from_the_record_and_statistics_that_they_are_recorded()
    {
        var analysis = Study.Run(Recorded(Study, returns));
        var statistics = analysis.Returns.Without("S0").Describe();

        Assert.All(((IResult)analysis).ToTables(), table => Assert.EndsWith("(from the record)", table.Title));
        Assert.EndsWith("(recorded)", statistics.Title);
        Assert.Equal(returns.Describe().Number("S1", "Kurtosis"), statistics[0, 5]);
        Assert.EndsWith(",record", File.ReadLines(analysis.Table.SaveCsv(scratch["table.csv"])[0]).Last());
    }

    [Fact]
    public void The_record_of_simulated_data_stays_marked_simulated()
    {
        var record = Recorded(Study, Samples.Noise(3, 200));

        Mentions(record.Scenario.Run(record).Table, "(simulated data)");
    }

    [Fact]
    public void What_the_rows_gave_cause_to_warn_of_is_kept_and_called_recorded()
    {
        var stale = returns.Change((row, column, value) => column == 2 && row is > 20 and < 40 ? 0.5 : value);

        var warnings = Study.Run(Recorded(Study, stale)).Warnings;

        Assert.Contains(warnings, warning =>
            warning.StartsWith("Recorded from the prices: 'S2' is unchanged", StringComparison.Ordinal)
        );
    }

    private AnalysisRecord Recorded(Scenario scenario, Panel data) =>
        RecordFile.Load(scenario.Run(data).SaveRecord(scratch[$"{Guid.NewGuid():N}.record"]));
}
