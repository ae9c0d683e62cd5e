namespace Spillover;

/// <summary>A directed graph whose weights are probabilities: the chance that an active node activates another.</summary>
public class WeightedGraph : IResult
{
    private const int MostNodes = 10_000;

    private protected WeightedGraph(Labels labels, double[] weights, string title)
    {
        Labels = labels;
        Values = weights;
        Weights = new(labels, labels, weights, title, Units.Probability, "From the row to the column.");
    }

    /// <summary>The names of the nodes.</summary>
    public IReadOnlyList<string> Assets => Labels;

    /// <summary>The weight of the edge from each row to each column.</summary>
    public LabelledMatrix Weights { get; }

    internal Labels Labels { get; }

    internal double[] Values { get; }

    internal int Size => Labels.Count;

    /// <summary>A graph from its matrix of weights, from the row to the column.</summary>
    public static WeightedGraph FromWeights(IEnumerable<string> nodes, double[,] weights)
    {
        var labels = new Labels(nodes);
        return Checked(labels, Require.Square(labels, weights, "The matrix"));
    }

    /// <summary>A graph from its edges. Nodes keep the order in which they first appear.</summary>
    public static WeightedGraph FromEdges(params IEnumerable<(string From, string To, double Weight)> edges)
    {
        (string From, string To, double Weight)[] all = [.. edges];
        var labels = new Labels(all.SelectMany(edge => new[] { edge.From, edge.To }).Distinct());
        var weights = new double[Require.InRange(labels.Count, 1, MostNodes, "The number of nodes") * labels.Count];
        foreach (var (from, to, weight) in all)
        {
            ref double cell = ref weights[(labels.IndexOf(from) * labels.Count) + labels.IndexOf(to)];
            cell =
                cell == 0
                    ? weight
                    : throw new SpilloverException($"The edge from '{from}' to '{to}' is listed twice. Keep one.");
        }

        return Checked(labels, weights);
    }

    /// <summary>Viral Centrality (Fink and others 2023): a deterministic estimate of how many other nodes a cascade from each node reaches.</summary>
    /// <remarks>Exact on a tree. Elsewhere it treats paths as independent that are not, and tends to overshoot.</remarks>
    public AssetValues ViralCentrality()
    {
        var edges = Edges();
        return Measure.ViralCentrality.Of(Labels, Dense.Fill(Size, seed => ViralCascade.Run(edges, seed)));
    }

    /// <summary>Viral Centrality's cascade from one seed: each node's chance of having been reached after each step.</summary>
    public Panel Cascade(string seed)
    {
        var path = new List<double[]>();
        ViralCascade.Run(Edges(), Labels.IndexOf(seed), susceptible =>
            path.Add(Array.ConvertAll(susceptible, chance => 1 - chance))
        );
        return Steps(path, $"Reached by the cascade from {seed}");
    }

    /// <summary>The exact expected number of other nodes that an independent cascade reaches, for up to 16 nodes.</summary>
    public AssetValues ExactReach() =>
        new(
            Labels,
            Dense.Fill(Size, seed => IndependentCascade.Exact(Values, Size, seed)),
            "Exact reach",
            Units.Assets
        );

    /// <summary>The mean reach of simulated independent cascades from each node, and its standard error.</summary>
    public ReachEstimate SimulatedReach(int cascades = 100_000, int seed = 1, RunControl? control = null)
    {
        Require.InRange(cascades, 2, 1_000_000_000, "The number of cascades");
        var edges = Edges();
        double[] means = new double[Size],
            errors = new double[Size];
        control ??= RunControl.Default;
        control.For("Cascades", Size, node =>
            (means[node], errors[node]) = IndependentCascade.Simulate(
                edges,
                node,
                cascades,
                Seeds.Stream(seed, node),
                control.Cancellation
            )
        );
        return new(new(Labels, means, "Simulated reach", Units.Assets), new(Labels, errors, "Standard error", ""));
    }

    /// <summary>Diffusion centrality (Banerjee and others 2013): the row sums of qW + (qW)² + … over some steps.</summary>
    /// <remarks>It counts repeat visits, so it is the same for every node of a Markov kernel. Use it on <see cref="NetNetwork.Graph"/>.</remarks>
    public AssetValues DiffusionCentrality(int steps, double passing = 1)
    {
        Require.Fraction(passing, "The passing probability", one: true);
        var heard = new double[Size];
        for (int step = Require.InRange(steps, 1, Require.MaxHorizon, "The number of steps"); step > 0; step--)
        {
            double[] onward = Array.ConvertAll(heard, count => 1 + count);
            heard = Dense.Fill(Size, i => passing * Dense.Dot(onward, Values.Row(i, Size)));
        }

        return new(Labels, heard, "Diffusion centrality", "expected visits");
    }

    IReadOnlyList<ResultTable> IResult.ToTables() => [Weights.ToTable()];

    /// <summary>The weights as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    internal static WeightedGraph Checked(Labels labels, double[] weights, string title = "Edge weights")
    {
        int bad = Array.FindIndex(weights, weight => weight is not (>= 0 and <= 1));
        return bad < 0
            ? new(labels, weights, title)
            : throw new SpilloverException(
                Invariant(
                    $"The weight in {labels.Cell(bad)} is {weights[bad]}. Weights are probabilities: scale them to lie from 0 to 1."
                )
            );
    }

    private protected Panel Steps(List<double[]> path, string title) =>
        new(Labels, Timeline.Numbered(path.Count, first: 0), [.. path.SelectMany(row => row)], title, Units.Probability)
        {
            IsMeasure = true,
        };

    /// <summary>Whether a node's weight on itself is its own share of a restart, and not staying put.</summary>
    /// <remarks>In a graph that was typed in, only a row of equal chances is taken for a restart.</remarks>
    private protected virtual bool RestartsAt(int node) =>
        Enumerable.Range(0, Size).All(to => Math.Abs(Weights[node, to] - (1.0 / Size)) < 1e-9);

    private (int To, double Weight)[][] Edges() =>
        [
            .. Enumerable
                .Range(0, Size)
                .Select(from =>
                    Enumerable
                        .Range(0, Size)
                        .Select(to => (to, weight: Values[(from * Size) + to]))
                        .Where(edge => edge.weight > 0 && (edge.to != from || RestartsAt(from)))
                        .ToArray()
                ),
        ];
}
