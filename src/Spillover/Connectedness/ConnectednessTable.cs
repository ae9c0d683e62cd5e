using System.Runtime.CompilerServices;
using Deedle;

namespace Spillover;

/// <summary>A forecast error variance decomposition (FEVD): who explains whose variance, in percent.</summary>
/// <remarks>
/// Row i is the affected asset and column j the source. Any estimator makes a table, and one can be typed in. The
/// network, the kernel and the roles need nothing else.
/// </remarks>
public sealed partial class ConnectednessTable : IResult
{
    internal const string Axes =
        "Each row splits one asset's variance among the sources in the columns. "
        + "FROM and TO add up a row and a column without the diagonal; "
        + "NET is TO less FROM; TCI is the mean of FROM.";

    internal ConnectednessTable(Labels labels, double[] percent, string title)
    {
        Labels = labels;
        Percent = percent;
        Title = title;
        var to = new double[Size];
        var from = new double[Size];
        var net = new double[Size];
        Tci = Margins(percent, to, from, net);
        To = Measure.To.Of(labels, to);
        From = Measure.From.Of(labels, from);
        Net = Measure.Net.Of(labels, net);
    }

    /// <summary>Gets the names of the assets.</summary>
    public IReadOnlyList<string> Assets => Labels;

    /// <summary>
    /// Gets TO, in percent: what each asset explains of the others, which is its column's sum without the diagonal.
    /// </summary>
    public AssetValues To { get; }

    /// <summary>
    /// Gets FROM, in percent: what the others explain of each asset, which is its row's sum without the diagonal.
    /// </summary>
    public AssetValues From { get; }

    /// <summary>Gets NET, in percent: TO less FROM, which is positive for a net transmitter.</summary>
    public AssetValues Net { get; }

    /// <summary>Gets the total connectedness index (TCI), in percent: the mean of FROM.</summary>
    public double Tci { get; }

    /// <summary>Gets the rescaled TCI, in percent: TCI times N / (N − 1), which can reach 100.</summary>
    /// <remarks>
    /// ConnectednessApproach calls it cTCI. It corrects no bias; <see cref="Analysis.Jackknife"/> does.
    /// </remarks>
    public double CorrectedTci => Tci * Size / (Size - 1);

    /// <summary>Gets the percent of the table's own total that lies off the diagonal. For a whole table, TCI.</summary>
    public double WithinTci => 100 * Tci * Size / Dense.Sum(Percent);

    internal Labels Labels { get; }

    internal double[] Percent { get; }

    /// <summary>The cells that the kernel is built from, where doubtful edges are left out; else null.</summary>
    internal double[]? TracedPercent { get; init; }

    internal string Title { get; }

    internal IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>Those notes that are warnings, without their mark.</summary>
    internal IEnumerable<string> Warnings => Wording.WarningsAmong(Notes);

    internal int Size => Labels.Count;

    /// <summary>Gets the percent of one asset's variance that a source explains.</summary>
    /// <param name="affected">The row of the affected asset, counted from 0.</param>
    /// <param name="source">The column of the source, counted from 0.</param>
    public double this[int affected, int source] => Percent.Row(affected, Size)[source];

    /// <summary>Gets the percent of one asset's variance that a source explains.</summary>
    /// <param name="affected">The name of the affected asset.</param>
    /// <param name="source">The name of the source.</param>
    /// <exception cref="SpilloverException">No asset has one of the names.</exception>
    public double this[string affected, string source] => this[Labels.IndexOf(affected), Labels.IndexOf(source)];

    /// <summary>Makes a table from cells that are typed in, in percent.</summary>
    /// <param name="assets">The names, in the order of the rows and of the columns.</param>
    /// <param name="percent">Row i, column j is the percent of asset i's variance that asset j explains.</param>
    /// <returns>A table with the cells as typed.</returns>
    /// <exception cref="SpilloverException">
    /// The cells do not fit the names, one is negative, or a row does not add up to 100 within rounding.
    /// </exception>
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

