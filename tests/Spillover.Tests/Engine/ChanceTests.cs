using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

public class ChanceTests
{
    private static readonly Scenario Plain = new() { Transform = Transform.None, Lags = 1 };
    private static readonly ChanceOptions Few = new() { Draws = 20 };

    private static Analysis OnRealPrices => Paper.Baseline.Run(Paper.Prices(Places.Reference("prices")));

    [Fact]
    public void The_papers_floor_is_NumPys_within_the_error_of_the_draws()
    {
        var analysis = OnRealPrices;
        var floor = analysis.ChanceFloor(new() { Draws = 200 });

        // From 3,000 rotations in NumPy, less those that leave two series within a row of each other.
        Assert.Equal(0.343, floor.Tci, 0.02);
        Assert.Equal(0.477, floor.Tci95, 0.05);

        // From every window of 300 of them.
        Assert.Equal(9.654, floor.RollingTci!.Value, 0.1);
        Assert.Equal(13.09, floor.RollingTci95!.Value, 0.2);
        Assert.True(analysis.Table.Net[Paper.Gold] > 20 * floor.NetUpper[Paper.Gold]);
    }

    [Fact]
    public void The_papers_index_moves_more_than_constant_links_would_make_it()
    {
        var test = OnRealPrices.ConstantLinks();

        Assert.Equal(5.25, test.ObservedDeviation, 0.005);
        Assert.Equal(30, test.ObservedRange, 0.5);
        Assert.Equal(3.7, test.Deviation, 0.2);
        Assert.Equal(4.3, test.Deviation95, 0.3);
        Assert.Equal(21, test.Range, 1.5);
        Assert.True(test.PValue < 0.05);
    }

    [Fact]
    public void The_floor_of_linked_series_is_what_unrelated_series_give()
    {
        var linked = Samples.Market(4).Simulate(2000, seed: 1);
        var floor = Plain.Run(linked).ChanceFloor();
        var unrelated = Plain.Run(Noise(4, 40_000)).Rolling.Tci;

        Assert.Equal(unrelated.Mean()[0], floor.RollingTci!.Value, 0.3);
        Assert.Equal(unrelated.Quantile(0.95)[0], floor.RollingTci95!.Value, 0.6);

        // Each other series adds about 1 / T through its correlation, and as much through its lag.
        Assert.Equal(100 * 2 * 3 / 2000.0, floor.Tci, 0.05);
        Assert.InRange(floor.Tci95, 1.3 * floor.Tci, 2 * floor.Tci);
        Assert.All(floor.NetLower.Zip(floor.NetUpper), ends => Assert.True(ends is (< 0, > 0)));
        Close([floor.RollingTci.Value, floor.RollingTci95.Value], floor.Band().Row(7).Where((_, i) => i != 1));
    }

    [Fact]
    public void A_rotation_keeps_each_series_and_parts_every_pair_by_more_than_the_lags()
    {
        const int Rows = 14;
        double[] counting = Dense.Fill(Rows, row => row);
        var panel = Panel.FromColumns(Samples.Names(4).Select(name => (name, counting)));
        for (int seed = 0; seed < 200; seed++)
        {
            var rotated = Rotation.Of(panel, lags: 2, Seeds.Stream(seed));
            double[] starts = [.. rotated.Row(0).Order()];
            double[] nextStarts = [.. starts.Skip(1), starts[0] + Rows];

            Assert.All(starts.Zip(nextStarts), pair => Assert.True(pair.Second - pair.First > 2));
            Assert.All(rotated.Assets, name =>
                Assert.Equal(counting.Select(row => (row + rotated[name][0]) % Rows), rotated[name])
            );
        }
    }

    [Fact]
    public void An_estimator_that_gives_only_a_table_has_the_floor_of_the_fit_behind_it()
    {
        var returns = Samples.Returns();
        var inLanes = Plain.Run(returns).ChanceFloor(Few);
        var own = (Plain with { Estimator = new OnlyTable() }).Run(returns).ChanceFloor(Few);

        Close(Numbers(inLanes), Numbers(own));
    }

    [Fact]
    public void A_filter_has_the_floor_of_its_short_memory()
    {
        var floor = (Plain with { Estimator = new TvpVar() }).Run(Noise(6, 600)).ChanceFloor(Few);

        Assert.InRange(floor.Tci, 9, 14);
        Assert.Equal(floor.Tci, floor.RollingTci!.Value, 1e-8);
    }

    [Fact]
    public void Without_a_window_there_is_no_rolling_floor()
    {
        var analysis = (Plain with { Window = null }).Run(Samples.Returns());
        var floor = analysis.ChanceFloor(Few);

        Assert.Null(floor.RollingTci);
        Refused(floor.Band, "Scenario.Window");
        Refused(() => analysis.ConstantLinks(Few), "Scenario.Window");
    }

    [Fact]
    public void The_seed_decides_the_draws_and_the_threads_do_not()
    {
        double[] Run(int threads, int seed)
        {
            var analysis = Plain.Run(Samples.Returns(), new() { Threads = threads });
            var options = Few with { Seed = seed };
            return [.. Numbers(analysis.ChanceFloor(options)), analysis.ConstantLinks(options).Deviation];
        }

        Assert.Equal(Run(1, 5), Run(4, 5));
        Assert.All(Run(1, 5).Zip(Run(1, 6)), pair => Assert.NotEqual(pair.First, pair.Second));
    }

    [Fact]
    public void Links_that_change_are_told_from_links_that_do_not()
    {
        var constant = Samples.Market(3).Simulate(1000, seed: 1);
        var noise = Noise(3, 1000);
        var changing = constant.Change((row, column, value) => row < 500 ? value : noise[row, column]);

        Assert.True(Plain.Run(constant).ConstantLinks().PValue > 0.05);
        Assert.Equal(1 / 101.0, Plain.Run(changing).ConstantLinks().PValue);
    }

    [Fact]
    public void The_cost_is_small_for_the_papers_size_large_for_a_wide_system_and_unknown_for_a_users_estimator()
    {
        double Seconds(Scenario scenario, Panel returns) => scenario.Run(returns).ChanceFloorSeconds(new());

        Assert.InRange(Seconds(Plain, Noise(7, 2914)), 0.01, 0.5);
        Assert.True(Seconds(Plain with { Lags = 2, Window = 250 }, Noise(40, 1500)) > 1);
        Assert.Equal(double.PositiveInfinity, Seconds(Plain with { Estimator = new OnlyTable() }, Noise(2, 200)));
    }

    private static double[] Numbers(ChanceFloor floor) =>
        [floor.Tci, floor.Tci95, floor.RollingTci!.Value, floor.RollingTci95!.Value];

    private static Panel Noise(int n, int rows)
    {
        double[,] independent = Matrix<double>.Build.DenseIdentity(n).ToArray();
        return VarModel.FromCoefficients(Samples.Names(n), independent, new double[n, n]).Simulate(rows, seed: 2);
    }

    private sealed record OnlyTable : TableEstimator
    {
        public override Estimate Estimate(Panel returns, int lags, int horizon, Identification identification) =>
            new(new LeastSquares().Fit(returns, lags).Connectedness(horizon, identification));
    }
}
