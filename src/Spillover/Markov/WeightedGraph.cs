namespace Spillover;

/// <summary>A directed graph whose weights are the chances that an active node activates another.</summary>
public class WeightedGraph : IResult
{
    private const int MostNodes = 10_000;

    private protected WeightedGraph(Labels labels, double[] weights, string title)
    {
        Labels = labels;
        Values = weights;
        Weights = new(labels, labels, weights, title, Units.Probability, "From the row to the column.");
    }

    /// <summary>Gets the names of the nodes.</summary>
    public IReadOnlyList<string> Assets => Labels;

    /// <summary>Gets the weight of the edge from each row to each column.</summary>
    public LabelledMatrix Weights { get; }

    internal Labels Labels { get; }

    internal double[] Values { get; }

    internal int Size => Labels.Count;

    /// <summary>Makes a graph from its matrix of weights.</summary>
    /// <param name="nodes">The names, in the order of the rows and of the columns.</param>
    /// <param name="weights">The weight from each row to each column, from 0 to 1.</param>
    /// <returns>A graph with those weights.</returns>
    /// <exception cref="SpilloverException">
    /// The matrix does not fit the names, or a weight is not from 0 to 1.
    /// </exception>
    public static WeightedGraph FromWeights(IEnumerable<string> nodes, double[,] weights)
    {
        var labels = new Labels(nodes);
        return Checked(labels, Require.Square(labels, weights, "The matrix"));
    }

    /// <summary>Makes a graph from its edges.</summary>
    /// <param name="edges">Each edge once, with a weight from 0 to 1, among up to 10,000 nodes.</param>
    /// <returns>A graph whose nodes keep the order in which they first appear.</returns>
    /// <exception cref="SpilloverException">
    /// An edge comes twice, a weight is not from 0 to 1, or the nodes are too many.
    /// </exception>
    public static WeightedGraph FromEdges(params IEnumerable<(string From, string To, double Weight)> edges)
    {
        (string From, string To, double Weight)[] all = [.. edges];
        var labels = new Labels(all.SelectMany(edge => new[] { edge.From, edge.To }).Distinct());
        int n = Require.InRange(labels.Count, 1, MostNodes, "The number of nodes");
        var weights = new double[n * n];
        foreach (var (from, to, weight) in all)
        {
            int cell = (labels.IndexOf(from) * n) + labels.IndexOf(to);
            if (weights[cell] != 0)
            {
                throw new SpilloverException($"The edge from '{from}' to '{to}' is listed twice. Keep one.");
            }

            weights[cell] = weight;
        }

        return Checked(labels, weights);
    }

    /// <summary>Computes Viral Centrality, an estimate of how far a cascade from each node goes.</summary>
    /// <remarks>
    /// After Fink and others (2023). Exact on a tree. Elsewhere it treats paths as independent that are not, and tends
    /// to overshoot. Staying put is no edge; only a restart's own share counts, as in the paper.
    /// </remarks>
    /// <returns>For each node, the expected number of other nodes reached.</returns>
    public AssetValues ViralCentrality()
    {
        var edges = Edges();
        var cancellation = RunControl.Default.Cancellation;
        var reach = new double[Size];
        for (int seed = 0; seed < Size; seed++)
        {
            cancellation.ThrowIfCancellationRequested();
            reach[seed] = ViralCascade.Run(edges, seed);
        }

        return Measure.ViralCentrality.Of(Labels, reach);
    }

    /// <summary>Follows Viral Centrality's cascade step by step.</summary>
    /// <param name="seed">The node where it starts.</param>
    /// <returns>A row for each step from 0 on, with each node's probability of having been reached.</returns>
    /// <exception cref="SpilloverException">No node has this name.</exception>
    public Panel Cascade(string seed)
    {
        List<double[]> path = [];
        void Record(double[] susceptible) => path.Add(Array.ConvertAll(susceptible, chance => 1 - chance));

        ViralCascade.Run(Edges(), Labels.IndexOf(seed), Record);
        return Steps(path, $"Reached by the cascade from {seed}");
    }

    /// <summary>Computes the exact reach of an independent cascade, which Viral Centrality approximates.</summary>
    /// <returns>For each node, the expected number of other nodes reached.</returns>
    /// <exception cref="SpilloverException">The graph has more than 16 nodes.</exception>
    public AssetValues ExactReach()
    {
        var cancellation = RunControl.Default.Cancellation;
        double[] reach = Dense.Fill(Size, seed => IndependentCascade.Exact(Values, Size, seed, cancellation));
        return new(Labels, reach, "Exact reach", Units.Assets);
    }

