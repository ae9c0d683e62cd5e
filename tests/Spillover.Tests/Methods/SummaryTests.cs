using MathNet.Numerics.Statistics;
using Spillover.Methods;
using static Spillover.Tests.MethodSamples;

namespace Spillover.Tests;

public class SummaryTests
{
    [Theory]
    [InlineData("dy2012")]
    [InlineData("acg2020")]
    public void Every_statistic_and_p_value_is_that_of_R(string data)
    {
        var summary = SummaryStatistics.Of(Peers.Data(data));
        var statistics = new Dictionary<string, Func<SeriesSummary, double>>
        {
            ["mean"] = series => series.Mean,
            ["mean_p"] = series => series.MeanP,
            ["variance"] = series => series.Variance,
            ["skewness"] = series => series.Skewness,
            ["skewness_p"] = series => series.SkewnessP,
            ["ex_kurtosis"] = series => series.ExcessKurtosis,
            ["kurtosis_p"] = series => series.KurtosisP,
            ["JB"] = series => series.JarqueBera,
            ["JB_p"] = series => series.JarqueBeraP,
            ["ERS"] = series => series.Ers,
            ["Q20"] = series => series.Q,
            ["Q20_p"] = series => series.QP,
            ["Q2_20"] = series => series.QRawSquared,
            ["Q2_20_p"] = series => series.QRawSquaredP,
        };
        var expected = Rows($"{data}_summary").ToDictionary(row => row["row"]);
        foreach (var (name, statistic) in statistics)
        {
            Close(
                summary.Series.Select(series => expected[name].Number(series.Asset)),
                summary.Series.Select(statistic)
            );
        }

        var pairs = Rows($"{data}_kendall");
        Close(
            pairs.Select(pair => pair.Number("tau")),
            pairs.Select(pair => summary.Correlations[pair["i"], pair["j"]])
        );
        Close(
            pairs.Select(pair => Math.Log(pair.Number("p"))),
            pairs.Select(pair => Math.Log(summary.CorrelationPValues[pair["i"], pair["j"]]))
        );
    }

    [Fact]
    public void Diebold_and_Yilmaz_s_table_prints_as_in_R_but_for_its_invalid_p_values_of_ERS()
    {
        IResult summary = SummaryStatistics.Of(Peers.Data("dy2012"), new() { RawSquares = true });
        var printed = Peers.Cells("peers/expected/dy2012_summary_printed.csv").Select(row => row[1..]).ToList();
        printed.RemoveAt(10);

        Assert.Equal(printed[..14], Cells(summary.ToTables()[0]));
        string[][] correlations = Cells(summary.ToTables()[1]);
        Assert.Equal(["1.000", .. printed[15][1..]], correlations[0]);
        Assert.Equal([.. printed[18][..3], "1.000"], correlations[3]);
    }

    [Fact]
    public void Each_test_rejects_normal_noise_about_one_time_in_twenty()
    {
        SeriesSummary[] draws = [.. Enumerable.Range(1, 600).Select(seed => Summary(Noise(400, seed)))];
        Func<SeriesSummary, double>[] pValues =
        [
            series => series.MeanP,
            series => series.SkewnessP,
            series => series.KurtosisP,
            series => series.JarqueBeraP,
            series => series.QP,
            series => series.QSquaredP,
        ];

        Assert.All(pValues, pValue => Assert.InRange(draws.Count(series => pValue(series) <= 0.05), 15, 48));
    }

    [Fact]
    public void ERS_rejects_a_random_walk_about_one_time_in_twenty_and_noise_that_starts_at_its_mean_always()
    {
        static double[] Walk(int seed)
        {
            double[] steps = Noise(300, seed);
            return [.. steps.Select((_, row) => steps.AsSpan(0, row + 1).ToArray().Sum())];
        }

        var seeds = Enumerable.Range(1, 300);
        Assert.InRange(seeds.Count(seed => Summary(Walk(seed)).ErsStars >= 2), 6, 28);
        Assert.All(seeds.Take(10), seed => Assert.Equal(3, Summary([0, .. Noise(300, seed)]).ErsStars));
    }

    [Fact]
    public void Q_squared_finds_clustering_and_ignores_the_level_unless_raw_squares_are_asked_for()
    {
        double[] returns = Clustered(Noise(1500, seed: 3));
        double[] shifted = Array.ConvertAll(returns, value => value + 100);
        var summary = Summary(shifted);

        Assert.InRange(summary.QSquaredP, 0, 1e-6);
        Assert.Equal(Summary(returns).QSquared, summary.QSquared, 1e-6);
        Assert.Equal(summary.Q, summary.QRawSquared, 0.5);
        string raw = Invariant($"{summary.QRawSquared:F3}");
        Assert.Contains($"Q² is {raw}.", SummaryStatistics.Of(Dated(shifted)).ToString(), StringComparison.Ordinal);
        IResult asInR = SummaryStatistics.Of(Dated(shifted), new() { RawSquares = true });
        Assert.StartsWith(raw, Cells(asInR.ToTables()[0])[12][0], StringComparison.Ordinal);
    }

