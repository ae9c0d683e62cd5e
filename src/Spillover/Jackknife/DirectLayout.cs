using System.Runtime.CompilerServices;

namespace Spillover;

/// <summary>The smooth measures of a table in one row: TCI, TO, FROM, NET, then the net of each pair.</summary>
/// <param name="n">The number of assets.</param>
internal sealed class DirectLayout(int n)
{
    public const int Tci = 0;

    public static IReadOnlyList<Measure> Measures { get; } = [Measure.To, Measure.From, Measure.Net];

    public int Pairs => n * (n - 1) / 2;

    public int FirstPair => 1 + (3 * n);

    public int Length => FirstPair + Pairs;

    /// <summary>Where the first asset's value of a measure lies.</summary>
    public int Start(Measure measure) =>
        measure switch
        {
            Measure.To => 1,
            Measure.From => 1 + n,
            Measure.Net => 1 + (2 * n),
            _ => throw new SpilloverException(
                $"{measure.Label()} jumps when an edge turns round, so the jackknife does not hold for it. "
                    + "Choose TO, FROM or NET, or use the bootstrap."
            ),
        };

    /// <summary>Where the net of a pair lies. It is positive when the later asset drives the earlier.</summary>
    public int Pair(int later, int earlier) => FirstPair + (later * (later - 1) / 2) + earlier;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(ReadOnlySpan<double> table, Span<double> row)
    {
        var to = row.Slice(1, n);
        var from = row.Slice(1 + n, n);
        var net = row.Slice(1 + (2 * n), n);
        row[Tci] = ConnectednessTable.Margins(table, to, from, net);
        int pair = FirstPair;
        for (int later = 1; later < n; later++)
        {
            for (int earlier = 0; earlier < later; earlier++)
            {
                row[pair] = NetNetwork.Difference(table[(earlier * n) + later], table[(later * n) + earlier]);
                pair++;
            }
        }
    }
}