    /// <summary>Makes a part of a table, as a frequency band is.</summary>
    /// <param name="assets">The names. Pass a result's own <c>Assets</c>, and simulated data stay marked so.</param>
    /// <param name="percent">Row i, column j is the percent of asset i's variance that asset j explains.</param>
    /// <param name="title">What part it is.</param>
    /// <returns>A table in percent, whose rows add up to 100 or less.</returns>
    /// <exception cref="SpilloverException">
    /// The cells do not fit the names, one is negative, or a row adds up to over 100.
    /// </exception>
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

    /// <summary>Gives the table another title.</summary>
    /// <param name="title">What the table shows, without the unit.</param>
    /// <returns>A copy under that title.</returns>
    public ConnectednessTable Named(string title) =>
        new(Labels, Percent, title) { Notes = Notes, TracedPercent = TracedPercent };

    /// <summary>Nets the two flows between each pair of assets.</summary>
    /// <returns>The directed network of net pairwise spillovers, in percentage points.</returns>
    public NetNetwork NetNetwork() => new(this);

    /// <summary>Computes the pairwise connectedness index, 200 (θᵢⱼ + θⱼᵢ) / (θᵢᵢ + θᵢⱼ + θⱼᵢ + θⱼⱼ).</summary>
    /// <returns>A symmetric matrix in percent, with 100 on its diagonal.</returns>
    public LabelledMatrix PairwiseIndex()
    {
        double[] indices = Dense.Fill(Size, Size, (i, j) =>
        {
            double between = this[i, j] + this[j, i];
            double all = this[i, i] + this[i, j] + this[j, i] + this[j, j];
            return 200 * between / all;
        });
        return new(Labels, Labels, indices, "Pairwise connectedness index", Units.Percent);
    }

    /// <summary>Copies the cells to a MathNet matrix.</summary>
    /// <returns>A new matrix in percent, without the margins.</returns>
    public Matrix<double> ToMatrix() => Dense.ToMatrix(Percent, Size);

    /// <summary>Copies the cells to a Deedle frame.</summary>
    /// <returns>A new frame in percent, keyed by asset, without the margins.</returns>
    public Frame<string, string> ToFrame() => Frames.FromColumns(Assets, Assets, (i, j) => this[i, j]);

    IReadOnlyList<ResultTable> IResult.ToTables() => [ToTable()];

    /// <summary>Formats the table and its margins as plain text.</summary>
    /// <returns>The text, rounded for reading.</returns>
    public override string ToString() => PlainText.Of(this);

    internal ResultTable ToTable()
    {
        const int MarginRows = 3;
        return new(Labels.Caption($"{Title}, percent"), ["", .. Assets, "FROM"], Size + MarginRows, ShownCell)
        {
            Decimals = _ => 2,
            Notes = [Axes, .. Notes],
        };
    }

    /// <summary>Fills in TO, FROM and NET, and returns TCI.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static double Margins(ReadOnlySpan<double> percent, Span<double> to, Span<double> from, Span<double> net)
    {
        int n = to.Length;
        double total = 0;
        for (int i = 0; i < n; i++)
        {
            double row = 0;
            double column = 0;
            for (int j = 0; j < n; j++)
            {
                if (j != i)
                {
                    row += percent[(i * n) + j];
                    column += percent[(j * n) + i];
                }
            }

            to[i] = column;
            from[i] = row;
            net[i] = column - row;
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

    /// <summary>A row for each asset and then TO, NET and TCI; the names on the left, and FROM on the right.</summary>
    private object? ShownCell(int row, int column)
    {
        int source = column - 1;
        if (row < Size)
        {
            return InRow(Labels[row], j => this[row, j], From[row]);
        }

        return (row - Size) switch
        {
            0 => InRow("TO", j => To[j], last: null),
            1 => InRow("NET", j => Net[j], last: null),
            _ => InRow("TCI", cells: null, Tci),
        };

        object? InRow(string name, Func<int, double>? cells, double? last)
        {
            if (column == 0)
            {
                return name;
            }

            return source == Size ? last : cells?.Invoke(source);
        }
    }
}
