namespace Spillover.Tests;

public class CascadeTests
{
    [Fact]
    public void Viral_centrality_is_exact_on_a_tree()
    {
        var tree = WeightedGraph.FromEdges(("A", "B", 0.8), ("A", "C", 0.5), ("B", "D", 0.25));
        double[] reach = [1.5, 0.25, 0, 0];

        Close(reach, tree.ViralCentrality());
        Close(reach, tree.ExactReach());
        Close(reach, tree.DiffusionCentrality(5));
    }

    [Fact]
    public void Viral_centrality_is_too_high_on_a_cycle()
    {
        var cycle = WeightedGraph.FromEdges(("A", "B", 0.5), ("A", "C", 0.5), ("B", "C", 1), ("C", "B", 1));

        Assert.Equal(1.5, cycle.ExactReach()["A"], 1e-12);
        Assert.True(cycle.ViralCentrality()["A"] > 1.6);
    }

    [Fact]
    public void Staying_put_is_no_edge_of_a_cascade()
    {
        // Oil stays; Gas stays or steps to Oil with 1/2 each; Power steps to Oil with 1/4 and to Gas with 3/4.
        var options = new KernelOptions { KeepMagnitude = true, Closure = Closure.Absorbing };
        var kernel = Samples.Energy.NetNetwork().SourceTracingKernel(options);
        double oilFromPower = 1 - ((1 - 0.25) * (1 - (0.75 * 0.5)));

        Close([0, 0.5, 0.75 + oilFromPower], kernel.ViralCentrality());
        Close(kernel.ExactReach(), kernel.ViralCentrality());
        Assert.Equal(0.5, kernel.Cascade("Gas")["Oil"][^1], 1e-12);
    }

    [Fact]
    public void A_typed_loop_is_no_edge_of_a_cascade()
    {
        var graph = WeightedGraph.FromEdges(("A", "B", 0.25), ("B", "B", 0.9));

        Close([0.25, 0], graph.ViralCentrality());
    }

    [Fact]
    public void A_restart_keeps_its_own_share_also_in_a_typed_copy_of_the_kernel()
    {
        var kernel = Samples.Energy.NetNetwork().SourceTracingKernel();
        var copy = MarkovKernel.FromTransitions(kernel.Assets, kernel.Weights.ToMatrix().ToArray());

        // At the second step from Power, Oil is tried by Gas, and by its own third of the restart.
        double missedTwice = (1 - 0.25) * (1 - 0.75) * (1 - (0.25 / 3));
        Assert.Equal(1 - missedTwice, kernel.Cascade("Power")["Oil"][2], 1e-12);
        Close(kernel.ViralCentrality(), copy.ViralCentrality(), 0);
    }

    [Fact]
    public void Simulated_cascades_agree_with_the_exact_reach_on_any_number_of_threads()
    {
        var kernel = VarModel.Fit(Samples.Returns(7), 1).Connectedness().NetNetwork().SourceTracingKernel();
        var exact = kernel.ExactReach();

        var simulated = kernel.SimulatedReach(50_000, seed: 3);
        var onOneThread = kernel.SimulatedReach(50_000, seed: 3, new() { Threads = 1 });

        foreach (string asset in kernel.Assets)
        {
            double standardError = simulated.StandardError[asset];
            Assert.InRange(standardError, 0.001, 0.01);
            Assert.Equal(exact[asset], simulated.Mean[asset], 4 * standardError);
        }

        Close(simulated.Mean, onOneThread.Mean, 0);
    }
}