    [Fact]
    public void Kendall_s_tau_with_ties_is_the_count_over_all_pairs_of_rows()
    {
        for (int seed = 1; seed <= 20; seed++)
        {
            double[] x = Array.ConvertAll(Noise(40, seed), value => Math.Round(value));
            double[] y = [.. Noise(40, seed + 100).Zip(x, (noise, shared) => Math.Round(noise + shared))];
            double Agreement(double[] a, double[] b) =>
                a.Index().Sum(i => a.Index().Sum(j => Math.Sign(i.Item - j.Item) * Math.Sign(b[i.Index] - b[j.Index])));

            double expected = Agreement(x, y) / Math.Sqrt(Agreement(x, x) * Agreement(y, y));
            Assert.Equal(expected, SummaryStatistics.Of(Dated(x, y)).Correlations[0, 1], 1e-12);
        }
    }

    [Fact]
    public void Pearson_and_Spearman_correlations_can_be_chosen()
    {
        var returns = Samples.Returns(n: 2, rows: 30).Change((_, _, value) => Math.Round(value, 1));
        var pearson = SummaryStatistics.Of(returns, new() { Correlation = CorrelationKind.Pearson });
        var spearman = SummaryStatistics.Of(returns, new() { Correlation = CorrelationKind.Spearman });

        Assert.Equal(Correlation.Pearson(returns["S0"], returns["S1"]), pearson.Correlations[0, 1], 1e-12);
        Assert.Equal(Correlation.Spearman(returns["S0"], returns["S1"]), spearman.Correlations[0, 1], 1e-12);

        // The tabulated 5% critical value of a correlation in 30 rows.
        Assert.Equal(0.05, Significance.OfCorrelation(0.3610, rows: 30), 1e-4);
    }

    [Theory]
    [InlineData(0.01, 3)]
    [InlineData(0.0104, 2)]
    [InlineData(0.07, 1)]
    [InlineData(0.11, 0)]
    [InlineData(double.NaN, 0)]
    public void Stars_follow_the_unrounded_p_value(double pValue, int stars) =>
        Assert.Equal(stars, Significance.Stars(pValue));

    [Fact]
    public void Small_numbers_keep_their_digits_and_undefined_tests_say_so()
    {
        double[] decimals = Array.ConvertAll(Noise(100, seed: 1), value => value / 100);
        double[] alternating = [.. Enumerable.Range(0, 100).Select(row => row % 2 == 0 ? 0.01 : -0.01)];
        string[][] cells = Cells(((IResult)SummaryStatistics.Of(Dated(decimals, alternating))).ToTables()[0]);

        Assert.Equal("1.01E-4", cells[2][1]);
        Assert.Equal("n/a", cells[9][1]);
    }

    [Fact]
    public void Data_that_cannot_be_described_are_refused_with_the_place()
    {
        var returns = Samples.Returns();
        Panel WithSecond(Func<int, double, double> change) =>
            returns.Change((row, column, value) => column == 1 ? change(row, value) : value);

        Refused(() => SummaryStatistics.Of(returns.Slice(0, 21)), "at least 22 rows");
        Refused(() => SummaryStatistics.Of(WithSecond((_, _) => 1)), "'S1' is constant");
        Refused(() => SummaryStatistics.Of(WithSecond((row, x) => row == 4 ? double.NaN : x)), "'S1'", "2020-01-05");
        Refused(() => SummaryStatistics.Of(WithSecond((_, x) => x * 1e200)), "'S1'", "too extreme");
        Refused(() => new SummaryOptions { Lags = 0 }, "SummaryOptions.Lags is 0");
        Refused(() => new SummaryOptions { Correlation = (CorrelationKind)9 }, "Pearson, Spearman, Kendall");
    }

    [Fact]
    public void Simulated_data_stay_marked() =>
        AllMarkedSimulated(SummaryStatistics.Of(Samples.Returns().AsSimulated()));

    private static SeriesSummary Summary(double[] series) => new("S0", series, new());

    private static string[][] Cells(ResultTable table)
    {
        string[] Row(int row) => [.. table.Columns.Skip(1).Select((_, column) => (string)table[row, column + 1]!)];
        return [.. Enumerable.Range(0, table.RowCount).Select(Row)];
    }
}