    /// <summary>Simulates independent cascades from each node.</summary>
    /// <param name="cascades">The number of cascades from each node, at least 2.</param>
    /// <param name="seed">The seed of the random numbers.</param>
    /// <param name="control">Cancellation, progress and threads.</param>
    /// <returns>The mean number of other nodes reached, and its standard error.</returns>
    /// <exception cref="SpilloverException">The number of cascades is out of range.</exception>
    public ReachEstimate SimulatedReach(int cascades = 100_000, int seed = 1, RunControl? control = null)
    {
        Require.InRange(cascades, 2, 1_000_000_000, "The number of cascades");
        control ??= RunControl.Default;
        var edges = Edges();
        var means = new double[Size];
        var errors = new double[Size];
        control.For("Cascades", Size, node =>
        {
            var random = Seeds.Stream(seed, node);
            var reach = IndependentCascade.Simulate(edges, node, cascades, random, control.Cancellation);
            means[node] = reach.Mean;
            errors[node] = reach.StandardError;
        });
        return new(new(Labels, means, "Simulated reach", Units.Assets), new(Labels, errors, "Standard error", ""));
    }

    /// <summary>Computes diffusion centrality (Banerjee and others 2013): the row sums of qW + (qW)² + ….</summary>
    /// <remarks>
    /// It counts every visit, repeats and staying put included, so it is the same for every node of a Markov kernel.
    /// Use it on <see cref="NetNetwork.Graph"/>.
    /// </remarks>
    /// <param name="steps">The number of terms, from 1 to 10,000.</param>
    /// <param name="passing">q, above 0 and up to 1.</param>
    /// <returns>For each node, the expected number of visits that start from it.</returns>
    /// <exception cref="SpilloverException">The steps or the passing probability are out of range.</exception>
    public AssetValues DiffusionCentrality(int steps, double passing = 1)
    {
        Require.Fraction(passing, "The passing probability", one: true);
        Require.InRange(steps, 1, Require.MaxHorizon, "The number of steps");
        var visits = new double[Size];
        for (int step = 0; step < steps; step++)
        {
            double[] onward = Array.ConvertAll(visits, count => 1 + count);
            visits = Dense.Fill(Size, i => passing * Dense.Dot(onward, Values.Row(i, Size)));
        }

        return new(Labels, visits, "Diffusion centrality", "expected visits");
    }

    IReadOnlyList<ResultTable> IResult.ToTables() => [Weights.ToTable()];

    /// <summary>Formats the weights as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal static WeightedGraph Checked(Labels labels, double[] weights, string title = "Edge weights")
    {
        int bad = Array.FindIndex(weights, weight => weight is not (>= 0 and <= 1));
        if (bad >= 0)
        {
            throw new SpilloverException(
                Invariant($"The weight in {labels.Cell(bad)} is {weights[bad]}. ")
                    + "Weights are probabilities: scale them to lie from 0 to 1."
            );
        }

        return new(labels, weights, title);
    }

    /// <summary>A row of probabilities for each step, counted from 0.</summary>
    private protected Panel Steps(List<double[]> path, string title)
    {
        var steps = Timeline.Numbered(path.Count, first: 0);
        double[] values = [.. path.SelectMany(row => row)];
        return new(Labels, steps, values, title, Units.Probability) { IsMeasure = true };
    }

    /// <summary>Whether a node's weight on itself is its own share of a restart, and not staying put.</summary>
    /// <remarks>In a graph that was typed in, only a row of equal chances is taken for a restart.</remarks>
    private protected virtual bool RestartsAt(int node) =>
        Enumerable.Range(0, Size).All(to => Math.Abs(Weights[node, to] - (1.0 / Size)) < 1e-9);

    private Edge[][] Edges() => [.. Enumerable.Range(0, Size).Select(EdgesFrom)];

    private Edge[] EdgesFrom(int from)
    {
        var weights = Values.Row(from, Size);
        List<Edge> edges = [];
        for (int to = 0; to < Size; to++)
        {
            if (weights[to] > 0 && (to != from || RestartsAt(from)))
            {
                edges.Add(new(to, weights[to]));
            }
        }

        return [.. edges];
    }
}
