using System.Runtime.CompilerServices;
using Deedle;

namespace Spillover;

/// <summary>Who explains whose forecast-error variance, in percent. Row i is the affected asset and column j the source.</summary>
/// <remarks>Any estimator makes one, and one can be typed in. The network, the kernel and the roles need nothing else.</remarks>
public sealed partial class ConnectednessTable : IResult
{
    internal const string Axes =
        "Each row splits one asset's variance among the sources in the columns. FROM and TO add up a row and a column without the diagonal; NET is TO less FROM; TCI is the mean of FROM.";

    internal ConnectednessTable(Labels labels, double[] percent, string title)
    {
        Labels = labels;
        Percent = percent;
        Title = title;
        double[] to = new double[Size],
            from = new double[Size],
            net = new double[Size];
        Tci = Margins(percent, to, from, net);
        (To, From, Net) = (Measure.To.Of(labels, to), Measure.From.Of(labels, from), Measure.Net.Of(labels, net));
    }

    /// <summary>The names of the assets.</summary>
    public IReadOnlyList<string> Assets => Labels;

    /// <summary>What each asset explains of the others: its column's sum without the diagonal.</summary>
    public AssetValues To { get; }

    /// <summary>What the others explain of each asset: its row's sum without the diagonal.</summary>
    public AssetValues From { get; }

    /// <summary>TO less FROM. Positive for a net transmitter.</summary>
    public AssetValues Net { get; }

    /// <summary>The total connectedness index: the mean of FROM.</summary>
    public double Tci { get; }

    /// <summary>TCI times N / (N − 1), which can reach 100.</summary>
    public double CorrectedTci => Tci * Size / (Size - 1);

    /// <summary>The share of the table's own total that lies off the diagonal. It differs from TCI only for a frequency band.</summary>
    public double WithinTci => 100 * Tci * Size / Dense.Sum(Percent);

    internal Labels Labels { get; }

    internal double[] Percent { get; }

    /// <summary>The cells that the kernel is built from, where doubtful edges are left out; else null.</summary>
    internal double[]? TracedPercent { get; init; }

    internal string Title { get; }

    internal IReadOnlyList<string> Notes { get; init; } = [];

    internal int Size => Labels.Count;

    /// <summary>The percent of one asset's variance that a source explains.</summary>
    public double this[int affected, int source] => Percent.Row(affected, Size)[source];

    /// <summary>The percent of one asset's variance that a source explains.</summary>
    public double this[string affected, string source] => this[Labels.IndexOf(affected), Labels.IndexOf(source)];

    /// <summary>A table typed in, in percent. Rows must add up to 100 within rounding, and are kept as typed.</summary>
    public static ConnectednessTable FromPercent(IEnumerable<string> assets, double[,] percent)
    {
        var labels = Labels.Of(assets);
        double[] cells = Shares(labels, percent);
        int n = labels.Count;
        for (int i = 0; i < n; i++)
        {
            double sum = Dense.Sum(cells.Row(i, n));
            if (!IsHundred(sum, n))
            {
                throw new SpilloverException(
                    Invariant($"Row '{labels[i]}' of the table adds up to {sum:0.###}, not 100. ")
                        + LikelyRemedy(cells, n, sum)
                );
            }
        }

        return new(labels, cells, "Connectedness");
    }

    /// <summary>A part of a table, as a frequency band is: its rows add up to 100 or less.</summary>
    /// <param name="assets">The names. Pass a result's own <c>Assets</c>, and simulated data stay marked so.</param>
    /// <param name="percent">Row i, column j is the percent of asset i's variance that asset j explains.</param>
    /// <param name="title">What part it is.</param>
    public static ConnectednessTable FromPart(IEnumerable<string> assets, double[,] percent, string title)
    {
        var labels = Labels.Of(assets);
        double[] cells = Shares(labels, percent);
        for (int i = 0; i < labels.Count; i++)
        {
            double sum = Dense.Sum(cells.Row(i, labels.Count));
            if (sum > 100 && !IsHundred(sum, labels.Count))
            {
                throw new SpilloverException(
                    Invariant($"Row '{labels[i]}' of the part adds up to {sum:0.###}, which is more than the whole. ")
                        + "Give percents of each asset's variance."
                );
            }
        }

        return new(labels, cells, title);
    }

    /// <summary>The same table under another title.</summary>
    /// <param name="title">What the table shows, without the unit.</param>
    public ConnectednessTable Named(string title) =>
        new(Labels, Percent, title) { Notes = Notes, TracedPercent = TracedPercent };

