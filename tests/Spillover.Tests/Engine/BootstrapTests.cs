using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

public class BootstrapTests
{
    private static readonly Scenario Plain = new() { Transform = Transform.None, Lags = 1 };
    private static readonly BootstrapOptions Few = new() { Draws = 200 };

    [Fact]
    public void A_percentile_interval_leaves_its_share_of_the_draws_on_each_side()
    {
        var result = Plain.Run(Samples.Returns()).Bootstrap(Few with { Level = 0.8 });
        double lower = result.Lower.OutFlow["S1"];
        double upper = result.Upper.OutFlow["S1"];

        Assert.Equal(0.1, result.Probability(roles => roles.OutFlow["S1"] < lower), 0.011);
        Assert.Equal(0.1, result.Probability(roles => roles.OutFlow["S1"] > upper), 0.011);
    }

    [Fact]
    public void The_interval_of_tci_mirrors_the_draws_about_the_estimate()
    {
        var result = Plain.Run(Samples.Returns()).Bootstrap(Few with { Level = 0.8 });
        double twice = 2 * result.Estimate.Tci;

        Assert.Equal(0.1, result.Probability(roles => roles.Tci > twice - result.Lower.Tci), 0.011);
        Assert.Equal(0.1, result.Probability(roles => roles.Tci < twice - result.Upper.Tci), 0.011);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_edge_runs_from_the_row_of_the_driver(bool wholeEquations)
    {
        var result = Plain.Run(Led(1000)).Bootstrap(Few with { WholeEquations = wholeEquations });

        Assert.Equal(1, result.EdgeProbability()["Leader", "Follower"]);
        Assert.Equal(0, result.EdgeProbability()["Follower", "Leader"]);
        Assert.Equal(1, result.ProbabilityFirst(Measure.Net)["Leader"]);
        Assert.Empty(result.Warnings);
        Assert.StartsWith("TCI with its interval", result.ToString(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Blocks_widen_the_interval_where_links_last_for_many_rows(bool wholeEquations)
    {
        // The shocks are alike for 200 rows, then unrelated for 200, and so on.
        var noise = Led(2000, slope: 0);
        double Mixed(int row, int column, double value) =>
            column == 1 && row % 400 < 200 ? noise[row, 0] + (0.1 * value) : value;
        var analysis = Plain.Run(noise.Change(Mixed));
        double Width(int block)
        {
            var result = analysis.Bootstrap(Few with { BlockLength = block, WholeEquations = wholeEquations });
            return result.Upper.Tci - result.Lower.Tci;
        }

        Assert.True(Width(100) > 2 * Width(1));
        Assert.Contains(analysis.Bootstrap(Few).Warnings, warning => warning.Contains("The links drift"));
        Assert.Contains("Warning: The links drift", analysis.Jackknife().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Whole_equations_agree_with_the_jackknife_in_a_long_sample()
    {
        var analysis = (Plain with { Lags = 2 }).Run(Samples.Returns(3, 1500));
        var bootstrap = analysis.Bootstrap(new() { WholeEquations = true });
        var jackknife = analysis.Jackknife();
        double allowed = 0.5 * jackknife.StandardError.Tci;

        Assert.Equal(jackknife.Lower.Tci, bootstrap.Lower.Tci, allowed);
        Assert.Equal(jackknife.Upper.Tci, bootstrap.Upper.Tci, allowed);
    }

    [Fact]
    public void Each_band_is_drawn_from_its_own_window()
    {
        // Unrelated in the first window, and nearly the same in the last.
        var noise = Led(200, slope: 0);
        var returns = noise.Change(
            (row, column, value) => column == 1 && row >= 100 ? noise[row, 0] + (0.1 * value) : value
        );
        var band = Plain.Run(returns).BootstrapRolling(Few, every: 100).Tci;

        Assert.Equal(2, band.RowCount);
        Assert.All(band.Row(0), tci => Assert.InRange(tci, 0, 6));
        Assert.All(band.Row(1), tci => Assert.InRange(tci, 48, 51));
    }

    [Fact]
    public void Draws_follow_significant_edges_where_the_estimate_does()
    {
        var analysis = Plain.Run(Samples.Returns(3, 100));
        var (table, _) = SignificantEdges.Of(analysis.Returns, analysis.Specification, analysis.Table, new());

        // Three restarts give each asset a third of the time, and it leaves two times in three.
        bool HasNoEdge(AssetRoles roles) => roles.OutFlow.All(share => Math.Abs(share - (2.0 / 9)) < 1e-12);

        foreach (var options in new[] { Few, Few with { WholeEquations = true } })
        {
            var resampler = new Resampler(analysis.Specification, new(), options);
            var result = resampler.Run(analysis.Returns, analysis.Model, table, seed: 1, new());
            Assert.True(result.Probability(HasNoEdge) > 0.1);
            Assert.Contains(BootstrapWarnings.ChosenEdges, result.Warnings);
            Assert.Equal(0, analysis.Bootstrap(options).Probability(HasNoEdge));
        }
    }

    [Fact]
    public void Draws_that_explode_are_refused_with_the_cause()
    {
        var analysis = (Plain with { Estimator = new Explosive() }).Run(Samples.Returns(2, 1000));

        Refused(() => analysis.Bootstrap(Few), "200 of 200 draws", "not stable (spectral radius 3.000)", "fewer lags");
    }

    [Fact]
    public void The_lower_tail_of_the_volatilities_is_refused_with_the_cause()
    {
        var scenario = Plain with { Lags = 4, Estimator = new QuantileVar(0.05) };
        var analysis = scenario.Run(Peers.Data("dy2012"));

        Refused(() => analysis.Bootstrap(new() { Draws = 10 }), "could not be estimated", "not stable");
    }

    [Fact]
    public void A_few_failed_draws_are_counted_and_most_are_refused()
    {
        static Draws<string> Failing(int failures) =>
            Draws.Of("Trial", 10, new(), draw => draw < failures ? throw new SpilloverException($"No {draw}.") : "ok");

        Assert.Equal(7, Failing(3).Results.Length);
        Assert.Contains("3 of 10 draws", Assert.Single(Failing(3).Warnings), StringComparison.Ordinal);
        Refused(() => Failing(6), "6 of 10 draws", "The first: No 0.");
    }

    [Fact]
    public void A_model_without_residuals_is_refused_with_a_remedy()
    {
        var analysis = (Plain with { Estimator = new WrittenDown() }).Run(Samples.Returns(2));

        Refused(() => analysis.Bootstrap(Few), "WrittenDown(1) has none", "FromSlopes", "chance floor");
        Refused(() => analysis.BootstrapRolling(Few), "WrittenDown(1) has none");
    }

    [Fact]
    public void Whole_equations_are_for_least_squares()
    {
        var analysis = (Plain with { Estimator = new QuantileVar() }).Run(Samples.Returns(2));

        Refused(() => analysis.Bootstrap(Few with { WholeEquations = true }), "for least squares", "WholeEquations");
    }

    [Fact]
    public void Under_a_penalty_the_display_warns_and_leads_with_ranks()
    {
        var shrunk = Plain with { Estimator = new ElasticNetVar { Penalty = 0.1 } };
        var result = shrunk.Run(Led(1000)).Bootstrap(Few);

        Assert.StartsWith("The penalty", Assert.Single(result.Warnings), StringComparison.Ordinal);
        Assert.StartsWith("How often each asset ranks first", result.ToString(), StringComparison.Ordinal);
        Assert.Single(result.Intervals(Measure.Net).Notes, Wording.IsWarning);
    }

    [Fact]
    public void On_a_weak_network_only_the_source_tracing_measures_are_warned_of()
    {
        var result = Plain.Run(Led(1000, slope: 0)).Bootstrap(Few);

        Assert.StartsWith("Edges that point the same way", Assert.Single(result.Warnings), StringComparison.Ordinal);
        Assert.StartsWith("How often each asset ranks first", result.ToString(), StringComparison.Ordinal);
        Assert.Single(result.Intervals(Measure.OutFlow).Notes, Wording.IsWarning);
        Assert.Empty(result.Intervals(Measure.Net).Notes);
    }

    [Fact]
    public void Bands_from_residuals_say_that_they_are_too_narrow()
    {
        var bands = Plain.Run(Led(120)).BootstrapRolling(Few, every: 20);

        Assert.Contains("Warning: A window has 100 rows", bands.ToString(), StringComparison.Ordinal);
    }

    private static Panel Led(int rows, double slope = 0.5)
    {
        var slopes = new double[2, 2];
        slopes[1, 0] = slope;
        double[,] independent = Matrix<double>.Build.DenseIdentity(2).ToArray();
        var simulated = VarModel.FromCoefficients(["Leader", "Follower"], independent, slopes).Simulate(rows, 1);
        return simulated.Change((_, _, value) => value);
    }

    private sealed record Explosive : Estimator
    {
        public override VarModel Fit(Panel returns, int lags) =>
            FromSlopes(returns, 3 * Matrix<double>.Build.DenseIdentity(returns.Assets.Count));
    }

    private sealed record WrittenDown : Estimator
    {
        public override VarModel Fit(Panel returns, int lags) => Samples.Market(returns.Assets.Count);
    }
}
