namespace Spillover;

/// <summary>A Markov chain on the assets: row i holds the chances of the next step from asset i.</summary>
public sealed class MarkovKernel : WeightedGraph
{
    private readonly Lazy<LongRun> longRun;
    private AssetValues? stationary;

    /// <summary>Each row's strength before scaling; null for a chain that was typed in.</summary>
    private readonly double[]? strengths;

    private MarkovKernel(Labels labels, double[] transitions, KernelOptions options, string title, double[]? strengths)
        : base(labels, transitions, title)
    {
        this.strengths = strengths;
        Options = options;
        Restarts = [.. labels.Where((_, i) => strengths?[i] == 0)];
        longRun = new(() => LongRun.Of(transitions, labels.Count));
    }

    /// <summary>Gets the assets whose row comes from the closure, because they have no edge to follow.</summary>
    public IReadOnlyList<string> Restarts { get; }

    /// <summary>Gets the sets of assets that the walk never leaves. An asset in none has no stationary mass.</summary>
    public IReadOnlyList<IReadOnlyList<string>> ClosedClasses =>
        [.. longRun.Value.Classes.Select(members => members.Select(i => Labels[i]).ToArray())];

    /// <summary>Gets the length of the cycle that the walk can settle into; 1 when it settles to a point.</summary>
    public int Period => longRun.Value.Period;

    internal KernelOptions Options { get; }

    /// <summary>Makes a Markov chain from transitions that are typed in.</summary>
    /// <param name="states">The names, in the order of the rows and of the columns.</param>
    /// <param name="transitions">The chance of a step from each row to each column. A row must add up to 1.</param>
    /// <returns>A kernel with those transitions.</returns>
    /// <exception cref="SpilloverException">
    /// The matrix does not fit the names, a chance is not from 0 to 1, or a row does not add up to 1.
    /// </exception>
    public static MarkovKernel FromTransitions(IEnumerable<string> states, double[,] transitions)
    {
        var graph = FromWeights(states, transitions);
        for (int i = 0; i < graph.Size; i++)
        {
            double sum = Dense.Sum(graph.Values.Row(i, graph.Size));
            if (Math.Abs(sum - 1) > 1e-9)
            {
                throw new SpilloverException(
                    Invariant($"Row '{graph.Labels[i]}' adds up to {sum:0.#########}, not 1. ")
                        + "A row holds the chances of leaving one state: divide it by its sum."
                );
            }
        }

        return new(graph.Labels, graph.Values, new(), "Transition probabilities", strengths: null);
    }

    /// <summary>Computes π, the share of its time that the walk spends at each asset in the long run.</summary>
    /// <remarks>With several closed classes it is the long-run average from a uniform start, and says so.</remarks>
    /// <returns>A probability for each asset. They add up to 1.</returns>
    public AssetValues Stationary() =>
        stationary ??= Options.Solver == StationarySolver.PowerIteration ? Iterated() : Solved();

    /// <summary>Computes F_out = πᵢ (1 − Pᵢᵢ), the long-run chance of being at an asset and leaving it.</summary>
    /// <returns>A probability for each asset. In a source-tracing kernel it is high at sources.</returns>
    public AssetValues OutFlow() => Leaving(Measure.OutFlow, Stationary());

    /// <summary>
    /// Computes PageRank, the stationary distribution when the walk also jumps anywhere now and then.
    /// </summary>
    /// <param name="damping">The chance of following the kernel; null takes the kernel's own, 0.85 unless set.</param>
    /// <returns>A probability for each asset. They add up to 1.</returns>
    /// <exception cref="SpilloverException">The damping is not from 0 to below 1.</exception>
    public AssetValues PageRank(double? damping = null)
    {
        double follow = Require.Fraction(damping ?? Options.Damping, "The damping", zero: true);
        double jump = (1 - follow) / Size;
        double[] damped = Array.ConvertAll(Values, chance => (follow * chance) + jump);
        return new(Labels, LongRun.Irreducible(damped, Size), "PageRank", Units.Probability);
    }

    /// <summary>Computes PR_out = PRᵢ (1 − Pᵢᵢ), which is F_out with PageRank in the place of π.</summary>
    /// <param name="damping">The chance of following the kernel; null takes the kernel's own, 0.85 unless set.</param>
    /// <returns>A probability for each asset.</returns>
    /// <exception cref="SpilloverException">The damping is not from 0 to below 1.</exception>
    public AssetValues PageRankOutFlow(double? damping = null) => Leaving(Measure.PageRankOutFlow, PageRank(damping));

    /// <summary>Follows the walk step by step.</summary>
    /// <param name="steps">The number of steps, up to 100,000.</param>
    /// <param name="start">The asset where it starts; null for a uniform start.</param>
    /// <returns>A row for each step from 0 on, with the probability of being at each asset.</returns>
    /// <exception cref="SpilloverException">The steps are out of range, or no asset has the name.</exception>
    public Panel Walk(int steps, string? start = null)
    {
        Require.InRange(steps, 0, 100_000, "The number of steps");
        List<double[]> path = [StartingAt(start)];
        for (int step = 0; step < steps; step++)
        {
            path.Add(LongRun.Step(path[^1], Values));
        }

        return Steps(path, $"Where the walk is, from {start ?? "a uniform start"}");
    }

    internal static MarkovKernel Of(ConnectednessTable table, KernelOptions options)
    {
        var transitions = new double[table.Percent.Length];
        var strengths = new double[table.Size];
        options.Fill(table.TracedPercent ?? table.Percent, transitions, strengths);

        string title = options.Orientation == Orientation.Reverse ? "Source-tracing kernel" : "Forward kernel";
        if (table.TracedPercent is not null)
        {
            title += ", significant edges only";
        }

        return new(table.Labels, transitions, options, title, strengths);
    }

    private protected override bool RestartsAt(int node) =>
        strengths is null ? base.RestartsAt(node) : Options.CascadeKeepsDiagonal(strengths[node]);

    private AssetValues Iterated()
    {
        const string Unsettled =
            "Power iteration did not settle, so this is only its last step. "
            + "The exact solver gives the long-run shares.";

        var (last, settled) = LongRun.Iterate(Values, Size);
        return Measure.Stationary.Of(Labels, last, settled ? [] : [Unsettled]);
    }

    private AssetValues Solved()
    {
        int classes = longRun.Value.Classes.Count;
        string notUnique =
            $"The chain has {classes} closed classes, so its stationary distribution is not unique. "
            + "This is the long-run average from a uniform start.";
        return Measure.Stationary.Of(Labels, longRun.Value.Shares, classes == 1 ? [] : [notUnique]);
    }

    private double[] StartingAt(string? asset)
    {
        if (asset is null)
        {
            return Dense.Fill(Size, _ => 1.0 / Size);
        }

        var chances = new double[Size];
        chances[Labels.IndexOf(asset)] = 1;
        return chances;
    }

    private AssetValues Leaving(Measure measure, AssetValues shares)
    {
        double[] departures = Dense.Fill(Size, i => shares[i] * (1 - Weights[i, i]));
        return measure.Of(Labels, departures, shares.Notes);
    }
}
