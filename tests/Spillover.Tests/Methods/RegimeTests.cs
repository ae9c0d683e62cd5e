using MathNet.Numerics.Distributions;
using Spillover.Methods;
using static Spillover.Tests.MethodSamples;

namespace Spillover.Tests;

public class RegimeTests
{
    [Theory]
    [InlineData("six")]
    [InlineData("dy2012")]
    public void The_known_maximum_is_reached_with_its_tables_parameters_and_probabilities(string data)
    {
        var fit = new MarkovSwitchingVar().FitRegimes(Named(data), lags: 1);
        double Expected(string name) => Scalar("methods_scalars", $"{data}_msvar_{name}");

        Assert.Equal(Expected("loglik"), fit.LogLikelihood, 1e-5);
        Close([Expected("P11"), Expected("P22")], fit.Regimes.Select(regime => 1 - (1 / regime.Duration)), 1e-4);
        Close(
            Numbers($"{data}_msvar_tables"),
            fit.Regimes.SelectMany(regime => regime.Table.ToMatrix().ToRowMajorArray()),
            1e-3
        );
        Close(Numbers($"{data}_msvar_parameters"), fit.Regimes.SelectMany(regime => Parameters(regime.Model)), 1e-3);
        foreach (var row in Rows($"{data}_msvar_probabilities"))
        {
            int position = row.PositionIn(fit.Probabilities.Dates);
            Assert.Equal(row.Number("smoothed_1"), fit.Probabilities[position, 0], 1e-3);
            Assert.Equal(row.Number("filtered_1"), fit.FilteredProbabilities[position, 0], 1e-3);
        }

        if (data == "six")
        {
            Assert.Empty(fit.Warnings);
        }
        else
        {
            Warns(fit.Warnings, "The starts disagree");
            Warns(fit.Warnings, "a break in the sample");
        }
    }

    [Theory]
    [InlineData("six")]
    [InlineData("dy2012")]
    public void The_first_passes_give_the_known_likelihoods(string data)
    {
        foreach (int passes in new[] { 1, 2, 3 })
        {
            var fit = new MarkovSwitchingVar { Starts = 1, MostPasses = passes }.FitRegimes(Named(data), lags: 1);
            Assert.Equal(Scalar("methods_scalars", $"{data}_msvar_loglik_pass{passes}"), fit.LogLikelihood, 1e-8);
        }
    }

    [Fact]
    public void The_filter_and_smoother_are_those_of_statsmodels()
    {
        static double Given(string name) => Scalar("six_gold_markov_statsmodels", name);
        double[] gold = Six()["Gold"];
        var filter = new RegimeFilter(gold.Length - 1);
        foreach (int regime in new[] { 1, 2 })
        {
            var (intercept, slope) = (Given($"const_{regime}"), Given($"slope_{regime}"));
            double deviation = Math.Sqrt(Given($"variance_{regime}"));
            var densities = gold.Zip(gold[1..], (last, now) =>
                Normal.PDFLn(intercept + (slope * last), deviation, now)
            );
            densities.ToArray().CopyTo(filter.LogDensities[regime - 1], 0);
        }

        var stay = new Persistence(Given("P11"), Given("P22"));
        double stationary = (1 - stay.Second) / (2 - stay.First - stay.Second);
        Assert.Equal(Given("loglik"), filter.Filter(stay, stationary), 1e-8);
        filter.Smooth(stay);
        Close(
            [Given("smoothed_1_first"), Given("smoothed_1_1000th")],
            [filter.Smoothed[0][0], filter.Smoothed[0][999]]
        );
    }