    /// <summary>The net pairwise network.</summary>
    public NetNetwork NetNetwork() => new(this);

    /// <summary>The direct and the source-tracing measures side by side.</summary>
    public AssetRoles Roles(KernelOptions? options = null) => new(this, NetNetwork().SourceTracingKernel(options));

    /// <summary>The pairwise connectedness index, 200 (θᵢⱼ + θⱼᵢ) / (θᵢᵢ + θᵢⱼ + θⱼᵢ + θⱼⱼ).</summary>
    public LabelledMatrix PairwiseIndex() =>
        new(
            Labels,
            Labels,
            Dense.Fill(Size, Size, (i, j) =>
                200 * (this[i, j] + this[j, i]) / (this[i, i] + this[i, j] + this[j, i] + this[j, j])
            ),
            "Pairwise connectedness index",
            Units.Percent
        );

    /// <summary>The table between groups: each block's sum, divided by the size of its row group. An asset in no group is a group of its own.</summary>
    public ConnectednessTable Grouped(params IEnumerable<AssetGroup> groups)
    {
        var members = AssetGroup.Partition(Labels, groups);
        return new(
            Labels.With(members.Select(group => group.Name)),
            Dense.Fill(members.Length, members.Length, (a, b) =>
                members[a].Members.Average(i => members[b].Members.Sum(j => this[i, j]))
            ),
            $"{Title}, between groups"
        );
    }

    /// <summary>The part of TCI that crosses from one group to another. The rest stays within groups.</summary>
    public double ExternalTci(params IEnumerable<AssetGroup> groups) =>
        AssetGroup
            .Partition(Labels, groups)
            .Sum(group => group.Members.Sum(i => Enumerable.Range(0, Size).Except(group.Members).Sum(j => this[i, j])))
        / Size;

    /// <summary>A copy of the cells, in percent, as a MathNet matrix.</summary>
    public Matrix<double> ToMatrix() => Dense.ToMatrix(Percent, Size);

    /// <summary>A copy of the cells, in percent, as a Deedle frame.</summary>
    public Frame<string, string> ToFrame() => Frames.FromColumns(Assets, Assets, (i, j) => this[i, j]);

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable()];

    /// <summary>The table and its margins as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable ToTable() =>
        new(Labels.Caption($"{Title}, percent"), ["", .. Assets, "FROM"], Size + 3, (row, column) =>
            (row - Size, column) switch
            {
                (< 0, 0) => Labels[row],
                (< 0, _) => column <= Size ? this[row, column - 1] : From[row],
                (0, 0) => "TO",
                (1, 0) => "NET",
                (2, 0) => "TCI",
                (2, _) => column > Size ? Tci : null,
                (var margin, _) => column > Size ? null : (margin == 0 ? To : Net)[column - 1],
            }
        )
        {
            Decimals = _ => 2,
            Notes = [Axes, .. Notes],
        };

    /// <summary>Fills in TO, FROM and NET, and returns TCI.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static double Margins(ReadOnlySpan<double> percent, Span<double> to, Span<double> from, Span<double> net)
    {
        int n = to.Length;
        double total = 0;
        for (int i = 0; i < n; i++)
        {
            double row = 0,
                column = 0;
            for (int j = 0; j < n; j++)
            {
                if (j != i)
                {
                    row += percent[(i * n) + j];
                    column += percent[(j * n) + i];
                }
            }

            (to[i], from[i], net[i]) = (column, row, column - row);
            total += row;
        }

        return total / n;
    }

    private static double[] Shares(Labels labels, double[,] percent)
    {
        double[] cells = Require.Square(labels, percent, "The table");
        int negative = Array.FindIndex(cells, cell => cell < 0);
        if (negative >= 0)
        {
            throw new SpilloverException(
                $"The table is negative in {labels.Cell(negative)}. Enter variance shares, not net values."
            );
        }

        return cells;
    }

    /// <summary>Allows for n cells that were each rounded to one decimal.</summary>
    private static bool IsHundred(double sum, int n) => Math.Abs(sum - 100) <= Math.Max(0.5, 0.05 * n);

    private static string LikelyRemedy(double[] cells, int n, double rowSum)
    {
        if (IsHundred(100 * rowSum, n))
        {
            return "These look like shares: multiply them by 100.";
        }

        bool columnsAddUp = Dense.ToMatrix(cells, n).ColumnSums().All(sum => IsHundred(sum, n));
        return columnsAddUp
            ? "The columns do, so transpose the table: a row is the affected asset."
            : "Check it for a typing error, and leave out the TO and FROM margins.";
    }
}
