using MathNet.Numerics.LinearAlgebra;
using static Spillover.Tests.Samples;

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
        ForAllTables(table =>
        {
            var network = table.NetNetwork();
            var pairwise = network.Pairwise.ToMatrix();

            Close(-pairwise, pairwise.Transpose(), 0);
            Close(table.Net, pairwise.RowSums());
            Close(table.Net, network.OutStrength - network.InStrength);
        });

    [Fact]
    public void Proposition_3_2_a_pure_sink_lives_on_restarts() =>
        ForAllTables(table =>
        {
            var network = table.NetNetwork();
            var shares = network.SourceTracingKernel().Stationary();
            double restarts = network.PureSources.Sum(source => shares[source]);

            Assert.All(network.PureSinks, sink => Assert.Equal(restarts / shares.Count, shares[sink], 1e-12));
        });

    [Fact]
    public void Proposition_3_3_outflow_is_the_stationary_flow_to_other_assets() =>
        ForAllTables(table =>
        {
            var kernel = KernelOf(table, new());
            var shares = Matrix<double>.Build.DenseOfDiagonalVector(kernel.Stationary().ToVector());
            var flows = shares * kernel.Weights.ToMatrix();

            Close(flows.RowSums() - flows.Diagonal(), kernel.OutFlow(), 1e-12);
        });

    [Fact]
    public void Every_kernel_is_stochastic_and_solved_as_the_long_run_average() =>
        ForAllTables(table =>
        {
            foreach (var options in AllKernels)
            {
                var kernel = KernelOf(table, options);
                var steps = kernel.Weights.ToMatrix();
                var pageRank = kernel.PageRank().ToVector();

                Close(table.Assets.Select(_ => 1.0), steps.RowSums(), 1e-12);
                Close(LongRunAverage(steps), kernel.Stationary(), 1e-10);
                Close((0.85 * (pageRank * steps)) + (0.15 / table.Size), pageRank, 1e-12);
            }
        });

    [Theory]
    [InlineData(Closure.Uniform, 1 / 3.0, 1 / 3.0, 1 / 3.0)]
    [InlineData(Closure.Others, 0, 0.5, 0.5)]
    [InlineData(Closure.Absorbing, 1, 0, 0)]
    [InlineData(Closure.Strength, 0.5, 0.5, 0)]
    public void A_closure_fills_the_row_of_a_pure_source(Closure closure, double oil, double gas, double power)
    {
        var kernel = KernelOf(Energy, new() { Closure = closure });

        AssertRows(kernel, [oil, gas, power], [1, 0, 0], [0.25, 0.75, 0]);
    }

    [Fact]
    public void Kept_magnitude_leaves_the_rest_on_the_diagonal()
    {
        var kernel = KernelOf(Energy, new() { KeepMagnitude = true });

        AssertRows(kernel, [1 / 3.0, 1 / 3.0, 1 / 3.0], [0.5, 0.5, 0], [0.25, 0.75, 0]);
    }

    [Fact]
    public void The_forward_walk_follows_the_edges()
    {
        var kernel = KernelOf(Energy, new() { Orientation = Orientation.Forward });

        AssertRows(kernel, [0, 2 / 3.0, 1 / 3.0], [0, 0, 1], [1 / 3.0, 1 / 3.0, 1 / 3.0]);
    }

    [Fact]
    public void A_periodic_chain_is_solved_exactly_where_iteration_fails()
    {
        double[,] cycle = Rows([90, 10, 0, 0], [0, 90, 10, 0], [10, 0, 90, 0], [10, 0, 0, 90]);
        var table = ConnectednessTable.FromPercent(Names(4), cycle);

        var exact = KernelOf(table, new());
        var iterated = KernelOf(table, new() { Solver = StationarySolver.PowerIteration }).Stationary();

        Assert.Equal(3, exact.Period);
        Close([1 / 3.0, 1 / 3.0, 1 / 3.0, 0], exact.Stationary(), 1e-15);
        Assert.Equal(0.5, iterated.Max());
        Mentions(Assert.Single(iterated.Notes), "did not settle");
    }

    [Fact]
    public void Several_closed_classes_are_reported()
    {
        var kernel = MarkovKernel.FromTransitions(Names(3), Rows([1, 0, 0], [0.25, 0, 0.75], [0, 0, 1]));

        Close([1.25 / 3, 0, 1.75 / 3], kernel.Stationary(), 1e-15);
        Assert.Equal(["S0", "S2"], kernel.ClosedClasses.Select(members => members.Single()));
        Mentions(kernel.OutFlow(), "2 closed classes");
    }

    [Fact]
    public void Graphs_past_a_limit_or_with_bad_weights_are_refused()
    {
        var large = WeightedGraph.FromWeights(Names(17), new double[17, 17]);

        Refused(large.ExactReach, "16", "simulated");
        Refused(() => WeightedGraph.FromEdges(("A", "B", 1.5)), "row 'A', column 'B'");
        Refused(() => MarkovKernel.FromTransitions(["A", "B"], Rows([0.5, 0.4], [0, 1])), "Row 'A'", "0.9");
    }

    private static MarkovKernel KernelOf(ConnectednessTable table, KernelOptions options) =>
        table.NetNetwork().SourceTracingKernel(options);

    private static void AssertRows(MarkovKernel kernel, params double[][] expected) =>
        Close(Matrix<double>.Build.DenseOfRowArrays(expected), kernel.Weights.ToMatrix());

    /// <summary>From a uniform start. The lazy chain has the same long-run average, and converges to it.</summary>
    private static Vector<double> LongRunAverage(Matrix<double> steps)
    {
        var power = (steps + Matrix<double>.Build.DenseIdentity(steps.RowCount)) / 2;
        for (int squaring = 0; squaring < 30; squaring++)
        {
            power = (power * power).NormalizeRows(1);
        }

        return power.ColumnSums() / steps.RowCount;
    }
}