    [Fact]
    public void The_filter_and_smoother_agree_with_a_sum_over_every_path_even_where_densities_underflow()
    {
        const int rows = 8;
        const double underflowing = -2000;
        double[][] logDensities = [Noise(rows, seed: 1), Noise(rows, seed: 2)];
        double[,] moves =
        {
            { 0.8, 0.2 },
            { 0.35, 0.65 },
        };
        static int RegimeAt(int path, int row) => (path >> row) & 1;
        double Weight(int path)
        {
            double weight = 0.5 * Math.Exp(logDensities[RegimeAt(path, 0)][0]);
            for (int row = 1; row < rows; row++)
            {
                int regime = RegimeAt(path, row);
                weight *= moves[RegimeAt(path, row - 1), regime] * Math.Exp(logDensities[regime][row]);
            }

            return weight;
        }

        var paths = Enumerable.Range(0, 1 << rows);
        double total = paths.Sum(Weight);
        double ChanceOfFirst(int row) => paths.Where(path => RegimeAt(path, row) == 0).Sum(Weight) / total;

        var filter = new RegimeFilter(rows);
        Array.ConvertAll(logDensities[0], value => value + underflowing).CopyTo(filter.LogDensities[0], 0);
        Array.ConvertAll(logDensities[1], value => value + underflowing).CopyTo(filter.LogDensities[1], 0);
        Assert.Equal(Math.Log(total) + (rows * underflowing), filter.Filter(new(0.8, 0.65)), 1e-8);
        filter.Smooth(new(0.8, 0.65));
        Close(Enumerable.Range(0, rows).Select(ChanceOfFirst), filter.Smoothed[0]);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Simulated_regimes_are_recovered_with_their_leaders(int lags)
    {
        var (returns, turbulent) = Switching(2100);
        var fit = new MarkovSwitchingVar().FitRegimes(returns, lags);
        var (calm, rough) = (fit.Regimes[0], fit.Regimes[1]);

        var judged = fit.Probabilities["Turbulent"].Select(chance => chance > 0.5);
        Assert.InRange(judged.Zip(turbulent[lags..]).Count(row => row.First != row.Second), 0, 60);
        Assert.Equal(returns.Dates.Skip(lags), fit.Probabilities.Dates);
        Assert.Equal(("S0", "S1"), (calm.Table.Net.Highest, rough.Table.Net.Highest));
        Close([0.6, 0.6], [calm.Model.Coefficients()["S1", "S0"], rough.Model.Coefficients()["S0", "S1"]], 0.1);
        Close([0, -1], rough.Model.Intercepts, 0.3);
        Assert.Equal(9, rough.Model.Covariance[1, 1], 1.2);
        double spells = turbulent.Zip(turbulent[1..]).Count(rows => rows.First && !rows.Second);
        double[] durations = [turbulent.Count(row => !row) / spells, turbulent.Count(row => row) / spells];
        Close(durations, [calm.Duration, rough.Duration], 5);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void No_pass_lowers_the_likelihood()
    {
        var returns = Samples.Returns(n: 3, rows: 300);
        double After(int passes) =>
            new MarkovSwitchingVar { Starts = 1, MostPasses = passes }
                .FitRegimes(returns, lags: 1)
                .LogLikelihood;

        double[] likelihoods = [.. Enumerable.Range(1, 15).Select(After)];
        Assert.Equal(likelihoods.Order().Distinct(), likelihoods);
    }

    [Fact]
    public void Neither_units_nor_threads_change_the_tables()
    {
        var returns = Switching(500).Returns;
        var rescaled = returns.Change((_, column, value) => column == 0 ? 5 + (value / 1e4) : value);
        var fit = new MarkovSwitchingVar().FitRegimes(returns, 1, control: new() { Threads = 1 });
        var other = new MarkovSwitchingVar().FitRegimes(rescaled, 1, control: new() { Threads = 3 });

        Close(fit.Regimes[1].Table.ToMatrix(), other.Regimes[1].Table.ToMatrix(), 1e-3);
        Assert.Equal(fit.LogLikelihood + (499 * Math.Log(1e4)), other.LogLikelihood, 1e-5);
    }

    [Fact]
    public void Scattered_flat_days_do_not_become_a_regime()
    {
        var returns = Switching(1400).Returns.Change((row, column, value) => column == 1 && row % 19 == 0 ? 0 : value);
        var calm = new MarkovSwitchingVar().FitRegimes(returns, lags: 1).Regimes[0];

        Assert.Equal(1, calm.Model.Covariance[1, 1], 0.2);
    }

    [Fact]
    public void Starts_that_collapse_on_a_peg_are_discarded_and_the_series_is_named()
    {
        double[] jitter = Noise(600, seed: 9);
        RegimeFit Pegged(int rows, double band)
        {
            double Peg(int row, int column, double value) => column == 1 && row < rows ? band * jitter[row] : value;
            return new MarkovSwitchingVar().FitRegimes(Switching(600).Returns.Change(Peg), lags: 1);
        }

        Refused(() => Pegged(rows: 300, band: 0), "From every start", "'S1' has the same value in 300 of 600 rows");
        Refused(() => Pegged(rows: 300, band: 1e-3), "From every start", "check the data for outliers");

        var fit = Pegged(rows: 255, band: 0);
        Warns(fit.Warnings, "of 10 starts were discarded", "'S1' has the same value");
        Assert.InRange(fit.Regimes[0].Model.Covariance[1, 1], 0.1, 2);
    }

    [Fact]
    public void Regimes_forced_on_noise_come_with_warnings()
    {
        var noise = Dated(Noise(200, seed: 1), Noise(200, seed: 2), Noise(200, seed: 3));
        var fit = new MarkovSwitchingVar().FitRegimes(noise, lags: 1);

        Warns(fit.Warnings, "The starts disagree");
        Warns(fit.Warnings, "one VAR describes these data better");
        Warns(
            new MarkovSwitchingVar { MostPasses = 3 }
                .FitRegimes(noise, 1)
                .Warnings,
            "did not converge"
        );
    }

    [Fact]
    public void One_break_is_called_a_break()
    {
        var returns = Dated(Noise(400, seed: 1), Noise(400, seed: 2)).Change((row, _, x) => row < 200 ? x : 4 * x);
        Warns(new MarkovSwitchingVar().FitRegimes(returns, lags: 1).Warnings, "a break in the sample");
    }

    [Fact]
    public void As_an_estimator_it_gives_the_mean_table_with_the_regimes_beside_it()
    {
        var estimate = new MarkovSwitchingVar().Estimate(Switching(700).Returns, 1, 5, Identification.Cholesky);
        var fit = Assert.IsType<RegimeFit>(estimate.Details);

        Assert.Equal(fit.Regimes.Sum(regime => regime.Share * regime.Table.Tci), estimate.Table.Tci, 1e-8);
        Close(
            fit.Regimes[0].Model.Connectedness(5, Identification.Cholesky).ToMatrix(),
            fit.Regimes[0].Table.ToMatrix()
        );
    }

    [Fact]
    public void What_cannot_be_fitted_is_refused_and_a_fit_can_be_cancelled()
    {
        var returns = Switching(300).Returns;

        Refused(() => new MarkovSwitchingVar().FitRegimes(returns.Slice(0, 20), 1), "at least 21 rows");
        Refused(() => new MarkovSwitchingVar().FitRegimes(returns, lags: 0), "lags is 0");
        Refused(() => new MarkovSwitchingVar().FitRegimes(Dated(returns["S0"], returns["S0"]), 1), "'S1'");
        Refused(() => new MarkovSwitchingVar { Starts = 0 }, "MarkovSwitchingVar.Starts is 0");
        Assert.Throws<OperationCanceledException>(() =>
            new MarkovSwitchingVar().FitRegimes(returns, 1, control: Cancelled)
        );
    }

    [Fact]
    public void Simulated_data_stay_marked()
    {
        var fit = new MarkovSwitchingVar().FitRegimes(Switching(300).Returns.AsSimulated(), lags: 1);
        AllMarkedSimulated(fit, fit.Regimes[0], fit.Regimes[0].Model, fit.FilteredProbabilities);
    }

    private static IEnumerable<double> Numbers(string file) =>
        Peers.Cells($"peers/expected/{file}.csv").SelectMany(row => row[2..]).Select(Peers.Number);

    private static double[] Parameters(VarModel model)
    {
        var intercepts = model.Intercepts.ToVector().ToColumnMatrix();
        return intercepts.Append(model.Coefficients().ToMatrix()).Append(model.Covariance.ToMatrix()).ToRowMajorArray();
    }
}
