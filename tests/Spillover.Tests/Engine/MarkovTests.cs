using MathNet.Numerics.LinearAlgebra;

namespace Spillover.Tests;

public class MarkovTests
{
    public static IEnumerable<KernelOptions> AllKernels =>
        from closure in Enum.GetValues<Closure>()
        from orientation in Enum.GetValues<Orientation>()
        from magnitude in new[] { false, true }
        select new KernelOptions
        {
            Closure = closure,
            Orientation = orientation,
            KeepMagnitude = magnitude,
        };

    [Fact]
    public void Proposition_3_1_net_is_the_row_sum_of_a_skew_symmetric_matrix() =>
        Samples.ForAllTables(table =>
        {
            var network = table.NetNetwork();
            Close(-network.Pairwise.ToMatrix(), network.Pairwise.ToMatrix().Transpose(), 0);
            Close(table.Net, network.Pairwise.ToMatrix().RowSums());
            Close(table.Net, network.OutStrength - network.InStrength);
        });

    [Fact]
    public void Proposition_3_2_a_pure_sink_lives_on_restarts() =>
        Samples.ForAllTables(table =>
        {
            var network = table.NetNetwork();
            var shares = network.SourceTracingKernel().Stationary();
            Assert.All(network.PureSinks, sink =>
                Assert.Equal(network.PureSources.Sum(source => shares[source]) / shares.Count, shares[sink], 1e-12)
            );
        });

    [Fact]
    public void Proposition_3_3_outflow_is_the_stationary_flow_to_other_assets() =>
        Samples.ForAllTables(table =>
        {
            var kernel = table.NetNetwork().SourceTracingKernel();
            var flows =
                Matrix<double>.Build.DenseOfDiagonalVector(kernel.Stationary().ToVector()) * kernel.Weights.ToMatrix();
            Close(flows.RowSums() - flows.Diagonal(), kernel.OutFlow(), 1e-12);
        });

    [Fact]
    public void Every_kernel_is_stochastic_and_solved_as_the_long_run_average() =>
        Samples.ForAllTables(table => Assert.All(AllKernels, options =>
            {
                var kernel = table.NetNetwork().SourceTracingKernel(options);
                var steps = kernel.Weights.ToMatrix();
                Close(table.Assets.Select(_ => 1.0), steps.RowSums(), 1e-12);

                // The lazy chain has the same long-run average, and converges to it.
                var limit = Enumerable
                    .Range(0, 30)
                    .Aggregate((steps + Matrix<double>.Build.DenseIdentity(table.Size)) / 2, (power, _) =>
                        (power * power).NormalizeRows(1)
                    );
                Close(limit.ColumnSums() / table.Size, kernel.Stationary(), 1e-10);
                Close((0.85 * (kernel.PageRank().ToVector() * steps)) + (0.15 / table.Size), kernel.PageRank(), 1e-12);
            }));

    [Theory]
    [InlineData(Closure.Uniform, 1 / 3.0, 1 / 3.0, 1 / 3.0)]
    [InlineData(Closure.Others, 0, 0.5, 0.5)]
    [InlineData(Closure.Absorbing, 1, 0, 0)]
    [InlineData(Closure.Strength, 0.5, 0.5, 0)]
    public void A_closure_fills_the_row_of_a_pure_source(Closure closure, double oil, double gas, double power) =>
        Close(
            [oil, gas, power, 1, 0, 0, 0.25, 0.75, 0],
            Samples.Energy.NetNetwork().SourceTracingKernel(new() { Closure = closure }).Values
        );

    [Fact]
    public void Magnitude_stays_on_the_diagonal_and_the_forward_walk_follows_the_edges()
    {
        Close(
            [0.5, 0.5, 0, 0.25, 0.75, 0],
            Samples.Energy.NetNetwork().SourceTracingKernel(new() { KeepMagnitude = true }).Values[3..]
        );
        Close(
            [0, 2 / 3.0, 1 / 3.0, 0, 0, 1],
            Samples.Energy.NetNetwork().SourceTracingKernel(new() { Orientation = Orientation.Forward }).Values[..6]
        );
    }

    [Fact]
    public void A_periodic_chain_is_solved_exactly_where_iteration_fails()
    {
        var table = ConnectednessTable.FromPercent(
            Samples.Names(4),
            new double[,]
            {
                { 90, 10, 0, 0 },
                { 0, 90, 10, 0 },
                { 10, 0, 90, 0 },
                { 10, 0, 0, 90 },
            }
        );
        var kernel = table.NetNetwork().SourceTracingKernel();
        Assert.Equal(3, kernel.Period);
        Close([1 / 3.0, 1 / 3.0, 1 / 3.0, 0], kernel.Stationary(), 1e-15);
        var iterated = table
            .NetNetwork()
            .SourceTracingKernel(new() { Solver = StationarySolver.PowerIteration })
            .Stationary();
        Assert.Equal(0.5, iterated.Max());
        Assert.Contains("did not settle", Assert.Single(iterated.Notes), StringComparison.Ordinal);
    }

    [Fact]
    public void Several_closed_classes_are_reported()
    {
        var kernel = MarkovKernel.FromTransitions(
            Samples.Names(3),
            new[,]
            {
                { 1, 0, 0 },
                { 0.25, 0, 0.75 },
                { 0, 0, 1 },
            }
        );
        Close([1.25 / 3, 0, 1.75 / 3], kernel.Stationary(), 1e-15);
        Assert.Equal(
            [
                ["S0"],
                ["S2"],
            ],
            kernel.ClosedClasses
        );
        Assert.Contains("2 closed classes", kernel.OutFlow().ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void Graphs_past_a_limit_or_with_bad_weights_are_refused()
    {
        Refused(() => WeightedGraph.FromWeights(Samples.Names(17), new double[17, 17]).ExactReach(), "16", "simulated");
        Refused(() => WeightedGraph.FromEdges(("A", "B", 1.5)), "row 'A', column 'B'");
        Refused(
            () =>
                MarkovKernel.FromTransitions(
                    ["A", "B"],
                    new[,]
                    {
                        { 0.5, 0.4 },
                        { 0, 1 },
                    }
                ),
            "Row 'A'",
            "0.9"
        );
    }
}
