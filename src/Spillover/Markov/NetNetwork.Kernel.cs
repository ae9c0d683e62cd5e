namespace Spillover;

// From the net network to a walk on it.
public sealed partial class NetNetwork
{
    /// <summary>The Markov kernel that steps from an asset to one of its net suppliers, against transmission.</summary>
    /// <param name="options">The paper's definitions unless given.</param>
    public MarkovKernel SourceTracingKernel(KernelOptions? options = null) => MarkovKernel.Of(Table, options ?? new());

    /// <summary>The edges as a graph along transmission, weighted by shares instead of percentage points.</summary>
    public WeightedGraph Graph()
    {
        double[] shares = Array.ConvertAll(Positive.Values, points => points / 100);
        return WeightedGraph.Checked(Table.Labels, shares, "Net edges as shares");
    }
}
