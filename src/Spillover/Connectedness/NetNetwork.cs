using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>The directed network of net pairwise spillovers, in percentage points. An edge points from the driver to the driven.</summary>
public sealed class NetNetwork : IResult
{
    /// <summary>Two shares this close, relative to their size, are equal but for rounding, and make no edge.</summary>
    private const double Tie = 1e-13;

    internal NetNetwork(ConnectednessTable table)
    {
        Table = table;
        var (labels, n) = (table.Labels, table.Size);
        Pairwise = new(
            labels,
            labels,
            Dense.Fill(n, n, (i, j) => Difference(table[j, i], table[i, j])),
            "Signed net pairwise spillovers",
            Units.Points,
            "Positive: the row drives the column."
        );
        Positive = new(
            labels,
            labels,
            Dense.Fill(n, n, (i, j) => Math.Max(Pairwise[i, j], 0)),
            "Positive net spillovers",
            Units.Points,
            "An edge from the row to the column."
        );
        OutStrength = new(
            labels,
            Dense.Fill(n, i => Dense.Sum(Positive.Values.Row(i, n))),
            "Outgoing strength",
            Units.Points
        );
        InStrength = new(
            labels,
            Dense.Fill(n, j => Dense.Sum(Dense.Fill(n, i => Positive[i, j]))),
            "Incoming strength",
            Units.Points
        );
    }

    /// <summary>The names of the assets.</summary>
    public IReadOnlyList<string> Assets => Table.Assets;

    /// <summary>Nᵢⱼ = θⱼᵢ − θᵢⱼ. ConnectednessApproach's NPDC has the opposite sign.</summary>
    public LabelledMatrix Pairwise { get; }

    /// <summary>A⁺ = max(N, 0): the weights of the edges.</summary>
    public LabelledMatrix Positive { get; }

    /// <summary>The total weight of the edges that leave each asset.</summary>
    public AssetValues OutStrength { get; }

    /// <summary>The total weight of the edges that reach each asset.</summary>
    public AssetValues InStrength { get; }

    /// <summary>The assets that no edge reaches.</summary>
    public IReadOnlyList<string> PureSources => [.. Assets.Where((_, i) => InStrength[i] == 0)];

    /// <summary>The assets that no edge leaves.</summary>
    public IReadOnlyList<string> PureSinks => [.. Assets.Where((_, i) => OutStrength[i] == 0)];

    internal ConnectednessTable Table { get; }

    internal string Summary => $"Pure sources: {Wording.List(PureSources)}. Pure sinks: {Wording.List(PureSinks)}.";

    /// <summary>The Markov kernel that steps from an asset to one of its net suppliers, against the direction of transmission.</summary>
    public MarkovKernel SourceTracingKernel(KernelOptions? options = null) => MarkovKernel.Of(Table, options ?? new());

    /// <summary>The edges as a graph in the direction of transmission, weighted by shares instead of percentage points.</summary>
    public WeightedGraph Graph() =>
        WeightedGraph.Checked(
            Table.Labels,
            Array.ConvertAll(Positive.Values, points => points / 100),
            "Net edges as shares"
        );

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [
            Pairwise.ToTable(),
            ResultTable.ByAsset("Strengths, percentage points", [OutStrength, InStrength, Table.Net], Summary),
        ];

    /// <summary>The net matrix and the strengths as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double Difference(double given, double taken) =>
        Math.Abs(given - taken) > Tie * (given + taken) ? given - taken : 0;
}
