using Spillover.Methods;
using static Spillover.Tests.MethodSamples;

namespace Spillover.Tests;

public class GarchTests
{
    [Fact]
    public void The_standard_benchmark_is_met_to_five_digits()
    {
        double[] series = [.. Peers.Cells("peers/data/dem2gbp.csv").Select(row => Peers.Number(row[1]))];
        var fit = new Garch().Fit(Panel.FromColumns([("DEM2GBP", series)]));

        Close(
            [-0.00619041, 0.0107613, 0.153134, 0.805974],
            [fit.Mean[0], fit.Omega[0], fit.Alpha[0], fit.Beta[0]],
            1e-5
        );
        Assert.Equal(-1106.60788, fit.LogLikelihood[0], 1e-5);
    }

    [Theory]
    [InlineData(GarchStart.BeforeFirstRow, "fGarch")]
    [InlineData(GarchStart.AtFirstRow, "own_rugarch_start")]
    public void Each_of_the_paper_s_series_reaches_its_true_maximum(GarchStart start, string source)
    {
        var fit = new Garch { Start = start }.Fit(Six());
        var expected = Rows("garch_parameters").Where(row => row["source"] == source).Take(6).ToArray();

        Close(expected.Select(row => row.Number("loglik")), fit.LogLikelihood, 1e-4);
        Close(expected.Select(row => row.Number("alpha")), fit.Alpha, 1e-3);
        Close(expected.Select(row => row.Number("beta")), fit.Beta, 1e-3);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void The_fit_of_the_yuan_that_rugarch_prefers_is_far_worse_once_no_density_underflows()
    {
        var row = Rows("garch_parameters").Single(row => row["source"] == "rugarch" && row["series"] == "CNY");
        var weights = new Smoothing(row.Number("alpha"), row.Number("beta"));
        var model = new GarchModel(row.Number("mu"), row.Number("omega"), weights, GarchStart.AtFirstRow);

        Assert.Equal(-953.86, model.LogLikelihood(Six()["CNY"]), 0.005);
    }

    [Fact]
    public void The_transform_gives_the_logs_of_fGarch_s_variances_and_their_connectedness()
    {
        var logVariances = new Garch().Apply(Six(), new());
        foreach (var row in Rows("six_garch_variances"))
        {
            var expected = logVariances.Assets.Select(asset => Math.Log(row.Number(asset)));
            Close(expected, logVariances.Row(row.PositionIn(logVariances.Dates)), 0.01);
        }

        double tci = VarModel.Fit(logVariances, lags: 1).Connectedness().Tci;
        Assert.Equal(Scalar("methods_scalars", "six_log_garch_variance_var1_TCI"), tci, 1e-3);
    }

    [Fact]
    public void Simulated_parameters_are_recovered_in_any_unit()
    {
        double[] returns = Clustered(Noise(6000, seed: 1));
        var fit = new Garch().Fit(Dated(returns, Array.ConvertAll(returns, value => value / 1e4)));

        Close([0.1, 0.05, 0.1, 0.85], [fit.Mean[0], fit.Omega[0], fit.Alpha[0], fit.Beta[0]], 0.025);
        Close(fit.Variances["S0"], fit.Variances["S1"].Select(variance => variance * 1e8), 1e-4);
        Assert.Empty(fit.Warnings);
    }

    [Fact]
    public void The_variances_follow_the_recursion_and_give_the_likelihood()
    {
        double[] returns = Clustered(Noise(700, seed: 2));
        var fit = new Garch().Fit(Dated(returns));
        double[] squares = Array.ConvertAll(returns, value => Math.Pow(value - fit.Mean[0], 2));
        double[] variances = fit.Variances["S0"];
        double Next(double square, double variance) =>
            fit.Omega[0] + (fit.Alpha[0] * square) + (fit.Beta[0] * variance);

        Close([Next(squares.Average(), squares.Average()), .. squares.Zip(variances, Next).SkipLast(1)], variances);
        double deviance = squares.Zip(variances, (square, h) => Math.Log(2 * Math.PI * h) + (square / h)).Sum();
        Assert.Equal(-deviance / 2, fit.LogLikelihood[0], 1e-8);
        Close(variances.Select(variance => Math.Log(variance)), new Garch().Apply(Dated(returns), new())["S0"]);
    }

    [Fact]
    public void A_fit_that_could_mislead_says_why_and_the_transform_passes_that_on()
    {
        double[] returns = Clustered(Noise(600, seed: 3));
        double[] pegged = [.. returns.Select((value, row) => row >= 300 ? 0 : value)];
        double[] growing = [.. Noise(600, seed: 4).Select((value, row) => value * Math.Exp(row / 150.0))];
        double[] prices = Array.ConvertAll(returns, value => 100 + value);
        var stopped = new Garch { MostSteps = 10 };

        Warns(stopped.Fit(Dated(returns)).Warnings, "'S0' did not converge");
        Warns(stopped.Apply(Dated(returns), new()).Notes, "Warning: ", "did not converge");
        Warns(new Garch().Fit(Dated(Noise(600, seed: 5))).Warnings, "'S0' no better than a constant variance");
        Warns(new Garch().Fit(Dated(pegged)).Warnings, "'S0' falls to almost zero at 2020-1");
        Warns(new Garch().Fit(Dated(growing)).Warnings, "'S0' add up to 1");
        Warns(new Garch().Fit(Dated(returns, prices)).Warnings, "look like prices or volatilities: S1.");
        Warns(new Garch().Fit(Dated(returns[..100])).Warnings, "poorly determined");
    }

    [Fact]
    public void The_transform_refuses_a_series_whose_variance_no_shock_moves()
    {
        // Large and small shocks take turns, which is the opposite of clustering.
        double[] alternating = [.. Noise(600, seed: 6).Select((value, row) => row % 2 == 0 ? 3 * value : value)];
        var returns = Dated(Clustered(Noise(600, seed: 3)), alternating);

        Refused(() => new Garch().Apply(returns, new()), "no volatility clustering in S1:");
    }

    [Fact]
    public void DCC_gives_rmgarch_s_parameters_likelihood_and_covariances()
    {
        var fit = new Dcc { StartFromOnes = true }.Fit(Six());
        static double Expected(string name) => Scalar("six_dcc_parameters", name, "rmgarch");

        Close([Expected("a"), Expected("b")], [fit.A, fit.B], 2e-4);
        Assert.Equal(Expected("loglik"), fit.LogLikelihood, 0.05);
        Assert.Empty(fit.Warnings);
        foreach (var row in Rows("six_dcc_covariances"))
        {
            var covariance = fit.Covariances[row.PositionIn(fit.Covariances.Dates)];
            foreach (string heading in row.Keys.Skip(1))
            {
                var (i, j) = (heading.Split('_')[1], heading.Split('_')[2]);
                double scale = Math.Sqrt(covariance[i, i] * covariance[j, j]);
                Assert.Equal(row.Number(heading), covariance[i, j], 1e-3 * scale);
            }
        }
    }

    [Fact]
    public void DCC_recovers_simulated_weights_and_its_covariances_give_its_likelihood()
    {
        var returns = DriftingPair(4000);
        var fit = new Dcc().Fit(returns);
        double LogDensity(int row)
        {
            var covariance = fit.Covariances[row].ToMatrix();
            var error = returns.Row(row).ToVector() - fit.Garch.Mean.ToVector();
            return -Math.Log(2 * Math.PI)
                - (0.5 * (Math.Log(covariance.Determinant()) + (error * covariance.Solve(error))));
        }

        Close([0.05, 0.9], [fit.A, fit.B], 0.025);
        Assert.Equal(Enumerable.Range(0, returns.RowCount).Sum(LogDensity), fit.LogLikelihood, 1e-6);
    }

    [Fact]
    public void DCC_says_when_it_did_not_converge() =>
        Warns(
            new Dcc { MostSteps = 4 }
                .Fit(DriftingPair(400))
                .Warnings,
            "The DCC fit did not converge"
        );

    [Fact]
    public void Data_that_cannot_be_fitted_are_refused()
    {
        double[] returns = Noise(100, seed: 1);

        Refused(() => new Garch().Fit(Dated(returns[..49])), "GARCH needs at least 50 rows");
        Refused(() => new Dcc().Fit(Dated(returns)), "at least 2 series");
        Refused(() => new Dcc().Fit(Dated(returns, Noise(100, seed: 2), returns)), "'S2' is a copy");
    }

    [Fact]
    public void Both_fits_can_be_cancelled()
    {
        Assert.Throws<OperationCanceledException>(() => new Garch().Fit(DriftingPair(300), Cancelled));

        using var stop = new CancellationTokenSource();
        void StopAfterVariances(string stage, double share)
        {
            if (share == 1)
            {
                stop.Cancel();
            }
        }

        var control = new RunControl { Cancellation = stop.Token, Progress = StopAfterVariances };
        Assert.Throws<OperationCanceledException>(() => new Dcc().Fit(DriftingPair(300), control));
    }

    [Fact]
    public void Simulated_data_stay_marked()
    {
        var fit = new Dcc().Fit(DriftingPair(300).AsSimulated());
        AllMarkedSimulated(fit, fit.Garch.LogVariances, fit.Covariances, fit.Covariances[0], fit.Garch.Alpha);
    }
}
