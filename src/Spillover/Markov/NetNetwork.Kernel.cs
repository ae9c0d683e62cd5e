namespace Spillover;

// From the net network to a walk on it.
public sealed partial class NetNetwork
{
    /// <summary>
    /// Builds the Markov kernel that steps from an asset to one of its net suppliers, against transmission.
    /// </summary>
    /// <param name="options">The paper's definitions unless given.</param>
    /// <returns>A chain whose row i holds the chances of the next step from asset i.</returns>
    public MarkovKernel SourceTracingKernel(KernelOptions? options = null) => MarkovKernel.Of(Table, options ?? new());

    /// <summary>Turns the edges into a graph that runs along transmission.</summary>
    /// <returns>A graph weighted by shares, from 0 to 1, in place of percentage points.</returns>
    public WeightedGraph Graph()
    {
        double[] shares = Array.ConvertAll(Positive.Values, points => points / 100);
        return WeightedGraph.Checked(Table.Labels, shares, "Net edges as shares");
    }
}
