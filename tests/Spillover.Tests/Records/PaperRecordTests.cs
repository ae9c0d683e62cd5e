namespace Spillover.Tests;

/// <summary>The expected values are NumPy's, on the real prices.</summary>
public class PaperRecordTests
{
    private static Panel Withheld => PaperRecord.Yahoo.Record.Prices;

    private static string Folder => Places.Reference("prices");

    [Theory]
    [InlineData(1, 16.6121, -0.40)]
    [InlineData(2, 19.9408, 22.54)]
    [InlineData(10, 19.9658, 22.64)]
    public void Each_horizon_gives_the_real_answer(int horizon, double tci, double goldsNet)
    {
        var table = (Paper.Baseline with { Horizon = horizon }).Run(Withheld).Table;

        Assert.Equal(tci, table.Tci, 5e-5);
        Assert.Equal(goldsNet, table.Net[Paper.Gold], 5e-3);
    }

    [Fact]
    public void The_what_ifs_give_the_real_answers()
    {
        static double GoldsNet(Scenario scenario, AnalysisRecord record) => scenario.Run(record).Table.Net[Paper.Gold];

        var baseline = Paper.Baseline;

        Assert.Equal(23.1177, (baseline with { Without = [Paper.Gold] }).Run(Withheld).Table.Tci, 5e-5);
        Assert.Equal(-3.189, GoldsNet(baseline with { Earlier = Paper.Currencies }, PaperRecord.Yahoo.Record), 5e-4);
        Assert.Equal(25.85, GoldsNet(baseline, PaperRecord.OnNoonDates.Record), 5e-3);
        Assert.Equal(-2.25, GoldsNet(baseline, PaperRecord.Noon.Record), 5e-3);
    }

    [Fact]
    public void The_scorecard_recomputes_195_figures_and_counts_the_recorded_ones_apart()
    {
        var scorecard = Scorecard.Of(Withheld);

        var recorded = scorecard.Figures.ToLookup(figure => figure.Status == FigureStatus.Recorded);

        Assert.True(scorecard.Passed);
        Assert.Equal(Enumerable.Repeat("Table 2", 49), recorded[true].Select(figure => figure.Where));
        Mentions(scorecard.Summary(), "195 are recomputed from the record: 173 match", "22 are explained", "213 match");
    }

    [Fact]
    public void A_recomputed_value_gets_a_tick_and_a_recorded_one_gets_none()
    {
        var print = Paper.InPrint(Withheld);
        var statistics = Withheld.Returns().Describe(Deterministic.InterceptAndTrend, adfLags: 14).ToFrame();

        string tableTwo = print.Compare("Table 2", statistics).ToString();

        Mentions(print.Compare("Table 6", Paper.Baseline.Run(Withheld).Roles), "22.64 ✓", "(from the record)");
        Mentions(tableTwo, "(recorded)", "no tick");
        Assert.DoesNotContain("✓", tableTwo, StringComparison.Ordinal);
    }

    [Fact]
    public void The_records_take_3_MB_at_most()
    {
        var files = Directory.GetFiles(Path.Combine(Places.Repository, "data"), "*.record");

        Assert.InRange(files.Sum(file => new FileInfo(file).Length), 1, 3_000_000);
    }

    [Fact]
    public void An_analysis_reads_only_the_parts_that_it_needs()
    {
        var parts = RecordArchive.Read(Path.Combine(Places.Repository, "data", PaperRecord.Yahoo.File));
        List<string> asked = [];
        byte[] Part(string name)
        {
            asked.Add(name);
            return parts[name];
        }

        var analysis = Paper.Baseline.Run(new RecordReader("The record", Part).Read());
        Assert.Equal(["record.json", "SHA256SUMS", "sample1-moments-1-1.bin"], asked);

        Assert.Equal(30.4409, analysis.Rolling.Mean().Tci, 5e-5);
        Assert.Equal(4, asked.Count);
    }

    [Fact]
    public void Each_recomputed_figure_has_the_value_and_the_verdict_that_the_prices_give()
    {
        var fromPrices = Scorecard.Of(Paper.Prices(Folder)).Figures;
        var fromRecord = Scorecard.Of(Withheld).Figures;

        var recomputed = fromPrices.Zip(fromRecord).Where(pair => pair.Second.Status != FigureStatus.Recorded);

        Close(fromPrices.Select(figure => figure.Computed), fromRecord.Select(figure => figure.Computed), 1e-4);
        Assert.All(recomputed, pair => Assert.Equal(pair.First.Status, pair.Second.Status));
    }

    [Fact]
    public void The_shipped_moments_and_tables_are_those_of_the_prices()
    {
        foreach (var (shipped, parts) in new PaperRecorder(Folder).Parts(quoted: []))
        {
            var byName = parts.ToDictionary(part => part.Name, part => part.Bytes);
            var fresh = new RecordReader("The fresh record", byName.GetValueOrDefault).Read();

            Assert.Equal(fresh.Provenance.Inputs, shipped.Record.Provenance.Inputs);
            Assert.Equal(fresh.Samples.Count, shipped.Record.Samples.Count);
            Assert.All(fresh.Samples.Zip(shipped.Record.Samples), pair => AssertSame(pair.First, pair.Second));
        }
    }

    private static void AssertSame(RecordedSample fresh, RecordedSample shipped)
    {
        static IEnumerable<double> Moments(RecordedSample sample) =>
            sample.Moments.SelectMany(moments => moments.CrossProducts.Value);
        static IEnumerable<double> Tables(RecordedSample sample) =>
            sample.Rolling.SelectMany(tables => tables.Percent.Value);

        Assert.Equal(fresh.Dates.Dates, shipped.Dates.Dates);
        Assert.Equal(fresh.Warnings, shipped.Warnings);
        Assert.Equal(fresh.Rolling.Select(run => run.Run), shipped.Rolling.Select(run => run.Run));
        Close(Moments(fresh), Moments(shipped), 1e-8);

        // Another processor may round a last decimal the other way.
        Close(Tables(fresh), Tables(shipped), 1.01e-4);
    }
}
