using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>The directed network of net pairwise spillovers, in percentage points.</summary>
/// <remarks>An edge points from the driver to the driven.</remarks>
public sealed partial class NetNetwork : IResult
{
    /// <summary>Two shares this close, relative to their size, are equal but for rounding, and make no edge.</summary>
    private const double Tie = 1e-13;

    internal NetNetwork(ConnectednessTable table)
    {
        Table = table;
        var labels = table.Labels;
        int n = table.Size;

        double[] signed = Dense.Fill(n, n, (i, j) => Difference(table[j, i], table[i, j]));
        const string SignedAxes = "Positive: the row drives the column.";
        Pairwise = new(labels, labels, signed, "Signed net pairwise spillovers", Units.Points, SignedAxes);

        double[] edges = Array.ConvertAll(signed, net => Math.Max(net, 0));
        const string EdgeAxes = "An edge from the row to the column.";
        Positive = new(labels, labels, edges, "Positive net spillovers", Units.Points, EdgeAxes);

        var outgoing = new double[n];
        var incoming = new double[n];
        for (int from = 0; from < n; from++)
        {
            for (int to = 0; to < n; to++)
            {
                outgoing[from] += Positive[from, to];
                incoming[to] += Positive[from, to];
            }
        }

        OutStrength = new(labels, outgoing, "Outgoing strength", Units.Points);
        InStrength = new(labels, incoming, "Incoming strength", Units.Points);
    }

    /// <summary>Gets the names of the assets.</summary>
    public IReadOnlyList<string> Assets => Table.Assets;

    /// <summary>
    /// Gets the net pairwise spillovers θⱼᵢ − θᵢⱼ, in percentage points: positive where the row drives the column.
    /// </summary>
    /// <remarks>ConnectednessApproach's NPDC has the opposite sign.</remarks>
    public LabelledMatrix Pairwise { get; }

    /// <summary>
    /// Gets the weights of the edges, in percentage points: the net pairwise spillovers that are above zero.
    /// </summary>
    public LabelledMatrix Positive { get; }

    /// <summary>Gets the total weight of the edges that leave each asset, in percentage points.</summary>
    public AssetValues OutStrength { get; }

    /// <summary>Gets the total weight of the edges that reach each asset, in percentage points.</summary>
    public AssetValues InStrength { get; }

    /// <summary>Gets the assets that no edge reaches.</summary>
    public IReadOnlyList<string> PureSources => [.. Assets.Where((_, i) => InStrength[i] == 0)];

    /// <summary>Gets the assets that no edge leaves.</summary>
    public IReadOnlyList<string> PureSinks => [.. Assets.Where((_, i) => OutStrength[i] == 0)];

    internal ConnectednessTable Table { get; }

    internal string Summary => $"Pure sources: {Wording.List(PureSources)}. Pure sinks: {Wording.List(PureSinks)}.";

    IReadOnlyList<ResultTable> IResult.ToTables()
    {
        AssetValues[] columns = [OutStrength, InStrength, Table.Net];
        var strengths = ResultTable.ByAsset("Strengths, percentage points", columns, [Summary, .. Table.Notes]);
        return [Pairwise.ToTable(), strengths];
    }

    /// <summary>Formats the net matrix and the strengths as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static double Difference(double given, double taken) =>
        Math.Abs(given - taken) > Tie * (given + taken) ? given - taken : 0;
}
