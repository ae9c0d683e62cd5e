namespace Spillover;

/// <summary>One specification of a <see cref="SensitivityGrid"/>.</summary>
/// <param name="Window">The rows in a window.</param>
/// <param name="Horizon">The forecast horizon.</param>
/// <param name="Rolling">Its rolling results.</param>
public sealed record GridCell(int Window, int Horizon, ConnectednessSeries Rolling);

/// <summary>Rolling results for every pair of a window and a horizon. The horizons of one window share its fits.</summary>
public sealed class SensitivityGrid : IResult
{
    private SensitivityGrid(GridCell[] cells) => Cells = Array.AsReadOnly(cells);

    /// <summary>The specifications, by window and then by ascending horizon.</summary>
    public IReadOnlyList<GridCell> Cells { get; }

    /// <summary>The results of one specification.</summary>
    public ConnectednessSeries this[int window, int horizon] =>
        Cells.FirstOrDefault(cell => cell.Window == window && cell.Horizon == horizon)?.Rolling
        ?? throw new SpilloverException(
            $"The grid has no W = {window}, H = {horizon}. Choose from: {Wording.List(Cells.Select(cell => $"({cell.Window}, {cell.Horizon})"), 25)}."
        );

    /// <summary>Runs the grid with least squares and the generalized decomposition.</summary>
    public static SensitivityGrid Run(
        Panel returns,
        IEnumerable<int> windows,
        IEnumerable<int> horizons,
        int lags,
        KernelOptions? kernel = null,
        RunControl? control = null
    )
    {
        var used = control ?? RunControl.Default;
        int[] lengths = [.. windows.Distinct()],
            ascending = [.. horizons.Distinct().Order()];
        int size = Require.InRange(lengths.Length * ascending.Length, 1, 10_000, "The number of specifications");
        return new([
            .. lengths.SelectMany(window =>
            {
                var fit = new RollingFit(returns, window, lags, new LeastSquares(), used);
                fit.RequireRoomFor(size);
                return fit.AtHorizons(ascending, Identification.Generalized)
                    .Select((tables, i) => new GridCell(window, ascending[i], new(tables, kernel ?? new(), used)));
            }),
        ]);
    }

    IReadOnlyList<ResultTable> IResult.ToTables() =>
        [
            new(
                Cells[0].Rolling.Tables.Labels.Caption("Means over time by window and horizon"),
                ["W", "H", "TCI", "Top NET", "Top F_out", "Top VC", "Spearman", "Pearson"],
                [.. Cells.Select(Line)]
            )
            {
                Notes =
                [
                    "The correlations are between the assets' mean F_out and mean PR_out.",
                    .. Cells
                        .DistinctBy(cell => cell.Window)
                        .SelectMany(cell =>
                            cell.Rolling.Tables.Warnings.Select(warning => $"W = {cell.Window}: {warning}")
                        ),
                ],
            },
        ];

    /// <summary>The summary of each specification as plain text.</summary>
    public override string ToString() => PlainText.Of(this);

    private static object?[] Line(GridCell cell)
    {
        var mean = cell.Rolling.Mean();
        return
        [
            cell.Window,
            cell.Horizon,
            mean.Tci,
            mean.Net.Leaders,
            mean.OutFlow.Leaders,
            mean.ViralCentrality.Leaders,
            mean.OutFlow.Spearman(mean.PageRankOutFlow),
            mean.OutFlow.Pearson(mean.PageRankOutFlow),
        ];
    }
}
